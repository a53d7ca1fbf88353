import type { Glyph } from "./bitmap-font";
import { FontError } from "./face";

const LARGEST_GLYPH = 512;
const LONGEST_HEADER = 256 * 1024;
const LONGEST_ENTRY = 128 * 1024;
const LAST_ASCII = 0x7e;
const ENTRY_START = "\nENCODING";

export interface BdfFont {
  readonly ascent: number;
  readonly height: number;
  has(codePoint: number): boolean;
  /** Throws a FontError for a damaged glyph. */
  glyph(codePoint: number): Glyph | undefined;
}

export function isBdf(data: Buffer): boolean {
  return data.toString("latin1", 0, 16).includes("STARTFONT");
}

/** Glyphs are read when they are first used: a CJK font has tens of thousands, and a screen shows a few. */
export function parseBdf(data: Buffer): BdfFont {
  const firstEntry = data.indexOf(ENTRY_START);
  if (firstEntry < 0) throw new FontError("it has no glyphs");
  if (data.lastIndexOf("ENDFONT") < 0) throw new FontError("it is cut off before ENDFONT");
  const header = data.toString("latin1", 0, Math.min(firstEntry, LONGEST_HEADER));
  const [, boxHeight, , boxBottom] = requiredNumbers(header, "FONTBOUNDINGBOX", 4);
  const ascent = numbers(header, "FONT_ASCENT", 1)?.[0] ?? boxHeight + boxBottom;
  const height = ascent + (numbers(header, "FONT_DESCENT", 1)?.[0] ?? -boxBottom);
  if (height < 1) throw new FontError("its lines have no height");

  const starts = findEntries(data, isUnicode(header) ? 0x10ffff : LAST_ASCII);
  const glyphs = new Map<number, Glyph>();
  const glyph = (codePoint: number): Glyph | undefined => {
    const start = starts.get(codePoint);
    if (start !== undefined && !glyphs.has(codePoint)) glyphs.set(codePoint, readGlyph(data, start));
    return glyphs.get(codePoint);
  };
  return { ascent, height, has: (codePoint) => starts.has(codePoint), glyph };
}

/** Unicode and Latin-1 number their letters alike. Other character sets agree with them only in ASCII. */
function isUnicode(header: string): boolean {
  const registry = /^CHARSET_REGISTRY[ \t]+"?(\w+)/m.exec(header)?.[1] ?? "ISO10646";
  if (/^ISO8859$/i.test(registry)) return /^CHARSET_ENCODING[ \t]+"?1\b/m.test(header);
  return /^(ISO10646|Unicode|FontSpecific)/i.test(registry);
}

function findEntries(data: Buffer, lastCodePoint: number): Map<number, number> {
  const starts = new Map<number, number>();
  const marker = Buffer.from(ENTRY_START);
  for (let at = data.indexOf(marker); at >= 0; at = data.indexOf(marker, at + 1)) {
    const codePoint = parseInt(data.toString("latin1", at + marker.length, at + marker.length + 12), 10);
    if (codePoint >= 0 && codePoint <= lastCodePoint) starts.set(codePoint, at);
  }
  return starts;
}

function readGlyph(data: Buffer, start: number): Glyph {
  const ahead = data.subarray(start + 1, start + LONGEST_ENTRY);
  const next = ahead.indexOf(ENTRY_START);
  const entry = ahead.toString("latin1", 0, next < 0 ? ahead.length : next);
  const [width, height, left, bottom] = requiredNumbers(entry, "BBX", 4);
  const advance = numbers(entry, "DWIDTH", 1)?.[0] ?? left + width;
  const rows = entry.split("BITMAP").at(1)?.trim().split(/\s+/, Math.abs(height)) ?? [];
  const stride = Math.ceil(width / 8);
  const bits = Buffer.from(rows.map((row) => row.slice(0, 2 * stride)).join(""), "hex");
  if (Math.min(width, height, advance) < 0 || bits.length !== stride * height) {
    throw new FontError(`the glyph with ${entry.split(/[\r\n]/, 1)[0].slice(0, 20)} does not match its BBX`);
  }
  return { advance, left, top: bottom + height, width, height, bits };
}

function numbers(section: string, keyword: string, count: number): number[] | undefined {
  const found = new RegExp(`^${keyword}((?:[ \\t]+-?\\d+){${count}})`, "m").exec(section);
  const values = found?.[1].trim().split(/\s+/).map(Number);
  if (values?.some((value) => Math.abs(value) > LARGEST_GLYPH)) {
    throw new FontError(`${keyword} is past the limit of ${LARGEST_GLYPH} pixels`);
  }
  return values;
}

function requiredNumbers(section: string, keyword: string, count: number): number[] {
  const values = numbers(section, keyword, count);
  if (!values) throw new FontError(`a ${keyword} line with ${count} numbers is missing`);
  return values;
}
