import type { Bus } from "../bus/bus";
import type { RamWindow } from "../controllers/addressing";
import { dimCurrents } from "../controllers/color-currents";
import { type Command, DISPLAY_OFF, DISPLAY_ON, encodeSetup, type Setup } from "../controllers/command";
import type { Controller } from "../controllers/controller";
import type { Bitmap } from "../graphics/bitmap";
import type { Box } from "../graphics/box";
import type { Panel } from "../modules/panel";
import type { DeviceSettings } from "./settings";
import { CommandWriter, type Step } from "./command-writer";
import type { Look } from "./look";
import { Planner } from "./planner";
import { RamImage } from "./ram-image";
import { splitIntoRows } from "./windows";

/**
 * The steps that take a module from one state to the next, each in its datasheet's order and with its delays.
 *
 * Whatever state it is in, `silence` leaves it dark. `setUp` and `writeFrame` fill it, lit or not. `switchOn` lights it,
 * and `switchOff` makes it dark again. Which step is due is the driver's business: this class remembers only what the
 * chip was last told, so as not to tell it again.
 */
export class Sequencer {
  readonly writer: CommandWriter;
  ram: RamImage;
  private readonly panel: Panel;
  private readonly controller: Controller;
  private planner: Planner;
  private lastWindow?: RamWindow;
  private look?: Look;

  constructor(
    settings: DeviceSettings,
    private readonly bus: Bus,
  ) {
    this.panel = settings.panel;
    this.controller = settings.panel.controller;
    this.writer = new CommandWriter(bus, this.controller);
    this.ram = new RamImage(settings);
    this.planner = new Planner(this.controller, bus, this.ram.glass);
  }

  /** Whether the panel supply needs time between the pump command and "display on". */
  get usesPump(): boolean {
    return this.panel.vcc === "internal";
  }

  /** From now on, pictures go into RAM as these settings say. The next frame is sent whole. */
  remap(settings: DeviceSettings): void {
    this.ram = new RamImage(settings);
    this.planner = new Planner(this.controller, this.bus, this.ram.glass);
  }

  /** Throws if the module does not take a write. */
  probe(): Promise<void> {
    return this.writer.write([{ commands: this.writer.resync }]);
  }

  /** Switches display and pump off. A module that had no reset may be locked, or waiting for a command's arguments. */
  async silence(): Promise<void> {
    await this.bus.wait(this.panel.timing.ready);
    const leftovers = new Array<Command>(this.bus.canReset ? 0 : this.writer.longestArguments).fill(
      DISPLAY_OFF,
    );
    await this.send([
      ...leftovers,
      ...this.encodeSetup({ lock: this.panel.setup.lock }),
      DISPLAY_OFF,
      ...this.pump("off"),
    ]);
    await this.bus.switchSupply(false);
  }

  /** Sends every setting and marks the picture for sending. A module that has them already does not blink. */
  async setUp(look: Look, resync: boolean): Promise<void> {
    this.ram.forget();
    this.writer.inverted = look.inverted;
    await this.send([
      ...(resync ? this.writer.resync : []),
      ...this.encodeSetup({ ...this.panel.setup, ...this.drive(look) }),
      ...(this.usesPump ? [] : this.pumpWhileLit("off")),
      ...this.contrast(look),
      ...this.controller.showRam(look.inverted),
    ]);
    this.lastWindow = undefined;
    this.look = look;
  }

  async adjust(look: Look): Promise<void> {
    const commands: Command[] = [];
    if (look.night !== this.look?.night) commands.push(...this.encodeSetup(this.drive(look)));
    if (look.contrast !== this.look?.contrast) commands.push(...this.contrast(look));
    if (look.inverted !== this.look?.inverted) commands.push(...this.controller.showRam(look.inverted));
    this.writer.inverted = look.inverted;
    if (commands.length > 0) await this.send(commands);
    this.look = look;
  }

