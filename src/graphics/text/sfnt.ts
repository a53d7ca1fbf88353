// Reads from a TrueType or OpenType file what is needed to ask Pango for it and to break lines in it.
import { FontError } from "./face";
import { firstWhere } from "./search";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf"];
const GLYPH_TABLES = ["glyf", "CFF ", "CFF2", "CBDT", "EBDT", "sbix"];
const FAMILY_NAME = 1;
const MAC_PLATFORM = 1;
const US_ENGLISH = 0x409;
const ITALIC_BIT = 1;
const OBLIQUE_BIT = 1 << 9;

/** Lengths are in ems. */
export interface OutlineFont {
  readonly family: string;
  /** 100 to 1000. */
  readonly weight: number;
  /** 1 (ultra-condensed) to 9 (ultra-expanded). */
  readonly widthClass: number;
  readonly slant: "normal" | "italic" | "oblique";
  readonly ascent: number;
  readonly descent: number;
  /** Undefined for a character that the font lacks. */
  advance(codePoint: number): number | undefined;
}

export function isSfnt(data: Buffer): boolean {
  return SIGNATURES.includes(data.toString("latin1", 0, 4));
}

/** Of a collection, it reads the first font. */
export function parseSfnt(data: Buffer): OutlineFont {
  const tables = readTables(data);
  const table = (tag: string): Buffer => tables.get(tag) ?? fail(`it has no ${tag} table`);
  if (!GLYPH_TABLES.some((tag) => tables.has(tag))) fail("it has no glyphs");
  const unitsPerEm = u16(table("head"), 18);
  const hhea = table("hhea");
  const [ascent, descent] = [4, 6].map((at) => Math.abs((u16(hhea, at) << 16) >> 16) / unitsPerEm);
  if (!(ascent + descent > 0.1 && ascent + descent < 8)) fail("its line height makes no sense");

  // A copy, so that the rest of the file can be freed.
  const widths = Buffer.from(table("hmtx").subarray(0, 4 * u16(hhea, 34)));
  const glyphOf = readCharacterMap(table("cmap"));
  const advance = (codePoint: number): number | undefined => {
    const glyph = glyphOf(codePoint);
    // Glyphs past the end of the list share its last width.
    return glyph === 0 ? undefined : u16(widths, Math.min(4 * glyph, widths.length - 4)) / unitsPerEm;
  };
  return { family: readFamily(table("name")), ...readStyle(tables.get("OS/2")), ascent, descent, advance };
}

function readTables(data: Buffer): Map<string, Buffer> {
  const directory = data.toString("latin1", 0, 4) === "ttcf" ? u32(data, 12) : 0;
  const tables = new Map<string, Buffer>();
  for (let i = 0; i < u16(data, directory + 4); i++) {
    const record = directory + 12 + 16 * i;
    const start = u32(data, record + 8);
    const end = start + u32(data, record + 12);
    if (end > data.length) fail("it is cut off");
    tables.set(data.toString("latin1", record, record + 4), data.subarray(start, end));
  }
  return tables;
}

function readFamily(names: Buffer): string {
  const records = Array.from({ length: u16(names, 2) }, (_, i) => 6 + 12 * i);
  const families = records.filter((record) => u16(names, record + 6) === FAMILY_NAME);
  const record = families.find((at) => u16(names, at + 4) === US_ENGLISH) ?? families.at(0);
  if (record === undefined) fail("it has no family name");
  const start = u16(names, 4) + u16(names, record + 10);
  const bytes = names.subarray(start, start + u16(names, record + 8));
  const family = new TextDecoder(u16(names, record) === MAC_PLATFORM ? "latin1" : "utf-16be")
    .decode(bytes)
    .trim();
  // Pango would take a name with a comma for a list of other fonts.
  if (!/^[^,\p{Cc}\ufffd-\uffff]{1,200}$/u.test(family))
    fail("its family name is empty, damaged or has a comma");
  return family;
}

function readStyle(os2?: Buffer): Pick<OutlineFont, "weight" | "widthClass" | "slant"> {
  if (!os2) return { weight: 400, widthClass: 5, slant: "normal" };
  const selection = u16(os2, 62);
  return {
    weight: Math.min(Math.max(u16(os2, 4), 100), 1000),
    widthClass: Math.min(Math.max(u16(os2, 6), 1), 9),
    slant: selection & OBLIQUE_BIT ? "oblique" : selection & ITALIC_BIT ? "italic" : "normal",
  };
}

/** Returns the way from a code point to its glyph's number, or to 0. */
function readCharacterMap(cmap: Buffer): (codePoint: number) => number {
  const starts = Array.from({ length: u16(cmap, 2) }, (_, i) => u32(cmap, 8 + 8 * i));
  const subtable = (format: number): Buffer | undefined => {
    const start = starts.find((at) => u16(cmap, at) === format);
    return start === undefined ? undefined : Buffer.from(cmap.subarray(start));
  };
  const groups = subtable(12);
  if (groups) return (codePoint) => glyphInGroups(groups, codePoint);
  const segments = subtable(4) ?? fail("it has no Unicode character map");
  return (codePoint) => glyphInSegments(segments, codePoint);
}

function glyphInGroups(map: Buffer, codePoint: number): number {
  const count = u32(map, 12);
  const index = firstWhere(count, (i) => u32(map, 20 + 12 * i) >= codePoint);
  if (index === count) return 0;
  const first = u32(map, 16 + 12 * index);
  return codePoint < first ? 0 : u32(map, 24 + 12 * index) + codePoint - first;
}

/** The map has four lists, one after the other: last code points, first ones, shifts, and offsets into a fifth. */
function glyphInSegments(map: Buffer, codePoint: number): number {
  const count = u16(map, 6) >> 1;
  const index = firstWhere(count, (i) => u16(map, 14 + 2 * i) >= codePoint);
  if (index === count) return 0;
  const [first, shift, offset] = [1, 2, 3].map((list) => 16 + 2 * (list * count + index));
  const within = codePoint - u16(map, first);
  if (within < 0) return 0;
  const glyph = u16(map, offset) === 0 ? codePoint : u16(map, offset + u16(map, offset) + 2 * within);
  return glyph === 0 ? 0 : (glyph + u16(map, shift)) & 0xffff;
}

function u16(data: Buffer, at: number): number {
  return at >= 0 && at + 2 <= data.length ? data.readUInt16BE(at) : fail("it is cut off or damaged");
}

function u32(data: Buffer, at: number): number {
  return u16(data, at) * 0x10000 + u16(data, at + 2);
}

function fail(reason: string): never {
  throw new FontError(reason);
}
