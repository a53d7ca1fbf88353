// Opens a TrueType or OpenType file, and finds where it keeps its glyphs.
import type { Outline } from "./contours";
import { type GlyphSource, unshaped } from "./glyph-source";
import { openWithHarfBuzz } from "./harfbuzz";
import { readOldMap } from "./old-maps";
import { parseSfnt, type SfntFacts } from "./sfnt";
import { readStrikes } from "./strikes";

/** A font's first glyphs are its sign for a missing character, and blanks. Some of those after them have ink. */
const SAMPLED_GLYPHS = [4, 5, 6, 7, 40, 41, 42];

export interface OutlineFont extends SfntFacts {
  readonly path: string;
  readonly glyphs: GlyphSource;
}

export async function openOutlineFont(data: Buffer, path: string): Promise<OutlineFont> {
  const { facts, table } = parseSfnt(data);
  const shaped = await openWithHarfBuzz(data);
  const oldMap = readOldMap(table("cmap"), shaped.glyphOf);
  const mapped = oldMap ? unshaped({ ...shaped, glyphOf: oldMap }) : shaped;
  if (!facts.hasStrikes) return { ...facts, path, glyphs: mapped };

  const strikes = readStrikes(table("EBLC"), table("EBDT"));
  if (SAMPLED_GLYPHS.every((glyph) => shaped.outlineOf(glyph, 1).length === 0)) {
    return { ...facts, shapes: "bitmaps", path, glyphs: unshaped({ ...mapped, ...strikes }) };
  }
  const outlineOf = (glyph: number, size: number): Outline =>
    (strikes.hasUnscaled(glyph, size) ? strikes : mapped).outlineOf(glyph, size);
  return { ...facts, path, glyphs: { ...mapped, outlineOf } };
}
