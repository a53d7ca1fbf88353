import { LIT } from "../color";
import { codePointsOf, isInvisible } from "./characters";
import { inVisualOrder } from "./direction";
import type { InkArea, Face, ShapedLine } from "./face";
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
    shape: (text) => shape(font, scale, text),
  };
}

function shape(font: BitmapFont, scale: number, text: string): ShapedLine {
  const glyphs: Glyph[] = [];
  const pens: number[] = [];
  let width = 0;
  /** How far from its pen a glyph can have ink. */
  let reach = 0;
  let inkLeft = 0;
  let inkRight = 0;
  const ordered = inVisualOrder(text, (codePoint) => font.has(codePoint));
  for (const codePoint of codePointsOf(ordered)) {
    if (isInvisible(codePoint)) continue;
    const glyph = font.glyph(codePoint);
    glyphs.push(glyph);
    pens.push(width);
    inkLeft = Math.min(inkLeft, width + glyph.left * scale);
    inkRight = Math.max(inkRight, width + (glyph.left + glyph.width) * scale);
    width += glyph.advance * scale;
    reach = Math.max(reach, (Math.abs(glyph.left) + glyph.width) * scale);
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
    for (let x = Math.max(0, left); x < right; x++) {
      const column = ((x - left) / scale) | 0;
      if (glyph.bits[row + (column >> 3)] & (0x80 >> (column & 7))) coverage[y * box.width + x] = LIT;
    }
  }
}
