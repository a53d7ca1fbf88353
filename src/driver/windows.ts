import type { RamWindow } from "../controllers/addressing";

/** The smallest window around both. */
export function around(a: RamWindow, b: RamWindow): RamWindow {
  return {
    firstColumn: Math.min(a.firstColumn, b.firstColumn),
    lastColumn: Math.max(a.lastColumn, b.lastColumn),
    firstRow: Math.min(a.firstRow, b.firstRow),
    lastRow: Math.max(a.lastRow, b.lastRow),
  };
}

export function splitIntoRows({ firstColumn, lastColumn, firstRow, lastRow }: RamWindow): RamWindow[] {
  return Array.from({ length: lastRow - firstRow + 1 }, (_, index) => {
    const row = firstRow + index;
    return { firstColumn, lastColumn, firstRow: row, lastRow: row };
  });
}
