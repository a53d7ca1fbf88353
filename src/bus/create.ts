import type { Bus } from "./bus";
import { I2cBus } from "./i2c";
import { ParallelBus } from "./parallel";
import { SpiBus } from "./spi";
import type { Wiring } from "./wiring";

export function createBus(wiring: Wiring, resetPulseMs: number): Bus {
  if (wiring.bus === "i2c") return new I2cBus(wiring, resetPulseMs);
  return "spiBus" in wiring ? new SpiBus(wiring, resetPulseMs) : new ParallelBus(wiring, resetPulseMs);
}
