import type { Bus } from "../bus/bus";
import { dimCurrents } from "../controllers/color-currents";
import { type Command, DISPLAY_OFF, DISPLAY_ON, encodeSetup, type Setup } from "../controllers/command";
import type { Controller } from "../controllers/controller";
import type { Panel } from "../modules/panel";
import { CommandWriter } from "./command-writer";
import { FrameWriter, type Source } from "./frame-writer";
import type { Look } from "./look";

/**
 * The steps that take a module from one state to the next, each in its datasheet's order and with its delays.
 *
 * Whatever state it is in, `silence` leaves it dark. `setUp` and `frames` fill it, lit or not. `switchOn` lights it,
 * and `switchOff` makes it dark again. Which step is due is the driver's business: this class remembers only what the
 * chip was last told, so as not to tell it again.
 */
export class Sequencer {
  readonly writer: CommandWriter;
  frames: FrameWriter;
  private readonly panel: Panel;
  private readonly controller: Controller;
  private look?: Look;

  constructor(
    source: Source,
    private readonly bus: Bus,
  ) {
    this.panel = source.settings.panel;
    this.controller = this.panel.controller;
    this.writer = new CommandWriter(bus, this.controller);
    this.frames = new FrameWriter(source, this.writer, bus);
  }

  /** Whether the panel supply needs time between the pump command and "display on". */
  get usesPump(): boolean {
    return this.panel.vcc === "internal";
  }

  /** From now on, frames come from this source. The next one is sent whole. */
  changeSource(source: Source): void {
    this.frames = new FrameWriter(source, this.writer, this.bus);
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
    this.frames.forgetPicture();
    this.writer.inverted = look.inverted;
    await this.send([
      ...(resync ? this.writer.resync : []),
      ...this.encodeSetup({ ...this.panel.setup, ...this.drive(look) }),
      ...(this.usesPump ? [] : this.pumpWhileLit("off")),
      ...this.contrast(look),
      ...this.controller.showRam(look.inverted),
    ]);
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
    if (this.controller.argumentsAreData) this.frames.forgetWindow();
    // After a failed write, the chip may have taken filler for a command's arguments and moved its RAM pointer.
    if (!(await this.writer.sendCommands(commands))) this.frames.forgetWindow();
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
