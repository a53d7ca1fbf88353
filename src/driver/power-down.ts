import type { Bus } from "../bus/bus";
import type { Sequencer } from "./sequencer";

/** Switches a module off in its datasheet's order, as far as its bus still allows. It never throws. */
export async function powerDown(sequencer: Sequencer, bus: Bus, isConnected: boolean): Promise<void> {
  bus.onReset = undefined;
  sequencer.writer.isInterrupted = false;
  try {
    try {
      if (!isConnected) await bus.open();
      await bus.skipReset();
      await sequencer.switchOff();
    } catch {
      // A reset also turns the display off, so that the supply is not cut under a lit panel.
      await bus.reset();
      await bus.switchSupply(false);
    }
    await sequencer.discharge();
  } catch {
    // The pins cannot be had either, and there is nothing left to try.
  }
}
