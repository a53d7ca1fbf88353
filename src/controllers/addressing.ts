// How each kind of chip is told where the next RAM bytes go. Positions count RAM cells, not pixels.
import { type Command, type CommandSpec, encode } from "./command";

export interface RamWindow {
  readonly firstColumn: number;
  readonly lastColumn: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

export interface Addressing {
  /** Whether one write can cover several rows. */
  readonly spansRows: boolean;
  /** The commands to send before a window's bytes. `previous` is the last window written, if that is certain. */
  aim(window: RamWindow, previous: RamWindow | undefined): Command[];
}

/** After a window's last cell the pointer is back on its first, so a range that stays need not be sent again. */
export function windowAddressing(
  columns: CommandSpec,
  rows: CommandSpec,
  startWrite?: CommandSpec,
): Addressing {
  return {
    spansRows: true,
    aim(window, previous) {
      const commands: Command[] = [];
      if (window.firstColumn !== previous?.firstColumn || window.lastColumn !== previous.lastColumn) {
        commands.push(encode(columns, [window.firstColumn, window.lastColumn]));
      }
      if (window.firstRow !== previous?.firstRow || window.lastRow !== previous.lastRow) {
        commands.push(encode(rows, [window.firstRow, window.lastRow]));
      }
      if (startWrite && commands.length > 0) commands.push(encode(startWrite));
      return commands;
    },
  };
}

interface PointerCommands {
  readonly row: CommandSpec;
  readonly columnLow: CommandSpec;
  readonly columnHigh: CommandSpec;
}

/** For chips with no window. What their pointer does at the end of a row is not promised, so nothing relies on it. */
export function pointerAddressing(
  { row, columnLow, columnHigh }: PointerCommands,
  ramColumns: number,
): Addressing {
  return {
    spansRows: false,
    aim({ firstRow, firstColumn }, previous) {
      const known = previous && previous.lastColumn + 1 < ramColumns ? previous : undefined;
      const column = known && known.lastColumn + 1;
      const commands: Command[] = [];
      if (firstRow !== known?.firstRow) commands.push(encode(row, firstRow));
      if (column === undefined || (column ^ firstColumn) & 0x0f)
        commands.push(encode(columnLow, firstColumn & 0x0f));
      if (column === undefined || (column ^ firstColumn) & 0xf0)
        commands.push(encode(columnHigh, firstColumn >> 4));
      return commands;
    },
  };
}
