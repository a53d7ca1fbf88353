import type { BitmapFont, Glyph } from "./bitmap-font";
import { PLACEHOLDER } from "./characters";
import { lineHeightOf, type SansFontName } from "./font-names";

const HEADER_BYTES = 4;
const MEASURES = 5;

/**
 * The data starts with little-endian 16-bit numbers: the ascent, the number of glyphs, and the step from each code
 * point to the next. Then come signed bytes: all the advances, lefts, tops, widths and heights. The bits follow.
 *
 * To save room, a bold font leaves symbols to its `regular` one.
 */
export function unpackSansFont(name: SansFontName, data: Buffer, regular?: () => BitmapFont): BitmapFont {
  const count = data.readUInt16LE(2);
  const measuresStart = HEADER_BYTES + 2 * count;
  const measure = (which: number, index: number): number =>
    data.readInt8(measuresStart + which * count + index);
  const bytesOf = (index: number): number => Math.ceil(measure(3, index) / 8) * measure(4, index);

  const indexes = new Map<number, number>();
  const starts = new Uint32Array(count + 1).fill(measuresStart + MEASURES * count);
  for (let index = 0, codePoint = 0; index < count; index++) {
    codePoint += data.readUInt16LE(HEADER_BYTES + 2 * index);
    indexes.set(codePoint, index);
    starts[index + 1] = starts[index] + bytesOf(index);
  }

  const unpack = (index: number): Glyph => {
    const [advance, left, top, width, height] = Array.from({ length: MEASURES }, (_, which) =>
      measure(which, index),
    );
    return { advance, left, top, width, height, bits: data.subarray(starts[index], starts[index + 1]) };
  };
  const glyphs = new Map<number, Glyph>();
  const glyph = (codePoint: number): Glyph => {
    const index = indexes.get(codePoint);
    if (index === undefined) return regular ? regular().glyph(codePoint) : glyph(PLACEHOLDER);
    let found = glyphs.get(index);
    if (!found) glyphs.set(index, (found = unpack(index)));
    return found;
  };
  const has = (codePoint: number): boolean => indexes.has(codePoint) || (regular?.().has(codePoint) ?? false);
  return { height: lineHeightOf(name), ascent: data.readUInt16LE(0), has, glyph };
}
