// Makes the fixed fonts in assets/fonts from Debian's fonts. The results are committed, so this runs only to change the fonts:
//   apt-get install xfonts-base fonts-spleen pcf2bdf && npm run build && node scripts/convert-fonts.mjs
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { PLACEHOLDER } from "../build/src/graphics/text/characters.js";
import { cellOf, FIXED_FONTS } from "../build/src/graphics/text/font-names.js";
import { ROOT } from "./build-files.mjs";
import { openSource } from "./font-sources.mjs";

/** A font's own source, then those that lend it glyphs, chosen for letters of the same height and weight. */
const SOURCES = {
  "4x6": "4x6 5x7 5x8",
  "5x7": "5x7 5x8 4x6 6x12",
  "5x8": "5x8 5x7 4x6 6x12",
  "6x10": "6x10 6x12 6x9 5x8 6x13",
  "6x12": "6x12 6x13 6x10",
  "6x13": "6x13 6x12",
  "7x13": "7x13 6x13 6x12",
  "7x14": "7x14 7x13 6x13 6x12",
  "9x15": "9x15 9x18 8x13 6x12",
  "8x16": "spleen-8x16 7x14B 8x13B 7x14 8x13 9x15 6x12",
  "9x18": "9x18 9x15 8x13 6x12",
  "10x20": "10x20 9x18 9x15",
  "12x24": "spleen-12x24 6x12+- 6x13+- 10x20",
  "16x32": "spleen-16x32 7x14+ 9x15+ 8x13+ 6x12+",
  "24x48": "spleen-12x24+ 6x12+-+ 6x13+-+ 10x20+",
  "32x64": "spleen-32x64 7x14++ 9x15++ 8x13++ 6x12++",
};

const RANGES = [
  [0x20, 0x7e],
  [0xa1, 0x24f], // Latin
  [0x2b0, 0x52f], // accents, Greek, Cyrillic
  [0x5d0, 0x5f4], // Hebrew
  [0x1e00, 0x1eff], // more Latin, with Vietnamese
  [0x2010, 0x22ff], // punctuation, indices, currencies, units, arrows, mathematics
  [0x23e9, 0x23fa], // player controls
  [0x2500, 0x27bf], // boxes, blocks, shapes, weather, ticks
];

/** The shift nearest to the wanted one that brings all values into 0 to size - 1, if there is one. */
function shiftInto(values, wanted, size) {
  const [least, most] = [-Math.min(...values), size - 1 - Math.max(...values)];
  return least > most ? undefined : Math.min(Math.max(wanted, least), most);
}

/** The first source's glyph that fits the cell. Spleen holds empty glyphs for letters that it lacks. */
function findGlyph(code, fonts, cell) {
  for (const font of fonts) {
    const dots = font.dots(code);
    if (!dots?.length) continue;
    const [xs, ys] = [0, 1].map((axis) => dots.map((dot) => dot[axis]));
    const dx = shiftInto(xs, Math.floor((cell.width - font.width) / 2), cell.width);
    const dy = shiftInto(ys, fonts[0].ascent, cell.height);
    if (dx !== undefined && dy !== undefined) return dots.map(([x, y]) => [x + dx, y + dy]);
  }
  return undefined;
}

/** Where a cell has no room for all of a letter's accents, it is still easier to read without them. */
function findLetter(code, fonts, cell) {
  const parts = Array.from(String.fromCodePoint(code).normalize("NFD"));
  const dots = findGlyph(code, fonts, cell);
  if (dots || parts.length === 1 || !/\p{L}/u.test(parts[0])) return dots;
  return findLetter(parts.slice(0, -1).join("").normalize("NFC").codePointAt(0), fonts, cell);
}

/** An empty frame as tall as a capital. */
function placeholder(fonts, cell) {
  const dots = findGlyph("H".codePointAt(0), fonts, cell);
  const [xs, ys] = [0, 1].map((axis) => dots.map((dot) => dot[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const stroke = Math.ceil(cell.width / 10);
  const frame = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      if (Math.min(x - left, right - x, y - top, bottom - y) < stroke) frame.push([x, y]);
    }
  }
  return frame;
}

function packCell(dots, { width, height }) {
  const stride = Math.ceil(width / 8);
  const bits = Buffer.alloc(stride * height);
  for (const [x, y] of dots) bits[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  return bits;
}

/** src/graphics/text/fixed-font.ts describes the format. */
function convert(name) {
  const cell = cellOf(name);
  const fonts = SOURCES[name].split(" ").map(openSource);
  const glyphs = new Map();
  for (const [first, last] of RANGES) {
    for (let code = first; code <= last; code++) {
      const dots = code === 0x20 ? [] : findLetter(code, fonts, cell);
      if (dots) glyphs.set(code, packCell(dots, cell));
    }
  }
  glyphs.set(PLACEHOLDER, packCell(placeholder(fonts, cell), cell));
  const numbers = [fonts[0].ascent, glyphs.size, ...glyphs.keys()];
  const header = Buffer.from(numbers.flatMap((number) => [number & 255, number >> 8]));
  const file = zlib.gzipSync(Buffer.concat([header, ...glyphs.values()]), { level: 9 });
  fs.writeFileSync(path.join(ROOT, "assets", "fonts", `${name}.bin.gz`), file);
  console.log(`${name}: ${glyphs.size} glyphs, ${file.length} bytes`);
}

FIXED_FONTS.forEach(convert);
