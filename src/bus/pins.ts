import { type LineUser, OutputLines } from "./gpio-lines";
import type { Wiring } from "./wiring";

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

  /** Claims the lines that it does not hold yet. */
  claim(): void {
    const { wiring } = this;
    if (wiring.bus !== "i2c") {
      if (!this.select) (this.select = this.claimLine(wiring.csPin))?.set(1);
      this.dc ??= this.claimLine(wiring.dcPin);
    }
    this.reset ??= this.claimLine(wiring.resetPin);
    this.supply ??= this.claimLine(wiring.vccPin);
    if ("strobePin" in wiring) {
      this.parallel ??= OutputLines.claim(wiring.gpioChip, [...wiring.dataPins, wiring.strobePin], this.user);
    }
  }

  release(): void {
    for (const lines of [this.dc, this.reset, this.supply, this.select, this.parallel])
      lines?.release(this.user);
    this.dc = this.reset = this.supply = this.select = this.parallel = undefined;
  }

  private claimLine(line: number | undefined): OutputLines | undefined {
    return line === undefined ? undefined : OutputLines.claim(this.wiring.gpioChip, [line], this.user);
  }
}
