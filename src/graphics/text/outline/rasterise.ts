import { LIT } from "../../color";
import { FontError } from "../face";
import { boundsOf, flatten, legsOf, type Outline } from "./contours";
import { type GlyphInk, NO_INK } from "./ink";

/** A row of pixels is sampled along this many lines, and along fewer in a glyph so tall that nobody could tell. */
const LINES_A_ROW = 16;
const LINES_A_ROW_IF_TALL = 4;
const TALL = 64;
/** These keep a glyph to a short turn of the event loop. Real ones stay far below them. */
const LONGEST_SIDE = 4096;
const MOST_PIXELS = 1_000_000;
const MOST_CROSSINGS = 100_000;

/** Where the outline crosses a sampled line, and whether upwards (1) or downwards (-1). */
interface Crossing {
  readonly x: number;
  readonly direction: number;
}

/** How much of each pixel an outline covers. Contours may overlap, as in variable fonts and pixel fonts. */
export function rasterise(outline: Outline): GlyphInk {
  if (outline.length === 0) return NO_INK;
  const bounds = boundsOf(outline);
  const [left, top] = [Math.floor(bounds.left), Math.ceil(bounds.top)];
  const [width, height] = [Math.ceil(bounds.right) - left, top - Math.floor(bounds.bottom)];
  if (!(Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_PIXELS)) {
    throw new FontError(`a glyph of ${width}×${height} pixels is too large to draw`);
  }
  const linesPerRow = height > TALL ? LINES_A_ROW_IF_TALL : LINES_A_ROW;
  const lines = crossingsOf(outline, { left, top, height }, linesPerRow);
  const coverage = new Uint8Array(width * height);
  // Each entry is the change in coverage from the pixel before, so that a span costs the same at any length.
  const changes = new Float64Array(width + 2);
  for (let y = 0; y < height; y++) {
    changes.fill(0);
    for (let line = 0; line < linesPerRow; line++) addSpans(changes, lines[y * linesPerRow + line]);
    for (let x = 0, covered = 0; x < width; x++) {
      covered += changes[x];
      coverage[y * width + x] = Math.round((LIT * covered) / linesPerRow);
    }
  }
  return { left, top, width, height, coverage };
}

function crossingsOf(
  outline: Outline,
  { left, top, height }: Pick<GlyphInk, "left" | "top" | "height">,
  linesPerRow: number,
): Crossing[][] {
  const lines = Array.from({ length: height * linesPerRow }, (): Crossing[] => []);
  let count = 0;
  for (const [from, to] of legsOf(flatten(outline))) {
    const [start, end] = [from, to].map(({ y }) => (top - y) * linesPerRow - 0.5);
    for (let line = Math.ceil(Math.min(start, end)); line < Math.max(start, end); line++) {
      const x = from.x + ((to.x - from.x) * (line - start)) / (end - start) - left;
      lines[line].push({ x: Math.max(0, x), direction: Math.sign(start - end) });
      if (++count > MOST_CROSSINGS) throw new FontError("a glyph has too much detail to draw");
    }
  }
  return lines;
}

function addSpans(changes: Float64Array, crossings: Crossing[]): void {
  let winding = 0;
  for (const { x, direction } of crossings.sort((a, b) => a.x - b.x)) {
    const change = Number(winding + direction !== 0) - Number(winding !== 0);
    winding += direction;
    const pixel = Math.floor(x);
    changes[pixel] += change * (pixel + 1 - x);
    changes[pixel + 1] += change * (x - pixel);
  }
}
