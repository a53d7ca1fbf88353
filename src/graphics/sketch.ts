import { Bitmap, eachRow } from "./bitmap";
import { type Box, union } from "./box";
import { type Color, type Levels, LIT, quantize } from "./color";
import type { Overlay, Screen, Surface } from "./drawing";

// A cell holds a grey in its low four bits, which inverting flips, and a mark if it was painted.
const UNTOUCHED = 0;
const GREY_BITS = 0x0f;
const PAINTED = 0x10;
const GREY_STEP = LIT / GREY_BITS;
const FOUR_CELLS = 0x01010101;
/** Up to this many words, a loop is faster than the call of a native fill. */
const SHORT_RUN = 16;

/** Collects the outcome of any number of fills as one overlay. Fills must lie inside the screen. */
export class Sketch implements Surface {
  readonly width: number;
  readonly height: number;
  readonly levels: Levels;
  private readonly cells: Uint8Array;
  private readonly words: Int32Array;
  private touched?: Box;

  constructor({ width, height, levels }: Screen) {
    this.width = width;
    this.height = height;
    this.levels = levels;
    this.words = new Int32Array(Math.ceil((width * height) / 4));
    this.cells = new Uint8Array(this.words.buffer);
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const box = { x, y, width, height };
    this.touched = union(this.touched ?? box, box);
    const isOneRange = width === this.width;
    const length = isOneRange ? width * height : width;
    const kept = color === "invert" ? -1 : 0;
    const flipped = color === "invert" ? GREY_BITS : PAINTED | (quantize(color, this.levels) / GREY_STEP);
    for (let row = isOneRange ? 1 : height, start = y * this.width + x; row > 0; row--, start += this.width) {
      this.change(start, start + length, kept, flipped);
    }
  }

  /** As small as it can be, or none if nothing was filled. */
  toOverlays(): Overlay[] {
    const box = this.touched;
    if (!box) return [];
    const cells = new Uint8Array(box.width * box.height);
    let filled = 0;
    eachRow(box, this.width, (start, end) => {
      cells.set(this.cells.subarray(start, end), filled);
      filled += end - start;
    });
    return [{ box, cells }];
  }

  /** Masks a range of cells and flips bits in them, four cells at a time where it can. */
  private change(start: number, end: number, kept: number, flipped: number): void {
    const { cells, words } = this;
    for (; start < end && start & 3; start++) cells[start] = (cells[start] & kept) ^ flipped;
    for (; start < end && end & 3; end--) cells[end - 1] = (cells[end - 1] & kept) ^ flipped;
    const [first, last, pattern] = [start >> 2, end >> 2, flipped * FOUR_CELLS];
    if (kept === 0 && last - first > SHORT_RUN) words.fill(pattern, first, last);
    else for (let i = first; i < last; i++) words[i] = (words[i] & kept) ^ pattern;
  }
}

/** The pixel that an overlay's cell makes of the one beneath it. */
export function applyCell(cell: number, beneath: number): number {
  return cell & PAINTED ? (cell & GREY_BITS) * GREY_STEP : cell === UNTOUCHED ? beneath : LIT - beneath;
}

export function isPainted(cell: number): boolean {
  return (cell & PAINTED) !== 0;
}

/**
 * One overlay that does inside the box what `paint` does. That is found out by painting on a dark and on a lit
 * bitmap. A pixel that is only partly covered, as at the edge of smooth text, keeps the look that it has on dark.
 */
export function flatten(screen: Screen, box: Box, paint: (bitmap: Bitmap) => void): Overlay {
  const [onDark, onLit] = [new Bitmap(screen), new Bitmap(screen)];
  onLit.fill(box.x, box.y, box.width, box.height, LIT);
  paint(onDark);
  paint(onLit);
  const cells = new Uint8Array(box.width * box.height);
  let filled = 0;
  eachRow(box, screen.width, (start, end) => {
    for (let i = start; i < end; i++, filled++) {
      const [dark, lit] = [onDark.pixels[i], onLit.pixels[i]];
      const isPassedOn = Math.abs(lit - dark) === LIT;
      cells[filled] = isPassedOn ? (dark < lit ? UNTOUCHED : GREY_BITS) : PAINTED | (dark / GREY_STEP);
    }
  });
  return { box, cells };
}
