import { LIT } from "../color";
import { atOnce, Pace, type Steps } from "../steps";
import { isInvisible } from "./characters";
import { inVisualOrder } from "./direction";
import { CHARACTERS_A_STEP, type Face, type InkArea, type ShapedLine } from "./face";
import { firstWhere } from "./search";

export interface Glyph {
  readonly advance: number;
  /** From the pen to the left edge, and from the baseline up to the top edge. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Rows from the top, each padded to whole bytes, with the leftmost pixel in the highest bit. */
  readonly bits: Uint8Array;
}

export interface BitmapFont {
  readonly height: number;
  readonly ascent: number;
  has(codePoint: number): boolean;
  /** A stand-in where the font lacks the character. */
  glyph(codePoint: number): Glyph;
}

/** The font with each pixel made a square of `scale` pixels a side. */
export function bitmapFace(font: BitmapFont, scale: number): Face {
  return {
    lineHeight: font.height * scale,
    advance: (codePoint) => (isInvisible(codePoint) ? 0 : font.glyph(codePoint).advance * scale),
    shape: (text) => atOnce(shapeLine(font, scale, text, new Pace(CHARACTERS_A_STEP))),
  };
}

export function* shapeLine(font: BitmapFont, scale: number, text: string, pace: Pace): Steps<ShapedLine> {
  const glyphs: Glyph[] = [];
  const pens: number[] = [];
  let width = 0;
  /** How far from its pen a glyph can have ink. */
  let reach = 0;
  let inkLeft = 0;
  let inkRight = 0;
  const place = (glyph: Glyph): void => {
    // Thousands of marks can stand in one place, where drawing one twice would change nothing.
    if (glyph.advance === 0 && standsAt(width, glyph, glyphs, pens)) return;
    glyphs.push(glyph);
    pens.push(width);
    inkLeft = Math.min(inkLeft, width + glyph.left * scale);
    inkRight = Math.max(inkRight, width + (glyph.left + glyph.width) * scale);
    width += glyph.advance * scale;
    reach = Math.max(reach, (Math.abs(glyph.left) + glyph.width) * scale);
  };
  for (const part of inVisualOrder(text, (codePoint) => font.has(codePoint))) {
    for (let at = 0; at < part.length; at++) {
      const codePoint = part.codePointAt(at) ?? 0;
      if (codePoint > 0xffff) at++;
      if (!isInvisible(codePoint)) place(font.glyph(codePoint));
      if (pace.endsStep(1)) yield;
    }
  }
  const draw = (ink: InkArea, x: number, y: number): void => {
    const start = ink.box.x - x - reach;
    const end = ink.box.x + ink.box.width - x + reach;
    const first = firstWhere(pens.length, (i) => pens[i] >= start);
    for (let i = first; i < pens.length && pens[i] < end; i++) {
      drawGlyph(ink, glyphs[i], x + pens[i], y + font.ascent * scale, scale);
    }
  };
  return { width, overhang: Math.max(-inkLeft, inkRight - width), draw };
}

/** Whether the glyph is among the last ones, which were placed at this pen. */
function standsAt(pen: number, glyph: Glyph, glyphs: readonly Glyph[], pens: readonly number[]): boolean {
  for (let i = pens.length - 1; i >= 0 && pens[i] === pen; i--) if (glyphs[i] === glyph) return true;
  return false;
}

function drawGlyph(
  { box, coverage }: InkArea,
  glyph: Glyph,
  pen: number,
  baseline: number,
  scale: number,
): void {
  const left = pen + glyph.left * scale - box.x;
  const top = baseline - glyph.top * scale - box.y;
  const right = Math.min(box.width, left + glyph.width * scale);
  const bottom = Math.min(box.height, top + glyph.height * scale);
  const stride = (glyph.width + 7) >> 3;
  for (let y = Math.max(0, top); y < bottom; y++) {
    const row = (((y - top) / scale) | 0) * stride;
    let x = Math.max(0, left);
    for (let column = ((x - left) / scale) | 0; x < right; column++) {
      const end = Math.min(right, left + (column + 1) * scale);
      if (glyph.bits[row + (column >> 3)] & (0x80 >> (column & 7)))
        for (; x < end; x++) coverage[y * box.width + x] = LIT;
      x = end;
    }
  }
}
