import type { RamWindow } from "../../controllers/addressing";
import type { Packing } from "../../controllers/packing";
import type { Bitmap } from "../../graphics/bitmap";
import { type Box, wholeOf } from "../../graphics/box";
import type { DisplaySettings } from "../settings";
import { Mapping, type Shift } from "./mapping";

/** What the chip's RAM should hold, what it does hold, and the difference. */
export class RamImage {
  /** The cells that the glass shows. */
  readonly glass: RamWindow;
  private readonly packing: Packing;
  private readonly stride: number;
  private readonly wanted: Buffer;
  private readonly held: Buffer;
  private isHeldKnown = false;
  private mapping: Mapping;

  constructor(private readonly settings: DisplaySettings) {
    const { packing, ram } = settings.panel.controller;
    this.packing = packing;
    this.mapping = new Mapping(settings);
    this.glass = this.mapping.windowOf(wholeOf(settings.screen));
    this.stride = (ram.width / packing.cellWidth) * packing.cellBytes;
    this.wanted = Buffer.alloc(this.stride * Math.ceil(ram.height / packing.cellHeight));
    this.held = Buffer.alloc(this.wanted.length);
  }

  /** The next change is the whole glass. */
  forget(): void {
    this.isHeldKnown = false;
  }

  shiftTo(shift: Shift): void {
    this.mapping = new Mapping(this.settings, shift);
    this.forget();
  }

  /**
   * Packs the changed boxes of the picture, and returns the runs of cells that differ from the chip's, row by row.
   * Runs that are at most `gap` cells apart come as one.
   */
  update({ pixels }: Bitmap, changes: readonly Box[], gap: number): RamWindow[] {
    const { columns, rows } = this.mapping;
    const windows = this.isHeldKnown ? changes.map((box) => this.mapping.windowOf(box)) : [this.glass];
    for (const window of windows)
      this.packing.pack({ pixels, columns, rows }, window, this.wanted, this.stride);
    if (!this.isHeldKnown) return splitIntoRows(this.glass);

    const runs: RamWindow[] = [];
    for (let row = this.glass.firstRow; row <= this.glass.lastRow; row++) {
      let first = Infinity;
      let last = -1;
      for (const window of windows) {
        if (row < window.firstRow || row > window.lastRow) continue;
        first = Math.min(first, window.firstColumn);
        last = Math.max(last, window.lastColumn);
      }
      if (first <= last) this.findRuns(row, first, last, gap, runs);
    }
    return runs;
  }

  /** A copy of the window's bytes, in the order in which the chip takes them. */
  bytesOf(window: RamWindow): Buffer {
    const length = (window.lastColumn - window.firstColumn + 1) * this.packing.cellBytes;
    const bytes = Buffer.allocUnsafe(length * (window.lastRow - window.firstRow + 1));
    for (let row = window.firstRow; row <= window.lastRow; row++) {
      const start = row * this.stride + window.firstColumn * this.packing.cellBytes;
      this.wanted.copy(bytes, (row - window.firstRow) * length, start, start + length);
    }
    return bytes;
  }

  /** Call it once the runs of the last update are written. */
  confirm(): void {
    this.held.set(this.wanted);
    this.isHeldKnown = true;
  }

  private findRuns(row: number, first: number, last: number, gap: number, runs: RamWindow[]): void {
    const { wanted, held } = this;
    const { cellBytes } = this.packing;
    const base = row * this.stride;
    const differs = (cell: number): boolean => {
      const end = base + (cell + 1) * cellBytes - 1;
      return wanted[end] !== held[end] || wanted[end - cellBytes + 1] !== held[end - cellBytes + 1];
    };
    for (let start = first; start <= last; start++) {
      if (!differs(start)) continue;
      let end = start;
      // Looking back from the far side of the gap takes a dense row in a few long strides.
      for (let probe = Math.min(last, end + gap + 1); probe > end; probe--) {
        if (!differs(probe)) continue;
        end = probe;
        probe = Math.min(last, end + gap + 1) + 1;
      }
      runs.push({ firstRow: row, lastRow: row, firstColumn: start, lastColumn: end });
      start = end + gap + 1;
    }
  }
}

export function splitIntoRows(window: RamWindow): RamWindow[] {
  return Array.from({ length: window.lastRow - window.firstRow + 1 }, (_, index) => ({
    firstColumn: window.firstColumn,
    lastColumn: window.lastColumn,
    firstRow: window.firstRow + index,
    lastRow: window.firstRow + index,
  }));
}
