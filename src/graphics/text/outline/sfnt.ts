// Checks a TrueType or OpenType file, which HarfBuzz would take in silence however damaged, and reads its facts.
import { fail, i16, u16, u32 } from "./binary";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf"];
const FAMILY_NAME = 1;
const MAC_PLATFORM = 1;
const US_ENGLISH = 0x409;
const ITALIC_BIT = 1;
const OBLIQUE_BIT = 1 << 9;

/** Lengths are in ems. */
export interface SfntFacts {
  /** Pictures are in colour, as emoji are. */
  readonly shapes: "TrueType" | "PostScript" | "bitmaps" | "pictures";
  readonly hasStrikes: boolean;
  readonly family: string;
  /** 100 to 1000. */
  readonly weight: number;
  /** 1 (ultra-condensed) to 9 (ultra-expanded). */
  readonly widthClass: number;
  readonly slant: "normal" | "italic" | "oblique";
  readonly ascent: number;
  readonly descent: number;
}

export function isSfnt(data: Buffer): boolean {
  return SIGNATURES.includes(data.toString("latin1", 0, 4));
}

/** Of a collection, it reads the first font. */
export function parseSfnt(data: Buffer): { facts: SfntFacts; table: (tag: string) => Buffer } {
  const tables = readTables(data);
  const table = (tag: string): Buffer => tables.get(tag) ?? fail(`it has no ${tag} table`);
  const shapes = shapesOf(tables);
  for (const tag of ["hmtx", "maxp", ...(shapes === "TrueType" ? ["loca"] : [])]) table(tag);
  // Only Pango needs the name, to find the font by it.
  const family = shapes === "pictures" ? readFamily(table("name")) : "";
  const os2 = tables.get("OS/2");
  const line = readLine(table("head"), table("hhea"), os2);
  return { facts: { shapes, hasStrikes: tables.has("EBDT"), family, ...readStyle(os2), ...line }, table };
}

function shapesOf(tables: Map<string, Buffer>): SfntFacts["shapes"] {
  const has = (tag: string): boolean => Boolean(tables.get(tag)?.length);
  if (has("CBDT") || has("sbix")) return "pictures";
  if (has("CFF ") || has("CFF2")) return "PostScript";
  if (has("glyf")) return "TrueType";
  return has("EBDT") ? "bitmaps" : fail("it has no glyphs");
}

/** A font states its line in up to three places, and some leave the first at zero. */
function readLine(head: Buffer, hhea: Buffer, os2?: Buffer): Pick<SfntFacts, "ascent" | "descent"> {
  const unitsPerEm = u16(head, 18);
  const lineIn = (table: Buffer, ...places: number[]): number[] =>
    places.map((at) => Math.abs(i16(table, at)) / unitsPerEm);
  const stated = [
    lineIn(hhea, 4, 6),
    os2 && os2.length >= 72 ? lineIn(os2, 68, 70) : [],
    lineIn(head, 42, 38),
  ];
  const [ascent, descent] =
    stated.find(([above, below]) => above + below > 0.1 && above + below < 8) ??
    fail("its line height makes no sense");
  return { ascent, descent };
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

function readStyle(os2?: Buffer): Pick<SfntFacts, "weight" | "widthClass" | "slant"> {
  if (!os2 || os2.length < 64) return { weight: 400, widthClass: 5, slant: "normal" };
  const selection = u16(os2, 62);
  return {
    weight: Math.min(Math.max(u16(os2, 4), 100), 1000),
    widthClass: Math.min(Math.max(u16(os2, 6), 1), 9),
    slant: selection & OBLIQUE_BIT ? "oblique" : selection & ITALIC_BIT ? "italic" : "normal",
  };
}
