import type { Bus } from "../bus/bus";
import type { Chip } from "./chip";

/** Switches a module off in its datasheet's order, as far as its bus still allows. It never throws. */
export async function powerDown(chip: Chip, bus: Bus, isConnected: boolean): Promise<void> {
  bus.onReset = undefined;
  chip.link.isInterrupted = false;
  try {
    try {
      if (!isConnected) await bus.open();
      bus.skipReset();
      await chip.switchOff();
    } catch {
      // A reset also turns the display off, so that the supply is not cut under a lit panel.
      await bus.reset();
      bus.switchSupply(false);
    }
    await chip.discharge();
  } catch {
    // The bus hangs, and there is nothing left to try.
  }
}
