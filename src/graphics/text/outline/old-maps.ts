// Character maps from before Unicode, which this build of HarfBuzz does not read. Old pixel and symbol fonts have them.
import { fail, u8, u16, u32 } from "./binary";
import type { Glyphs } from "./glyph-source";

const UNICODE_PLATFORM = 0;
const MAC_PLATFORM = 1;
const WINDOWS_PLATFORM = 3;
const WINDOWS_SYMBOLS = 0;
const WINDOWS_UNICODE = [1, 10];
const FORMATS_OF_HARFBUZZ = [4, 12];
const BYTE_LIST = 0;
const RANGE_LIST = 6;
/** A symbol font keeps the glyph for the key A at U+F041. */
const SYMBOL_AREA = 0xf000;

/** The way from a character to its glyph, or undefined if HarfBuzz's own, `inUnicode`, will do. */
export function readOldMap(cmap: Buffer, inUnicode: Glyphs["glyphOf"]): Glyphs["glyphOf"] | undefined {
  const maps = Array.from({ length: u16(cmap, 2) }, (_, i) => {
    const [platform, encoding, start] = [u16(cmap, 4 + 8 * i), u16(cmap, 6 + 8 * i), u32(cmap, 8 + 8 * i)];
    return { platform, encoding, start, format: start + 2 <= cmap.length ? u16(cmap, start) : -1 };
  });
  const known = maps.filter(({ format }) => FORMATS_OF_HARFBUZZ.includes(format));
  const ofWindows = known.filter(({ platform }) => platform === WINDOWS_PLATFORM).map((map) => map.encoding);
  if (ofWindows.includes(WINDOWS_SYMBOLS)) {
    return (codePoint) =>
      inUnicode(codePoint) ?? (codePoint <= 0xff ? inUnicode(SYMBOL_AREA + codePoint) : undefined);
  }
  if (ofWindows.some((encoding) => WINDOWS_UNICODE.includes(encoding))) return undefined;
  if (known.some(({ platform }) => platform === UNICODE_PLATFORM)) return undefined;

  const { platform, start, format } =
    maps.find((map) => [BYTE_LIST, RANGE_LIST].includes(map.format)) ??
    fail("it has no Unicode character map");
  const [first, count] = format === BYTE_LIST ? [0, 256] : [u16(cmap, start + 6), u16(cmap, start + 8)];
  const macRoman = new TextDecoder("macintosh").decode(Uint8Array.from({ length: 256 }, (_, code) => code));
  const glyphs = new Map<number, number>();
  for (let i = 0; i < count; i++) {
    const glyph = format === BYTE_LIST ? u8(cmap, start + 6 + i) : u16(cmap, start + 10 + 2 * i);
    if (glyph > 0) glyphs.set(platform === MAC_PLATFORM ? macRoman.charCodeAt(first + i) : first + i, glyph);
  }
  return (codePoint) => glyphs.get(codePoint);
}
