import type { Bus, Packet } from "./bus";
import type { Carrier } from "./carrier";
import { BusError, Interrupted } from "./errors";
import type { LineUser } from "./gpio-lines";
import { i2cCarrier } from "./i2c";
import { ParallelCarrier } from "./parallel";
import { Pins } from "./pins";
import { SpiCarrier } from "./spi";
import { takeTurn, whenUnused } from "./turns";
import { pinsOf, type Wiring } from "./wiring";

export class HardwareBus implements Bus {
  readonly packetPrice: number;
  readonly lengthMultiple: number;
  readonly canReset: boolean;
  readonly canSwitchSupply: boolean;
  onReset?: () => void;
  private readonly lineUser: LineUser;
  private readonly pins: Pins;
  private readonly carrier: Carrier;
  private readonly resources: string[];
  private resets = 0;
  private isClosed = false;

  constructor(
    private readonly wiring: Wiring,
    resetPulseMs: number,
  ) {
    const onPulse = (): void => {
      this.resets++;
      this.onReset?.();
    };
    this.lineUser = { pulseMs: resetPulseMs, onPulse };
    this.pins = new Pins(wiring, this.lineUser);
    this.carrier = createCarrier(wiring, this.pins);
    this.packetPrice = this.carrier.packetPrice;
    this.lengthMultiple = this.carrier.lengthMultiple;
    this.canReset = wiring.resetPin !== undefined;
    this.canSwitchSupply = wiring.vccPin !== undefined;
    const lines = pinsOf(wiring).filter(({ field }) => field === "dcPin" || field === "resetPin");
    // The selects of one SPI bus share its clock and data wires, which a module with a csPin hears.
    const wires = "spiBus" in wiring ? [`SPI ${wiring.spiBus}`] : [];
    this.resources = [this.carrier.device, ...wires, ...lines.map(({ line }) => `GPIO ${line}`)];
  }

  open(): Promise<void> {
    return takeTurn(this.resources, async (turn) => {
      this.checkOpen();
      this.carrier.close();
      this.pins.claim();
      await this.carrier.open(turn);
    });
  }

  write(packets: readonly Packet[]): Promise<void> {
    const { resets } = this;
    return takeTurn(this.resources, async (turn) => {
      this.checkOpen();
      if (resets !== this.resets) throw new Interrupted();
      this.pins.select?.set(0);
      try {
        await this.carrier.write(packets, turn);
      } finally {
        this.pins.select?.set(1);
      }
    });
  }

  async reset(): Promise<void> {
    const { resets } = this;
    // Neighbours that start in the same deploy get to claim the line, so that one pulse serves them all.
    await this.wait(0);
    return takeTurn(this.resources, async () => {
      const line = this.pins.reset;
      if (!line || resets !== this.resets) return;
      line.set(0);
      await this.wait(Math.max(...[...line.users].map((user) => user.pulseMs ?? 0)));
      line.set(1);
      for (const user of line.users) user.onPulse?.();
    });
  }

  skipReset(): void {
    this.pins.reset?.set(1);
  }

  switchSupply(on: boolean): void {
    this.lineUser.needsHigh = on;
    this.pins.supply?.followNeeds();
  }

  wait(ms: number): Promise<void> {
    // Timers round to the millisecond, and a datasheet's delay is a minimum.
    return new Promise((resolve) => setTimeout(resolve, ms + 2));
  }

  close(): Promise<void> {
    this.isClosed = true;
    return whenUnused(this.resources, () => {
      try {
        this.carrier.close();
      } finally {
        this.pins.release();
      }
    });
  }

  private checkOpen(): void {
    if (this.isClosed) throw new BusError("stopped", "the display was stopped");
  }
}

function createCarrier(wiring: Wiring, pins: Pins): Carrier {
  if (wiring.bus === "i2c") return i2cCarrier(wiring);
  return "spiBus" in wiring ? new SpiCarrier(wiring, pins) : new ParallelCarrier(wiring, pins);
}
