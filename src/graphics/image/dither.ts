// Brings one channel of a picture onto its levels, in place. Pixels that are all on them stay as they are.
import { DARK, LIT, nearestLevel } from "../color";
import { classify, hasShading } from "./classify";
import type { Plane } from "./raster";
import { type ToneRange, trace } from "./trace";

type Method = "none" | "ordered" | "diffuse";

export interface Dithering {
  readonly dither: Method | "auto";
  /** The brightness from which a pixel is lit on one-bit glass. */
  readonly threshold?: number;
}

export interface DitherPlan extends Dithering {
  readonly dither: Method;
  /** For line art on one-bit glass: its ink and paper. */
  readonly tones?: ToneRange;
}

const MIDDLE = 128;

/** Whether no pixel needs dithering. They are read four at a time, so they must start where their buffer does. */
export function isOnLevels(pixels: Uint8Array, levels: number): boolean {
  // A level repeats its top bits through its byte, as 0x77 does for level 7 of 16.
  const shift = Math.log2(levels);
  const fours = new Int32Array(pixels.buffer, 0, pixels.length >> 2);
  let differences = 0;
  for (let i = 0; i < fours.length; i++) differences |= fours[i] ^ (fours[i] >> shift);
  for (let i = fours.length * 4; i < pixels.length; i++) differences |= pixels[i] ^ (pixels[i] >> shift);
  return (differences & ((LIT >> shift) * 0x01010101)) === 0;
}

/** Settles what `auto` means for a picture. */
export function planDither(sample: Plane, wish: Dithering, levels: number, moves: boolean): DitherPlan {
  const { dither, threshold } = wish;
  if (dither !== "auto") return { dither, threshold };
  if (threshold !== undefined && levels === 2) return { dither: "none", threshold };
  // The levels of colour glass are so close that the pattern hardly shows, and even faint shading is worth it.
  if (levels > 16) return { dither: hasShading(sample) ? "ordered" : "none" };
  const content = classify(sample);
  if (content.kind === "lines") return { dither: "none", tones: levels === 2 ? content.tones : undefined };
  if (content.kind === "areas") return { dither: levels === 2 ? "ordered" : "none" };
  // Diffusion lets any change ripple through the frame, which flickers and costs bus time.
  return { dither: moves ? "ordered" : "diffuse" };
}

export function applyDither(picture: Plane, { dither, threshold, tones }: DitherPlan, levels: number): void {
  if (levels === 2 && threshold !== undefined) remap(picture.pixels, (tone) => recentre(tone, threshold));
  if (tones) trace(picture, tones);
  else if (dither === "ordered") ditherOrdered(picture, levels);
  else if (dither === "diffuse") diffuse(picture, levels);
  else remap(picture.pixels, (tone) => nearestLevel(tone, levels));
}

function remap(pixels: Uint8Array, change: (tone: number) => number): void {
  const table = new Uint8Array(LIT + 1).map((_, tone) => change(tone));
  for (let i = 0; i < pixels.length; i++) pixels[i] = table[pixels[i]];
}

/** Bends the scale so that the threshold becomes its middle, while black and white stay. */
function recentre(tone: number, threshold: number): number {
  if (tone === DARK || tone === LIT) return tone;
  if (tone < threshold) return (tone * MIDDLE) / threshold;
  return MIDDLE + ((tone - threshold) * (LIT - MIDDLE)) / (LIT - threshold);
}

function ditherOrdered({ width, height, pixels }: Plane, levels: number): void {
  const table = orderedTables.get(levels) ?? orderedTable(levels);
  orderedTables.set(levels, table);
  for (let y = 0, i = 0; y < height; y++) {
    const row = (y & 7) * 8;
    for (let x = 0; x < width; x++, i++) pixels[i] = table[((row + (x & 7)) << 8) | pixels[i]];
  }
}

const orderedTables = new Map<number, Uint8Array>();

/** What each of the 256 tones becomes in each of the pattern's 64 cells. */
function orderedTable(levels: number): Uint8Array {
  const step = LIT / (levels - 1);
  const table = new Uint8Array(64 * 256);
  for (let cell = 0; cell < 64; cell++) {
    const offset = (bayerRank(cell & 7, cell >> 3) + 0.5) / 64;
    for (let tone = DARK; tone <= LIT; tone++)
      table[(cell << 8) | tone] = Math.floor(tone / step + offset) * step;
  }
  return table;
}

/** The place of a cell in the 8×8 Bayer matrix, from 0 to 63. */
function bayerRank(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return rank;
}

/** Floyd-Steinberg, to and fro so that the error does not drift to one side. */
function diffuse({ width, height, pixels }: Plane, levels: number): void {
  let errors = new Float32Array(width + 2);
  let below = new Float32Array(width + 2);
  for (let y = 0; y < height; y++) {
    const ahead = y % 2 === 0 ? 1 : -1;
    for (let n = 0, x = ahead > 0 ? 0 : width - 1; n < width; n++, x += ahead) {
      const tone = pixels[y * width + x];
      // Black and white take no error, so lines and backgrounds beside shading get no stray dots.
      if (tone === DARK || tone === LIT) continue;
      const wanted = tone + errors[x + 1];
      const shown = nearestLevel(Math.max(DARK, Math.min(LIT, wanted)), levels);
      const part = (wanted - shown) / 16;
      pixels[y * width + x] = shown;
      errors[x + 1 + ahead] += 7 * part;
      below[x + 1 - ahead] += 3 * part;
      below[x + 1] += 5 * part;
      below[x + 1 + ahead] += part;
    }
    [errors, below] = [below, errors.fill(0)];
  }
}
