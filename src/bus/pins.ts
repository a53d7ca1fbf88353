import { BusError } from "./errors";
import { findChip } from "./gpio-chip";
import { type LineUser, OutputLines } from "./gpio-outputs";
import type { Lock } from "./lock";
import { linesOfBus } from "./raspberry-pi";
import { STROBE_HIGH } from "./strobe";
import type { ParallelWiring, Pin, PinField, Wiring } from "./wiring";

/** A line's name in the lock. Its chip is not known before it is opened, so equal numbers on two chips share a lock. */
export function lockNameOf({ line }: Pin): string {
  return `GPIO ${line}`;
}

/** The strobe's bit at rest. Both parallel buses latch on the edge back to it: WR# rising, E falling. */
export function strobeRestOf({ bus }: ParallelWiring): number {
  return bus === "8080" ? STROBE_HIGH : 0;
}

/** The GPIO lines of one module. They are kept through bus faults, so that RES# and the supply never float. */
export class Pins {
  dc?: OutputLines;
  reset?: OutputLines;
  supply?: OutputLines;
  select?: OutputLines;
  /** DB0 to DB7, then the strobe. */
  parallel?: OutputLines;

  constructor(
    private readonly wiring: Wiring,
    private readonly user: LineUser,
  ) {}

  /** Claims the lines that it does not hold yet. Only CS# is driven, so that the module hears no neighbour. */
  async claim(lock: Lock): Promise<void> {
    const { wiring } = this;
    const claimPin = async (field: PinField, pin: Pin | undefined): Promise<OutputLines | undefined> =>
      pin && this.claimLines(lock, field, [pin]);
    if (wiring.bus !== "i2c") {
      this.select ??= await claimPin("csPin", wiring.csPin);
      await this.select?.set(lock, 1);
      this.dc ??= await claimPin("dcPin", wiring.dcPin);
    }
    this.reset ??= await claimPin("resetPin", wiring.resetPin);
    this.supply ??= await claimPin("vccPin", wiring.vccPin);
    if ("strobePin" in wiring)
      this.parallel ??= await this.claimLines(lock, "dataPins", [...wiring.dataPins, wiring.strobePin]);
  }

  /** A strobe that floated may latch a byte on its way to rest, so this waits until the module is to be spoken to. */
  async restStrobe(lock: Lock): Promise<void> {
    if ("strobePin" in this.wiring) await this.parallel?.set(lock, strobeRestOf(this.wiring));
  }

  async release(lock: Lock): Promise<void> {
    const held = [this.dc, this.reset, this.supply, this.select, this.parallel];
    this.dc = this.reset = this.supply = this.select = this.parallel = undefined;
    for (const lines of held) await lines?.release(lock, this.user);
  }

  private claimLines(lock: Lock, field: PinField, pins: readonly Pin[]): Promise<OutputLines> {
    const [chip, ...otherChips] = [...new Set(pins.map((pin) => pin.chip))].map(findChip);
    if (otherChips.some(({ name }) => name !== chip.name)) {
      throw new BusError(
        "dataPins and strobePin are on several GPIO chips",
        "these nine lines are set in one call, so choose them from one chip",
      );
    }
    const lines = pins.map(({ line }) => line);
    const claim = { chip, lines, field, reserved: linesOfBus(this.wiring), isExclusive: field === "csPin" };
    return OutputLines.claim(lock, claim, this.user);
  }
}
