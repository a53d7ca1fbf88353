// Makes a bitmap font from a file ready for a text.
import { Pace, type Steps } from "../steps";
import { joinArabic } from "./arabic";
import type { BdfFont } from "./bdf";
import type { BitmapFont, Glyph } from "./bitmap-font";
import { codePointsOf } from "./characters";
import { cellOf, FIXED_FONTS } from "./font-names";
import { builtInFont } from "./fonts";
import { CAPITALS_AND_DIGITS, inkRows, type InkRows, roomFor } from "./line-room";

const PIXELS_A_STEP = 200_000;
/** Finding and checking a glyph costs as much as reading this many of its pixels. */
const WORK_A_GLYPH = 2000;

/** The font with a line that holds the text's ink, and with a stand-in for each character that it lacks. */
export function* fontForText(font: BdfFont, lines: readonly string[]): Steps<BitmapFont> {
  const stated = { ascent: font.ascent, descent: font.height - font.ascent };
  const capitals = yield* inksOf(CAPITALS_AND_DIGITS, (codePoint) => undamagedGlyph(font, codePoint));
  const usual = { ...stated, ascent: roomFor(capitals, stated).ascent };
  const text = joinArabic(lines.join(" "), (codePoint) => font.has(codePoint));
  const { ascent, descent } = roomFor(yield* inksOf(text, (codePoint) => font.glyph(codePoint)), usual);
  return withFallback({ ...font, ascent, height: ascent + descent });
}

function* inksOf(text: string, glyphOf: (codePoint: number) => Glyph | undefined): Steps<InkRows[]> {
  const pace = new Pace(PIXELS_A_STEP);
  const inks: InkRows[] = [];
  for (const codePoint of new Set(codePointsOf(text))) {
    const glyph = glyphOf(codePoint);
    if (!glyph) continue;
    inks.push(inkOf(glyph));
    if (pace.endsStep(WORK_A_GLYPH + glyph.width * glyph.height)) yield;
  }
  return inks;
}

/** A damaged glyph is an error only in a text that has it. */
function undamagedGlyph(font: BdfFont, codePoint: number): Glyph | undefined {
  try {
    return font.glyph(codePoint);
  } catch {
    return undefined;
  }
}

function inkOf({ bits, width, top }: Glyph): InkRows {
  return inkRows(bits, Math.ceil(width / 8), top, Boolean);
}

/** What the font lacks comes from the largest fixed font that is no taller, moved into the same line. */
function withFallback(font: BdfFont): BitmapFont {
  const lender = FIXED_FONTS.findLast((name) => cellOf(name).height <= font.height) ?? FIXED_FONTS[0];
  const borrowed = new Map<Glyph, Glyph>();
  return {
    ...font,
    glyph(codePoint) {
      const own = font.glyph(codePoint);
      if (own) return own;
      const lent = builtInFont(lender).glyph(codePoint);
      const lowestTop = lent.height - (font.height - font.ascent);
      const top = Math.min(Math.max(lent.top, lowestTop), font.ascent);
      const moved = borrowed.get(lent) ?? { ...lent, top };
      borrowed.set(lent, moved);
      return moved;
    },
  };
}
