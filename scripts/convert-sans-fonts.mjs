// Makes the sans fonts in assets/fonts from Debian's fonts. The results are committed, so this runs only to change them:
//   apt-get install xfonts-base xfonts-75dpi xfonts-100dpi pcf2bdf
//   npm run build && node scripts/convert-sans-fonts.mjs
// A glyph is { advance, dots }, and a dot is [x, y], with y counted down from the baseline.
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { isMark, PLACEHOLDER } from "../build/src/graphics/text/characters.js";
import { FIXED_FONTS, lineHeightOf } from "../build/src/graphics/text/font-names.js";
import { builtInFont } from "../build/src/graphics/text/fonts.js";
import { ROOT } from "./build-files.mjs";
import { boundsOf, fitLine, moved, resizeAboveBaseline } from "./font-dots.mjs";
import { dotsOf, openSource } from "./font-sources.mjs";
import { redrawnGlyphs } from "./sans-redrawn.mjs";

/**
 * `lenders` have what Helvetica lacks, in about its height and weight. `tiles` is the fixed font that lends boxes and
 * blocks, and is no taller than the line.
 */
const SIZES = {
  "sans-8": {
    source: "75dpi/helv?08",
    ascent: 8,
    lenders: "5x8 5x7 6x10 6x12 6x13 10x20",
    boldLenders: "",
    tiles: "5x8",
  },
  "sans-11": {
    source: "100dpi/helv?08",
    ascent: 10,
    lenders: "6x13 6x12 10x20",
    boldLenders: "7x13B 6x13B",
    tiles: "6x12",
  },
  "sans-14": {
    source: "100dpi/helv?10",
    ascent: 13,
    lenders: "9x15 9x18 6x12 10x20",
    boldLenders: "9x15B 9x18B",
    tiles: "9x15",
  },
  "sans-18": {
    source: "75dpi/helv?18",
    ascent: 16,
    lenders: "10x20 9x18 6x12",
    boldLenders: "10x20>",
    tiles: "10x20",
  },
  "sans-25": {
    source: "100dpi/helv?18",
    ascent: 22,
    lenders: "9x15+ 9x18+ 6x12+ 10x20",
    boldLenders: "9x15B+ 9x18B+",
    tiles: "12x24",
  },
  "sans-34": {
    source: "100dpi/helv?24",
    ascent: 28,
    lenders: "10x20+ 9x18+ 6x12+",
    boldLenders: "10x20+>",
    tiles: "16x32",
  },
};

const NARROWEST_SPACE = 3;

const codeOf = (character) => character.codePointAt(0);
const matches = (pattern, code) => pattern.test(String.fromCodePoint(code));
const isTile = (code) => code >= 0x2500 && code <= 0x259f;
const heightOf = (source, character) => -boundsOf(source.dots(codeOf(character))).top;

/** Every character that any fixed font has. */
const CODES = Array.from({ length: PLACEHOLDER }, (_, code) => code).filter((code) =>
  FIXED_FONTS.some((name) => builtInFont(name).has(code)),
);

/** At some sizes, Š and Ž are no taller than S and Z and read as small letters. They are put together anew. */
function ownDots(code, own) {
  const dots = own.dots(code);
  if (!matches(/[ŠŽ]/, code) || -boundsOf(dots).top > heightOf(own, "H")) return dots;
  const letter = own.dots(codeOf(String.fromCodePoint(code).normalize("NFD")));
  const caron = dots.filter(([, y]) => y < -heightOf(own, "x"));
  const [below, above] = [boundsOf(letter), boundsOf(caron)];
  const centred = below.left + ((below.width - above.width) >> 1);
  return [...letter, ...moved(caron, centred - above.left, below.top - 1 - above.bottom)];
}

/** On glass, lit pixels glow into each other, so glyphs that Helvetica lets touch are moved apart. */
function ownGlyph(code, { own, gap, isUneven }) {
  const dots = ownDots(code, own);
  if (!dots?.length) return undefined;
  const advance = own.advance(code);
  if (matches(/[\d_]/, code)) return { advance, dots };
  const { left, right, width } = boundsOf(dots);
  if (isUneven) return { advance: width + gap, dots: moved(dots, -left, 0) };
  const shift = Math.max(0, -left);
  // Two hyphens stand for a missing value, and must not read as one dash.
  const room = code === codeOf("-") ? gap - left : 1;
  return { advance: Math.max(advance, right + shift + room), dots: moved(dots, shift, 0) };
}

