import { codePointsOf, isInvisible } from "../characters";
import { inVisualOrder, type Run } from "../direction";
import type { Outline, Point } from "./contours";

export interface ShapedGlyph {
  readonly glyph: number;
  readonly advance: number;
  readonly offset: Point;
}

/** A font's glyphs, by number. `size` and all lengths are in pixels. */
export interface Glyphs {
  /** Undefined for a character that the font lacks. */
  readonly glyphOf: (codePoint: number) => number | undefined;
  readonly advanceOf: (glyph: number, size: number) => number;
  readonly outlineOf: (glyph: number, size: number) => Outline;
}

export interface GlyphSource extends Glyphs {
  /** Joins, kerns and reorders a run in one script. The glyphs come from left to right. */
  readonly shape: (run: Run, size: number) => ShapedGlyph[];
}

/** Sets a glyph for each character, for a font in which HarfBuzz cannot find the glyphs or their widths. */
export function unshaped(glyphs: Glyphs): GlyphSource {
  const { glyphOf, advanceOf } = glyphs;
  return {
    ...glyphs,
    shape({ text, fromRight }, size) {
      const ordered = inVisualOrder(
        fromRight ? `\u200f${text}` : text,
        (code) => glyphOf(code) !== undefined,
      );
      return codePointsOf([...ordered].join(""))
        .filter((codePoint) => !isInvisible(codePoint))
        .map((codePoint) => glyphOf(codePoint) ?? 0)
        .map((glyph) => ({ glyph, advance: advanceOf(glyph, size), offset: { x: 0, y: 0 } }));
    },
  };
}
