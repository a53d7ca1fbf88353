import type { ChipModel } from "./chip-model";
import { hex } from "./command";
import type { Arguments, Command } from "./command";
import { Decoder } from "./decoder";
import { Glass } from "./glass";
import type { GlassPicture, GlassShape } from "./glass";
import { Ram } from "./ram";
import { resetState } from "./state";
import type { State } from "./state";

/** Noise on a bus can produce new faults without end. */
const MAX_FAULTS = 64;

/** Where the panel's voltage comes from. With "unknown", the pump may run or not. */
export type Supply = "pump" | "external" | "unknown";

export interface ModuleDesign extends GlassShape {
  readonly model: ChipModel;
  /** The registers with which the glass shows RAM upright. */
  readonly upright: State;
  readonly supply: Supply;
  /** The only pump setting that the glass is rated for. */
  readonly pumpValue?: number;
}

/**
 * A module in software. Bus bytes go through the `Decoder` to the commands of the chip's model, which change its
 * registers (`State`) and its `Ram`. The `Glass` makes a picture of those two. Whatever would have gone wrong on
 * hardware is noted in `faults`, and the module carries on as a chip would.
 */
export class EmulatedModule {
  readonly width: number;
  readonly height: number;
  readonly faults = new Set<string>();
  /** Called after each command has taken effect. */
  onCommand?: (opcode: number, args: readonly number[]) => void;

  private readonly chip: { state: State; readonly ram: Ram };
  private readonly glass: Glass;
  private readonly decoder: Decoder;
  private readonly lastArguments = new Map<number, Arguments>();

  constructor(private readonly design: ModuleDesign) {
    const { model, upright } = design;
    this.width = design.width;
    this.height = design.height;
    this.chip = { state: resetState(model, model.afterReset), ram: new Ram(model) };
    this.glass = new Glass(model, design, { state: upright, ram: this.chip.ram });
    this.decoder = new Decoder(model, {
      isLocked: () => this.chip.state.locked,
      command: (opcode, command, args) => this.run(opcode, command, args),
      pixels: (bytes) => this.write(bytes),
      fault: (text) => this.fault(text),
    });
  }

  get on(): boolean {
    return this.chip.state.on;
  }

  /** The raw register. */
  get contrast(): number {
    return this.chip.state.contrast;
  }

  get inverted(): boolean {
    return this.chip.state.inverted;
  }

  /** The last arguments that the opcode came with since the reset. */
  argumentsOf(opcode: number): Arguments | undefined {
    return this.lastArguments.get(opcode);
  }

  receive(isData: boolean, bytes: Uint8Array): void {
    this.decoder.receive(isData, bytes);
  }

  /** A pulse on RES#: RAM stays. */
  reset(): void {
    this.chip.state = resetState(this.design.model, this.design.model.afterReset);
    this.decoder.reset();
    this.lastArguments.clear();
  }

  /** RAM becomes noise and counts as unwritten. */
  powerCycle(): void {
    this.reset();
    this.chip.ram.spoil();
  }

  /** What is lit, whatever the contrast. */
  picture(): GlassPicture {
    const picture = this.glass.picture(this.chip);
    return this.on && !this.lacksPump() ? picture : picture.fill(0);
  }

  private write(bytes: Uint8Array): void {
    const { state, ram } = this.chip;
    if (state.scrolling) this.fault("RAM was written while scrolling");
    if (!ram.write(state, bytes)) this.fault("data was written outside RAM");
  }

  private run(opcode: number, command: Command, args: Arguments): void {
    const { state } = this.chip;
    if (command.isGuarded && state.guarding) {
      this.fault(`command ${hex([opcode])} was sent while it was locked`);
      return;
    }
    const { on: wasOn, pump: pumpBefore } = state;
    const showedRam = showsRam(state);
    if (command.isLegal?.(args) === false) {
      this.fault(`${command.fault ?? "an illegal argument"}: ${hex([opcode, ...args])}`);
    }
    if (command.needsDisplayOff && wasOn) this.fault(`command ${hex([opcode])} was sent with the display on`);
    command.run?.(this.chip, args, opcode);
    this.lastArguments.set(opcode, args);

    if (state.pump !== pumpBefore) {
      this.checkRunningPump();
      if (state.on && this.lacksPump()) this.fault("the pump was stopped with the display on");
    }
    if (state.on && !wasOn) this.checkSwitchingOn();
    if (showsRam(state) && !showedRam && this.glass.showsUnwrittenRam(this.chip)) {
      this.fault("switched on over unwritten RAM");
    }
    this.onCommand?.(opcode, args);
  }

  private checkSwitchingOn(): void {
    const { state } = this.chip;
    this.checkRunningPump();
    if (this.lacksPump()) this.fault("switched on without the pump");
    if (this.glass.hasWrongPinLayout(state))
      this.fault("switched on with a pin layout that scrambles the glass");
    else if (this.glass.hasWrongMultiplex(state))
      this.fault("switched on with a multiplex or offset that misses the glass");
  }

  private checkRunningPump(): void {
    const { pump } = this.chip.state;
    const { supply, pumpValue } = this.design;
    if (pump === undefined) return;
    if (supply === "external") this.fault("the pump runs on glass that is fed from outside");
    else if (pumpValue !== undefined && pump !== pumpValue) {
      this.fault(`wrong pump value ${hex([pump])}: the glass is rated for ${hex([pumpValue])}`);
    }
  }

  private lacksPump(): boolean {
    return this.design.supply === "pump" && this.chip.state.pump === undefined;
  }

  private fault(text: string): void {
    if (this.faults.size < MAX_FAULTS) this.faults.add(text);
  }
}

const showsRam = (state: State): boolean => state.on && state.override === "none";
