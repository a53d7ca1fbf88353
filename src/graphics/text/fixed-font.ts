import type { BitmapFont, Glyph } from "./bitmap-font";
import { isMark, PLACEHOLDER } from "./characters";
import { cellOf, type FixedFontName } from "./font-names";
import { firstWhere } from "./search";

const HEADER_BYTES = 4;

/**
 * The data holds little-endian 16-bit numbers: the ascent, the number of glyphs and their
 * code points in ascending order. A whole cell of bits for each glyph follows.
 */
export function unpackFixedFont(name: FixedFontName, data: Buffer): BitmapFont {
  const { width, height } = cellOf(name);
  const ascent = data.readUInt16LE(0);
  const codes = new Uint16Array(data.readUInt16LE(2)).map((_, i) => data.readUInt16LE(HEADER_BYTES + 2 * i));
  const cells = data.subarray(HEADER_BYTES + codes.byteLength);
  const cellBytes = Math.ceil(width / 8) * height;
  const indexOf = (codePoint: number): number => firstWhere(codes.length, (i) => codes[i] >= codePoint);
  const has = (codePoint: number): boolean => codes[indexOf(codePoint)] === codePoint;
  const unpack = (codePoint: number): Glyph => {
    const start = indexOf(codePoint) * cellBytes;
    const advance = isMark(codePoint) ? 0 : width;
    const bits = cells.subarray(start, start + cellBytes);
    return { advance, left: advance - width, top: ascent, width, height, bits };
  };
  const glyphs = new Map<number, Glyph>();
  const placeholder = unpack(PLACEHOLDER);
  const glyph = (codePoint: number): Glyph => {
    const known = glyphs.get(codePoint);
    if (known || !has(codePoint)) return known ?? placeholder;
    const unpacked = unpack(codePoint);
    glyphs.set(codePoint, unpacked);
    return unpacked;
  };
  return { height, ascent, has, glyph };
}
