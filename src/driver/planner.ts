// Chooses the windows in which a change is sent. Costs are counted in the time of one byte on the wire.
import type { BusTraits } from "../bus/bus";
import type { RamWindow } from "../controllers/addressing";
import type { Controller } from "../controllers/controller";
import { around, splitIntoRows } from "./windows";

export class Planner {
  /** The most unchanged cells in a row that are cheaper to send along than to skip with a new window. */
  readonly gap: number;
  /** What a window costs besides its bytes, when all its address commands have to be sent. */
  private readonly windowPrice: number;

  constructor(
    private readonly controller: Controller,
    private readonly bus: BusTraits,
    private readonly glass: RamWindow,
  ) {
    this.windowPrice = this.overheadOf(glass, undefined);
    this.gap = Math.floor(this.windowPrice / controller.packing.cellBytes);
  }

  /** `runs` come row by row. `previous` is the window that the chip was last given. */
  plan(runs: readonly RamWindow[], previous: RamWindow | undefined): readonly RamWindow[] {
    if (runs.length === 0) return runs;
    const { spansRows } = this.controller.addressing;
    const windows = spansRows ? this.merge(runs) : runs;
    const candidates = spansRows
      ? [windows, [windows.reduce(around)], [this.glass]]
      : [windows, splitIntoRows(this.glass)];
    const costs = candidates.map((candidate) => this.costOf(candidate, previous));
    return candidates[costs.indexOf(Math.min(...costs))];
  }

  private costOf(windows: readonly RamWindow[], previous: RamWindow | undefined): number {
    return windows.reduce(
      (cost, window, index) =>
        cost + this.overheadOf(window, index ? windows[index - 1] : previous) + this.sizeOf(window),
      0,
    );
  }

  /** Each run joins the window that it enlarges least, unless a window of its own is cheaper. */
  private merge(runs: readonly RamWindow[]): RamWindow[] {
    const windows: RamWindow[] = [];
    for (const run of runs) {
      let best = windows.length;
      let lowestPrice = this.windowPrice + this.sizeOf(run);
      for (let index = 0; index < windows.length; index++) {
        const price = this.sizeOf(around(windows[index], run)) - this.sizeOf(windows[index]);
        if (price > lowestPrice) continue;
        best = index;
        lowestPrice = price;
      }
      windows[best] = best < windows.length ? around(windows[best], run) : run;
    }
    return windows;
  }

  private sizeOf({ firstColumn, lastColumn, firstRow, lastRow }: RamWindow): number {
    return (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) * this.controller.packing.cellBytes;
  }

  private overheadOf(window: RamWindow, previous: RamWindow | undefined): number {
    const commands = this.controller.addressing.aim(window, previous);
    // Where arguments go as data, each command is a packet and its arguments are another.
    const commandPackets = this.controller.argumentsAreData
      ? commands.reduce((count, command) => count + Math.min(command.length, 2), 0)
      : Math.min(commands.length, 1);
    const commandBytes = commands.reduce((count, command) => count + command.length, 0);
    return commandBytes + (commandPackets + 1) * this.bus.packetPrice;
  }
}
