import { atOnce, Pace, type Steps } from "../steps";
import type { Glyph } from "./bitmap-font";
import { type Charset, charsetOf } from "./charset";
import { FontError } from "./face";
import { roomFor } from "./line-room";

const LARGEST_GLYPH = 512;
const LONGEST_HEADER = 256 * 1024;
const LONGEST_ENTRY = 128 * 1024;
/** A licence in comments may stand before the first keyword. */
const LONGEST_PREAMBLE = 16 * 1024;
const SAMPLED_GLYPHS = 256;
const ENTRIES_A_STEP = 2000;
const ENTRY_START = Buffer.from("ENCODING");

export interface BdfFont {
  /** As the file states them, which need not hold its ink. */
  readonly ascent: number;
  readonly height: number;
  has(codePoint: number): boolean;
  /** Throws a FontError for a damaged glyph. */
  glyph(codePoint: number): Glyph | undefined;
}

type Line = Pick<BdfFont, "ascent" | "height">;

/** What the header says about all glyphs. */
interface Defaults {
  readonly advance?: number;
  readonly bitsPerPixel: number;
}

export function isBdf(data: Buffer): boolean {
  return /^(?:\xef\xbb\xbf)?[ \t]*STARTFONT/m.test(data.toString("latin1", 0, LONGEST_PREAMBLE));
}

export function parseBdf(data: Buffer): BdfFont {
  return atOnce(parseBdfInSteps(data));
}

/** Glyphs are read when they are first used: a CJK font has tens of thousands, and a screen shows a few. */
export function* parseBdfInSteps(data: Buffer): Steps<BdfFont> {
  const firstEntry = nextEntry(data, 0);
  if (firstEntry < 0) throw new FontError("it has no glyphs");
  // Many icon fonts have no ENDFONT, so only an unfinished glyph shows that a file is cut off.
  const last = data.subarray(data.lastIndexOf(ENTRY_START));
  if (!last.includes("ENDCHAR") && !last.includes("ENDFONT"))
    throw new FontError("it is cut off inside a glyph");
  const header = data.toString("latin1", 0, Math.min(firstEntry, LONGEST_HEADER));
  const defaults = { advance: numbers(header, "DWIDTH", 1)?.[0], bitsPerPixel: readDepth(header) };
  const charset = `${word(header, "CHARSET_REGISTRY")}-${word(header, "CHARSET_ENCODING")}`;
  const starts = yield* findEntries(data, charsetOf(charset));
  if (starts.size === 0)
    throw new FontError(`no glyph's ENCODING is a known character of the set "${charset}"`);

  const glyphs = new Map<number, Glyph>();
  const glyph = (codePoint: number): Glyph | undefined => {
    const start = starts.get(codePoint);
    if (start !== undefined && !glyphs.has(codePoint))
      glyphs.set(codePoint, readGlyph(data, start, defaults));
    return glyphs.get(codePoint);
  };
  return {
    ...(statedLine(header) ?? lineAroundGlyphs(data, starts)),
    has: (codePoint) => starts.has(codePoint),
    glyph,
  };
}

function statedLine(header: string): Line | undefined {
  const [, boxHeight, , boxBottom] = numbers(header, "FONTBOUNDINGBOX", 4) ?? [0, 0, 0, 0];
  const ascent = numbers(header, "FONT_ASCENT", 1)?.[0] ?? boxHeight + boxBottom;
  const height = ascent + (numbers(header, "FONT_DESCENT", 1)?.[0] ?? -boxBottom);
  return height > 0 ? { ascent, height } : undefined;
}

/** A font that states a line of no height tends to have a made-up bounding box too, so its glyphs are asked. */
function lineAroundGlyphs(data: Buffer, starts: Map<number, number>): Line {
  const boxes = [...starts.values()].slice(0, SAMPLED_GLYPHS).map((start) => {
    const [, height, , bottom] = numbers(entryAt(data, start), "BBX", 4) ?? [0, 0, 0, 0];
    return { top: bottom + height, height };
  });
  const { ascent, descent } = roomFor(boxes, { ascent: 1, descent: 0 });
  return { ascent, height: ascent + descent };
}

