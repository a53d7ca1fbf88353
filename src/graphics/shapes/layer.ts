import { type Color, type Levels, LIT, quantize } from "../color";
import type { Screen, Surface } from "../drawing";

// A cell holds a grey in its low four bits, which inverting flips, and a mark if it was painted.
const UNTOUCHED = 0;
const GREY_BITS = 0x0f;
const PAINTED = 0x10;
const GREY_STEP = LIT / GREY_BITS;
const FOUR_CELLS = 0x01010101;
/** Up to this many words, a loop is faster than the call of a native fill. */
const SHORT_RUN = 16;

/**
 * Collects the outcome of many fills: each pixel ends up untouched, inverted or painted. A fill here is far cheaper
 * than on a page, which keeps track of owners and changes. Fills must lie inside the screen.
 */
export class Layer implements Surface {
  readonly width: number;
  readonly height: number;
  readonly levels: Levels;
  private readonly cells: Uint8Array;
  private readonly words: Int32Array;

  constructor({ width, height, levels }: Screen) {
    this.width = width;
    this.height = height;
    this.levels = levels;
    this.words = new Int32Array(Math.ceil((width * height) / 4));
    this.cells = new Uint8Array(this.words.buffer);
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const isOneRange = width === this.width;
    const length = isOneRange ? width * height : width;
    const kept = color === "invert" ? -1 : 0;
    const flipped = color === "invert" ? GREY_BITS : PAINTED | (quantize(color, this.levels) / GREY_STEP);
    for (let row = isOneRange ? 1 : height, start = y * this.width + x; row > 0; row--, start += this.width) {
      this.change(start, start + length, kept, flipped);
    }
  }

  /** Does to the surface what all the fills together would have done. */
  applyTo(surface: Surface): void {
    const { cells, width, height } = this;
    for (let y = 0; y < height; y++) {
      for (let x = 0, end = 0; x < width; x = end) {
        const cell = cells[y * width + x];
        while (end < width && cells[y * width + end] === cell) end++;
        if (cell === UNTOUCHED) continue;
        surface.fill(x, y, end - x, 1, cell & PAINTED ? (cell & GREY_BITS) * GREY_STEP : "invert");
      }
    }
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
