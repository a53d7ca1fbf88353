// Some TrueType files, and all OTB files, hold bitmaps beside or in place of outlines: a "strike" of them for each size.
import { firstWhere } from "../search";
import { fail, i8, u8, u16, u32 } from "./binary";
import type { Outline, Stroke } from "./contours";
import type { Glyphs } from "./glyph-source";

const STRIKE_BYTES = 48;
/** For each format of a glyph's data: the length of the metrics at its start, and whether its rows fill whole bytes. */
const IMAGE_FORMATS = new Map([
  [1, { metricsBytes: 5, padsRows: true }],
  [2, { metricsBytes: 5, padsRows: false }],
  [5, { metricsBytes: 0, padsRows: false }],
  [6, { metricsBytes: 8, padsRows: true }],
  [7, { metricsBytes: 8, padsRows: false }],
]);

interface Strike {
  readonly size: number;
  readonly bitsPerPixel: number;
  /** The ranges of glyphs that it has. */
  readonly ranges: Buffer;
  readonly rangeCount: number;
}

interface GlyphBitmap {
  /** Height, width, left, top and advance, a byte each. */
  readonly metrics: Buffer;
  isLit(x: number, y: number): boolean;
}

/** Its glyphs come from the strike nearest to the size, scaled if that is not its own. */
export interface Strikes extends Pick<Glyphs, "advanceOf" | "outlineOf"> {
  readonly hasUnscaled: (glyph: number, size: number) => boolean;
}

export function readStrikes(index: Buffer, images: Buffer): Strikes {
  const strikes = Array.from({ length: Math.min(u32(index, 4), 256) }, (_, i): Strike => {
    const at = 8 + STRIKE_BYTES * i;
    const [size, bitsPerPixel] = [u8(index, at + 45), u8(index, at + 46)];
    return { size, bitsPerPixel, ranges: index.subarray(u32(index, at)), rangeCount: u32(index, at + 8) };
  }).filter(({ size }) => size > 0);
  const find = (glyph: number, size: number): { bitmap: GlyphBitmap; scale: number } | undefined => {
    for (const strike of strikes.toSorted((a, b) => Math.abs(a.size - size) - Math.abs(b.size - size))) {
      const bitmap = findBitmap(strike, images, glyph);
      if (bitmap) return { bitmap, scale: size / strike.size };
    }
    return undefined;
  };
  return {
    hasUnscaled: (glyph, size) => find(glyph, size)?.scale === 1,
    advanceOf(glyph, size) {
      const found = find(glyph, size);
      return found ? u8(found.bitmap.metrics, 4) * found.scale : size / 2;
    },
    outlineOf(glyph, size) {
      const found = find(glyph, size);
      return found ? traceRows(found.bitmap, found.scale) : [];
    },
  };
}

function findBitmap(
  { ranges, rangeCount, bitsPerPixel }: Strike,
  images: Buffer,
  glyph: number,
): GlyphBitmap | undefined {
  const i = firstWhere(Math.min(rangeCount, 0x10000), (at) => u16(ranges, 8 * at + 2) >= glyph);
  if (i === rangeCount || u16(ranges, 8 * i) > glyph) return undefined;
  const range = ranges.subarray(u32(ranges, 8 * i + 4));
  const [start, end] = placeInRange(range, glyph, glyph - u16(ranges, 8 * i));
  if (end <= start) return undefined;
  const { metricsBytes, padsRows } =
    IMAGE_FORMATS.get(u16(range, 2)) ?? fail(`its bitmaps have the unknown format ${u16(range, 2)}`);
  const data = images.subarray(u32(range, 4) + start);
  const metrics = metricsBytes > 0 ? data : range.subarray(12);
  const rowBits = u8(metrics, 1) * bitsPerPixel;
  const stride = padsRows ? 8 * Math.ceil(rowBits / 8) : rowBits;
  const isLit = (x: number, y: number): boolean => {
    const bit = y * stride + x * bitsPerPixel;
    return (u8(data, metricsBytes + (bit >> 3)) & (0x80 >> (bit & 7))) !== 0;
  };
  return { metrics, isLit };
}

/** A range lists offsets or gives one length for all, and has every glyph between its ends or lists those it has. */
function placeInRange(range: Buffer, glyph: number, nth: number): number[] {
  const positionIn = (count: number, glyphAt: (i: number) => number): number | undefined => {
    const i = firstWhere(Math.min(count, 0x10000), (at) => glyphAt(at) >= glyph);
    return i < count && glyphAt(i) === glyph ? i : undefined;
  };
  const ends = (i: number | undefined, offsetOf: (i: number) => number): number[] =>
    i === undefined ? [0, 0] : [offsetOf(i), offsetOf(i + 1)];
  const evenly = (i: number): number => i * u32(range, 8);
  switch (u16(range, 0)) {
    case 1:
      return ends(nth, (i) => u32(range, 8 + 4 * i));
    case 2:
      return ends(nth, evenly);
    case 3:
      return ends(nth, (i) => u16(range, 8 + 2 * i));
    case 4:
      return ends(
        positionIn(u32(range, 8), (i) => u16(range, 12 + 4 * i)),
        (i) => u16(range, 14 + 4 * i),
      );
    case 5:
      return ends(
        positionIn(u32(range, 20), (i) => u16(range, 24 + 2 * i)),
        evenly,
      );
    default:
      return fail("the index of its bitmaps is damaged");
  }
}

/** A rectangle for each run of lit pixels, so that a bitmap is scaled and drawn as any outline is. */
function traceRows(bitmap: GlyphBitmap, scale: number): Outline {
  const { metrics } = bitmap;
  const [height, width, left, top] = [u8(metrics, 0), u8(metrics, 1), i8(metrics, 2), i8(metrics, 3)];
  const strokes: Stroke[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && bitmap.isLit(x, y)) x++;
      if (x === start) continue;
      const corners = [
        [start, y],
        [x, y],
        [x, y + 1],
        [start, y + 1],
      ].map(([across, down]) => ({
        x: (left + across) * scale,
        y: (top - down) * scale,
      }));
      strokes.push(...corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]));
    }
  }
  return strokes;
}