  /** Returns whether there was anything to send. The picture is read at once, and may change while the bytes go out. */
  async writeFrame(picture: Bitmap, changes: readonly Box[]): Promise<boolean> {
    const windows = this.planner.plan(this.ram.update(picture, changes, this.planner.gap), this.lastWindow);
    if (windows.length === 0) return false;
    const steps = windows.map((window, index) =>
      this.stepFor(window, index ? windows[index - 1] : this.lastWindow),
    );
    const ending = this.controller.endOfWrite ? [{ commands: [this.controller.endOfWrite] }] : [];
    const rowByRow = (): Step[] => [
      ...windows.flatMap(splitIntoRows).map((row) => this.stepFor(row, undefined)),
      ...ending,
    ];
    const wentAsPlanned = await this.writer.send([...steps, ...ending], rowByRow);
    this.ram.confirm();
    // Padding is made of commands, and on the SSD1322 any command ends a RAM write.
    this.lastWindow = wentAsPlanned && this.bus.lengthMultiple === 1 ? windows.at(-1) : undefined;
    return true;
  }

  async switchOn(): Promise<void> {
    const { supply, light } = this.panel.timing;
    await this.bus.switchSupply(true);
    if (this.bus.canSwitchSupply) await this.bus.wait(supply);
    if (this.usesPump) await this.send(this.pump("on"));
    else if (this.panel.pump?.onlyWhileOff) await this.send(this.pump("off"));
    if (this.usesPump || !this.bus.canSwitchSupply) await this.bus.wait(supply);
    await this.send([DISPLAY_ON]);
    await this.bus.wait(light);
  }

  /** Starts the pump of a module that lost power, in time for `relight`. A module that is lit notices nothing. */
  primePump(): Promise<void> {
    return this.send([...this.writer.resync, ...this.pumpWhileLit("on")]);
  }

  /** Lights a module that lost power and was set up again. A module that is lit notices nothing. */
  relight(): Promise<void> {
    return this.send([...(this.usesPump ? this.pumpWhileLit("on") : []), DISPLAY_ON]);
  }

  async switchOff(): Promise<void> {
    await this.send([DISPLAY_OFF, ...(this.usesPump ? this.pump("off") : [])]);
    // With a pump the switched supply is its input, which has to outlast it.
    if (this.usesPump && this.bus.canSwitchSupply) await this.bus.wait(this.panel.timing.supply);
    await this.bus.switchSupply(false);
  }

  /** Waits until the panel has discharged, after which logic power may go. */
  discharge(): Promise<void> {
    return this.bus.wait(this.panel.timing.supply);
  }

  private async send(commands: readonly Command[]): Promise<void> {
    if (this.controller.argumentsAreData) this.lastWindow = undefined;
    // After a failed write, the chip may have taken filler for a command's arguments and moved its RAM pointer.
    if (!(await this.writer.sendCommands(commands))) this.lastWindow = undefined;
  }

  private stepFor(window: RamWindow, previous: RamWindow | undefined): Step {
    return { commands: this.controller.addressing.aim(window, previous), data: this.ram.bytesOf(window) };
  }

  private encodeSetup(setup: Setup): Command[] {
    return encodeSetup(this.controller.commands, setup);
  }

  /** The pre-charge and VCOMH settings of the night level, or the module's own. */
  private drive({ night }: Look): Setup {
    if (night) return this.panel.night;
    return Object.fromEntries(
      Object.keys(this.controller.night).map((name) => [name, this.panel.setup[name]]),
    );
  }

  private contrast(look: Look): Command[] {
    const { fullCurrents } = this.panel;
    if (fullCurrents) return this.encodeSetup(dimCurrents(fullCurrents, look.contrast));
    const [lowest, highest] = this.controller.contrastRange;
    // On a chip with fewer steps, the night's contrast of 1 must not round down to no current at all.
    const least = Math.max(lowest, Math.sign(look.contrast));
    return this.encodeSetup({ contrast: Math.max(least, Math.round((look.contrast * highest) / 255)) });
  }

  /** The pump command for a display that may be on, where the chip allows that. */
  private pumpWhileLit(state: "on" | "off"): Command[] {
    return this.panel.pump?.onlyWhileOff ? [] : this.pump(state);
  }

  private pump(state: "on" | "off"): Command[] {
    return this.encodeSetup({ pump: this.panel.pump?.[state] });
  }
}
