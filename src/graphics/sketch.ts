import { Bitmap, eachRow, SHORT_RUN } from "./bitmap";
import { type Box } from "./box";
import { type Color, DARK, LIT } from "./color";
import type { Overlay, Screen, Surface } from "./drawing";
import type { Pixel, PixelFormat, Pixels } from "./pixel-format";

// An overlay's cell says what happens to the pixel beneath it. If both bits are set, the paint is inverted.
const UNTOUCHED = 0;
const INVERTED = 1;
const PAINTED = 2;
const FOUR_CELLS = 0x01010101;

/**
 * A surface that records fills without knowing what they will lie on, and gives their outcome as one overlay.
 * So any number of shapes costs one pass to paint again. Fills must lie inside the screen.
 */
export class Sketch implements Surface {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  private readonly cells: Uint8Array;
  /** The same memory as the cells, to invert four at a time. */
  private readonly words: Int32Array;
  private readonly paint: Pixels;
  /** The edges of all that was filled. */
  private readonly touched: Record<"left" | "top" | "right" | "bottom", number>;

  constructor({ width, height, format }: Screen) {
    this.width = width;
    this.height = height;
    this.format = format;
    this.words = new Int32Array(Math.ceil((width * height) / 4));
    this.cells = new Uint8Array(this.words.buffer);
    this.touched = { left: width, top: height, right: 0, bottom: 0 };
    this.paint = format.createPixels(width * height);
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const { touched } = this;
    touched.left = Math.min(touched.left, x);
    touched.top = Math.min(touched.top, y);
    touched.right = Math.max(touched.right, x + width);
    touched.bottom = Math.max(touched.bottom, y + height);
    const isOneRange = width === this.width;
    const length = isOneRange ? width * height : width;
    const pixel = color === "invert" ? undefined : this.format.quantize(color);
    for (let row = isOneRange ? 1 : height, start = y * this.width + x; row > 0; row--, start += this.width) {
      if (pixel === undefined) this.invertRange(start, start + length);
      else this.paintRange(start, start + length, pixel);
    }
  }

  /** One overlay around all that was filled, or none if nothing was. */
  toOverlays(): Overlay[] {
    const { left, top, right, bottom } = this.touched;
    if (right === 0) return [];
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    const overlay = emptyOverlay(box, this.format);
    let filled = 0;
    eachRow(box, this.width, (start, end) => {
      overlay.cells.set(this.cells.subarray(start, end), filled);
      overlay.paint.set(this.paint.subarray(start, end), filled);
      filled += end - start;
    });
    return [overlay];
  }

  private paintRange(start: number, end: number, pixel: Pixel): void {
    const { cells, paint } = this;
    if (end - start > SHORT_RUN) {
      cells.fill(PAINTED, start, end);
      paint.fill(pixel, start, end);
      return;
    }
    for (let i = start; i < end; i++) {
      cells[i] = PAINTED;
      paint[i] = pixel;
    }
  }

  private invertRange(start: number, end: number): void {
    const { cells, words } = this;
    for (; start < end && start & 3; start++) cells[start] ^= INVERTED;
    for (; start < end && end & 3; end--) cells[end - 1] ^= INVERTED;
    for (let i = start >> 2, last = end >> 2; i < last; i++) words[i] ^= INVERTED * FOUR_CELLS;
  }
}

function emptyOverlay(box: Box, format: PixelFormat): Overlay {
  const count = box.width * box.height;
  return { box, cells: new Uint8Array(count), paint: format.createPixels(count) };
}

/** Lays a run of an overlay's cells, from the one at `from`, on the pixels from `start` to `end`. */
export function applyCells(
  { cells, paint }: Overlay,
  from: number,
  { pixels, format }: Bitmap,
  start: number,
  end: number,
): void {
  const flipped = format.invert(0);
  for (let i = start; i < end; i++, from++) {
    const cell = cells[from];
    if (cell === UNTOUCHED) continue;
    const pixel = cell & PAINTED ? paint[from] : pixels[i];
    pixels[i] = cell & INVERTED ? pixel ^ flipped : pixel;
  }
}

/** Whether nothing shows through a run of an overlay's cells. */
export function areAllPainted({ cells }: Overlay, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (!(cells[i] & PAINTED)) return false;
  return true;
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
  const [dark, lit] = [screen.format.quantize(DARK), screen.format.quantize(LIT)];
  const overlay = emptyOverlay(box, screen.format);
  let filled = 0;
  eachRow(box, screen.width, (start, end) => {
    for (let i = start; i < end; i++, filled++) {
      const fromDark = onDark.pixels[i];
      const fromLit = onLit.pixels[i];
      if (fromDark === dark && fromLit === lit) overlay.cells[filled] = UNTOUCHED;
      else overlay.cells[filled] = fromDark === lit && fromLit === dark ? INVERTED : PAINTED;
      overlay.paint[filled] = fromDark;
    }
  });
  return overlay;
}