/** FontForge writes grey fonts, with their depth as a fourth number of SIZE. */
function readDepth(header: string): number {
  return Number(/^SIZE(?:[ \t]+\d+){3}[ \t]+([248])\b/m.exec(header)?.[1] ?? 1);
}

/** Where the keyword next starts a line. It is also a part of other keywords, and of comments. */
function nextEntry(data: Buffer, from: number): number {
  for (let at = data.indexOf(ENTRY_START, from); at >= 0; at = data.indexOf(ENTRY_START, at + 1)) {
    let before = at - 1;
    while (data[before] === 0x20 || data[before] === 0x09) before--;
    if (data[before] === 0x0a || data[before] === 0x0d) return at;
  }
  return -1;
}

function* findEntries(data: Buffer, charset: Charset): Steps<Map<number, number>> {
  const pace = new Pace(ENTRIES_A_STEP);
  const starts = new Map<number, number>();
  for (let at = nextEntry(data, 0); at >= 0; at = nextEntry(data, at + 1)) {
    const number = at + ENTRY_START.length;
    const code = parseInt(data.toString("latin1", number, number + 12));
    const codePoint = code >= 0 ? charset(code) : undefined;
    if (codePoint !== undefined) starts.set(codePoint, at);
    if (pace.endsStep(1)) yield;
  }
  return starts;
}

function entryAt(data: Buffer, start: number): string {
  const ahead = data.subarray(start, start + LONGEST_ENTRY);
  const next = nextEntry(ahead, 1);
  return ahead.toString("latin1", 0, next < 0 ? ahead.length : next);
}

function readGlyph(data: Buffer, start: number, defaults: Defaults): Glyph {
  const entry = entryAt(data, start);
  const damaged = (reason: string): FontError =>
    new FontError(`the glyph with ${entry.split(/[\r\n]/, 1)[0].slice(0, 20)} ${reason}`);
  const box = numbers(entry, "BBX", 4);
  if (!box) throw damaged("has no BBX line with 4 numbers");
  const [width, , left, bottom] = box;
  const height = width === 0 ? 0 : box[1];
  const rows = entry.split("BITMAP").at(1)?.trim().split(/\s+/, Math.abs(height)) ?? [];
  if (width < 0 || rows.length !== height || !rows.every((row) => /^[\da-f]+$/i.test(row))) {
    throw damaged("does not match its BBX");
  }
  // Fonts that are written from the right may step backwards. Here the text is reordered instead.
  const advance = Math.abs(numbers(entry, "DWIDTH", 1)?.[0] ?? defaults.advance ?? left + width);
  const bits = packRows(rows, width, defaults.bitsPerPixel);
  return { advance, left, top: bottom + height, width, height, bits };
}

/** A row may have more digits than it needs, or fewer. A grey pixel is lit if its highest bit is. */
function packRows(rows: readonly string[], width: number, bitsPerPixel: number): Uint8Array {
  const stride = Math.ceil(width / 8);
  const bits = new Uint8Array(stride * rows.length);
  rows.forEach((row, y) => {
    for (let x = 0, bit = 0; x < width; x++, bit += bitsPerPixel) {
      const digit = parseInt(row.charAt(bit >> 2), 16);
      if (digit & (8 >> (bit & 3))) bits[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
    }
  });
  return bits;
}

function word(section: string, keyword: string): string {
  return new RegExp(`^[ \\t]*${keyword}[ \\t]+"?([\\w.-]*)`, "m").exec(section)?.[1] ?? "";
}

function numbers(section: string, keyword: string, count: number): number[] | undefined {
  const pattern = `^[ \\t]*${keyword}((?:[ \\t"]+[-+]?\\d+(?:\\.\\d+)?){${count}})`;
  const found = new RegExp(pattern, "m").exec(section);
  const values = found?.[1].match(/[-\d.]+/g)?.map((value) => Math.round(Number(value)));
  if (values?.some((value) => Math.abs(value) > LARGEST_GLYPH)) {
    throw new FontError(`${keyword} is past the limit of ${LARGEST_GLYPH} pixels`);
  }
  return values;
}
