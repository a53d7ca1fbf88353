import type { RamWindow } from "../controllers/addressing";
import type { Packing, RamPart } from "../controllers/packing";
import type { Bitmap } from "../graphics/bitmap";
import { type Box, wholeOf } from "../graphics/box";
import type { DeviceSettings } from "./settings";
import { Mapping, type Shift } from "./mapping";
import { around, splitIntoRows } from "./windows";

/** What the glass's part of the chip's RAM should hold, what it does hold, and the difference. */
export class RamImage {
  /** The cells that the glass shows. */
  readonly glass: RamWindow;
  private readonly packing: Packing;
  private readonly wanted: RamPart;
  private readonly held: Uint8Array;
  private isHeldKnown = false;
  /** Around all cells that were packed since the chip was last given them. */
  private packed?: RamWindow;
  private mapping: Mapping;

  constructor(private readonly settings: DeviceSettings) {
    this.packing = settings.panel.controller.packing;
    this.mapping = new Mapping(settings);
    const { firstColumn, lastColumn, firstRow, lastRow } = (this.glass = this.mapping.windowOf(
      wholeOf(settings.screen),
    ));
    const stride = (lastColumn - firstColumn + 1) * this.packing.cellBytes;
    this.held = new Uint8Array(stride * (lastRow - firstRow + 1));
    const origin = 0 - firstRow * stride - firstColumn * this.packing.cellBytes;
    this.wanted = { bytes: this.held.slice(), origin, stride };
  }

  /** Forgets what the chip holds, so that the whole glass is packed and sent. */
  forget(): void {
    this.isHeldKnown = false;
  }

  shiftTo(shift: Shift): void {
    this.mapping = new Mapping(this.settings, shift);
    this.forget();
  }

  /** Brings what the RAM should hold up to date with the boxes of the picture that have changed. */
  pack({ pixels }: Bitmap, changes: readonly Box[]): void {
    const { columns, rows } = this.mapping;
    const windows = this.isHeldKnown ? changes.map((box) => this.mapping.windowOf(box)) : [this.glass];
    for (const window of windows) {
      if (window.firstRow > window.lastRow || window.firstColumn > window.lastColumn) continue;
      this.packing.pack({ pixels, columns, rows }, window, this.wanted);
      this.packed = around(this.packed ?? window, window);
    }
  }

  /** The runs of cells that differ from the chip's, row by row. Runs that are at most `gap` cells apart come as one. */
  differences(gap: number): RamWindow[] {
    if (!this.isHeldKnown) return splitIntoRows(this.glass);
    const runs: RamWindow[] = [];
    if (!this.packed) return runs;
    const { firstColumn, lastColumn, firstRow, lastRow } = this.packed;
    for (let row = firstRow; row <= lastRow; row++) this.findRuns(row, firstColumn, lastColumn, gap, runs);
    return runs;
  }

  /** A copy of the window's bytes, in the order in which the chip takes them. */
  bytesOf(window: RamWindow): Uint8Array {
    const { bytes, origin, stride } = this.wanted;
    const length = (window.lastColumn - window.firstColumn + 1) * this.packing.cellBytes;
    const rowCount = window.lastRow - window.firstRow + 1;
    const start = origin + window.firstRow * stride + window.firstColumn * this.packing.cellBytes;
    if (length === stride) return bytes.slice(start, start + length * rowCount);
    const gathered = Buffer.allocUnsafe(length * rowCount);
    for (let row = 0, to = 0; row < rowCount; row++) {
      for (let from = start + row * stride, end = from + length; from < end;) gathered[to++] = bytes[from++];
    }
    return gathered;
  }

  /** Notes that the chip is given all that has been packed. */
  confirm(): void {
    if (this.packed) this.held.set(this.wanted.bytes);
    this.packed = undefined;
    this.isHeldKnown = true;
  }

  private findRuns(row: number, first: number, last: number, gap: number, runs: RamWindow[]): void {
    for (let start = first; start <= last; start++) {
      if (!this.differs(row, start)) continue;
      let end = start;
      // Looking back from the far side of the gap takes a dense row in a few long strides.
      for (let probe = Math.min(last, end + gap + 1); probe > end; probe--) {
        if (!this.differs(row, probe)) continue;
        end = probe;
        probe = Math.min(last, end + gap + 1) + 1;
      }
      runs.push({ firstColumn: start, lastColumn: end, firstRow: row, lastRow: row });
      start = end + gap + 1;
    }
  }

  /** A cell has one byte or two, so its first and last byte are all of it. */
  private differs(row: number, column: number): boolean {
    const { bytes, origin, stride } = this.wanted;
    const first = origin + row * stride + column * this.packing.cellBytes;
    const last = first + this.packing.cellBytes - 1;
    return bytes[first] !== this.held[first] || bytes[last] !== this.held[last];
  }
}
