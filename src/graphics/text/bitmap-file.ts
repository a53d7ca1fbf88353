// Makes a bitmap font from a file ready for a text.
import { setImmediate as nextTurn } from "node:timers/promises";
import { joinArabic } from "./arabic";
import type { BdfFont } from "./bdf";
import type { BitmapFont, Glyph } from "./bitmap-font";
import { codePointsOf } from "./characters";
import { cellOf, FIXED_FONTS } from "./font-names";
import { builtInFont } from "./fonts";
import { CAPITALS_AND_DIGITS, inkRows, type InkRows, roomFor } from "./line-room";

const GLYPHS_A_TURN = 100;

/** The font with a line that holds the text's ink, and with a stand-in for each character that it lacks. */
export async function fontForText(font: BdfFont, lines: readonly string[]): Promise<BitmapFont> {
  const stated = { ascent: font.ascent, descent: font.height - font.ascent };
  const usual = { ...stated, ascent: roomFor(capitalsOf(font), stated).ascent };
  const inks: InkRows[] = [];
  for (const codePoint of new Set(codePointsOf(joinArabic(lines.join(" "), (code) => font.has(code))))) {
    const glyph = font.glyph(codePoint);
    if (glyph && inks.push(inkOf(glyph)) % GLYPHS_A_TURN === 0) await nextTurn();
  }
  const { ascent, descent } = roomFor(inks, usual);
  return withFallback({ ...font, ascent, height: ascent + descent });
}

/** A damaged glyph is an error only in a text that has it. */
function capitalsOf(font: BdfFont): InkRows[] {
  return codePointsOf(CAPITALS_AND_DIGITS).flatMap((codePoint) => {
    try {
      const glyph = font.glyph(codePoint);
      return glyph ? inkOf(glyph) : [];
    } catch {
      return [];
    }
  });
}

function inkOf({ bits, width, top }: Glyph): InkRows {
  return inkRows(bits, Math.ceil(width / 8), top, Boolean);
}

/** What the font lacks comes from the largest fixed font that is no taller, moved into the same line. */
function withFallback(font: BdfFont): BitmapFont {
  const lender = FIXED_FONTS.findLast((name) => cellOf(name).height <= font.height) ?? FIXED_FONTS[0];
  return {
    ...font,
    glyph(codePoint) {
      const own = font.glyph(codePoint);
      if (own) return own;
      const lent = builtInFont(lender).glyph(codePoint);
      const lowestTop = lent.height - (font.height - font.ascent);
      return { ...lent, top: Math.min(Math.max(lent.top, lowestTop), font.ascent) };
    },
  };
}