/** Letters are brought to Helvetica's height, and all glyphs lose the blank sides of their cell. */
function lentGlyph(code, lenders, { own, gap }) {
  const lender = lenders.find((source) => source.dots(code)?.length);
  if (!lender) return undefined;
  let dots = lender.dots(code);
  const { left, width, bottom } = boundsOf(dots);
  if (isMark(code)) {
    const centred = -Math.ceil((own.advance(codeOf("o")) + width) / 2);
    const lift = bottom < 0 ? heightOf(own, "x") - heightOf(lender, "x") : 0;
    return { advance: 0, dots: moved(dots, centred - left, -lift) };
  }
  if (matches(/[\p{Lu}\p{Ll}\p{Lo}\p{Sc}]/u, code)) {
    const model = matches(/[\p{Ll}\p{Lo}]/u, code) ? "x" : "H";
    dots = resizeAboveBaseline(dots, heightOf(lender, model), heightOf(own, model));
  }
  return { advance: width + gap, dots: moved(dots, (gap >> 1) - left, 0) };
}

/** Boxes and blocks keep their cell and are stretched over the line, so that they join. */
function tile(code, { tiles, ascent, height }) {
  const glyph = tiles.glyph(code);
  const cell = dotsOf(glyph);
  const dots = Array.from({ length: height }, (_, row) => {
    const from = Math.floor((row * tiles.height) / height) - tiles.ascent;
    return cell.filter(([, y]) => y === from).map(([x]) => [x, row - ascent]);
  });
  return { advance: glyph.advance, dots: dots.flat() };
}

/** An empty frame as tall as a capital. */
function placeholder({ own, gap }) {
  const [advance, height] = [own.advance(codeOf("0")), heightOf(own, "H")];
  const [width, stroke] = [advance - gap, Math.ceil(advance / 10)];
  const all = Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]);
  const frame = all.filter(([x, y]) => Math.min(x, width - 1 - x, y, height - 1 - y) < stroke);
  return { advance, dots: moved(frame, gap >> 1, -height) };
}

/** A bold font has no glyph for what it leaves to the regular one. */
function findGlyph(code, font) {
  if (code === codeOf(" ")) return { advance: Math.max(NARROWEST_SPACE, font.own.advance(code)), dots: [] };
  if (isTile(code)) return font.isBold ? undefined : tile(code, font);
  const isLent = !font.isBold || matches(/[\p{Lu}\p{Ll}\p{Lo}\p{Sc}]/u, code);
  const glyph =
    font.redrawn.get(code) ??
    ownGlyph(code, font) ??
    (isLent ? lentGlyph(code, font.lenders, font) : undefined);
  if (!glyph) return undefined;
  const isLetter = matches(/\p{L}/u, code) || code < 0x7f;
  return { ...glyph, dots: fitLine(glyph.dots, font.ascent, font.height - font.ascent, isLetter) };
}

function packGlyph({ advance, dots }) {
  const { left, top, width, height } = boundsOf(dots);
  const stride = Math.ceil(width / 8);
  const bits = Buffer.alloc(stride * height);
  for (const [x, y] of moved(dots, -left, -top)) bits[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  return { measures: [advance, left, -top, width, height], bits };
}

/** src/graphics/text/sans-font.ts describes the format. */
function pack(glyphs, ascent) {
  const steps = [...glyphs.keys()].map((code, i, codes) => code - (codes[i - 1] ?? 0));
  const header = [ascent, glyphs.size, ...steps].flatMap((number) => [number & 255, number >> 8]);
  const packed = [...glyphs.values()].map(packGlyph);
  const measures = packed[0].measures.flatMap((_, which) => packed.map((glyph) => glyph.measures[which]));
  return Buffer.concat([Buffer.from(header), Buffer.from(measures), ...packed.map(({ bits }) => bits)]);
}

function convert(name, { source, ascent, lenders, boldLenders, tiles }, isBold) {
  const height = lineHeightOf(name);
  const lenderNames = isBold ? boldLenders : lenders;
  const font = {
    isBold,
    // At the smallest size, the source's gaps between letters range from none to a whole space.
    isUneven: name.startsWith("sans-8"),
    ascent,
    height,
    gap: Math.ceil(height / 13),
    own: openSource(source.replace("?", isBold ? "B" : "R")),
    lenders: lenderNames.split(" ").filter(Boolean).map(openSource),
    tiles: builtInFont(tiles),
    redrawn: redrawnGlyphs(name),
  };
  const glyphs = new Map(CODES.map((code) => [code, findGlyph(code, font)]).filter(([, glyph]) => glyph));
  if (!isBold) glyphs.set(PLACEHOLDER, placeholder(font));
  const file = zlib.gzipSync(pack(glyphs, ascent), { level: 9 });
  fs.writeFileSync(path.join(ROOT, "assets", "fonts", `${name}.bin.gz`), file);
  console.log(`${name}: ${glyphs.size} glyphs, ${file.length} bytes`);
}

for (const [name, size] of Object.entries(SIZES)) {
  convert(name, size, false);
  convert(`${name}-bold`, size, true);
}
