// An outline font at one size, drawn from its own file.
import { ownTurn } from "../../steps";
import type { Run } from "../direction";
import { CAPITALS_AND_DIGITS, inkRows, type InkRows, type Room, roomFor } from "../line-room";
import type { Outline } from "./contours";
import { createHinter } from "./hinting";
import { type GlyphInk, type InkedText, NO_INK, type PlacedInk } from "./ink";
import { toOneBit } from "./one-bit";
import type { OutlineFont } from "./outline-font";
import { hasOnlyRightAngles, isWholePixels, onPixelGrid, ROUND_CHARACTERS } from "./pixel-grid";
import { rasterise } from "./rasterise";

/** The ascent is rounded up, to keep accents whole, unless it is over by less than this share of a pixel. */
const NEGLIGIBLE = 0.1;
/** Fainter ink is a fringe, for which no text is moved. */
const FAINTEST_INK = 64;
const MOST_KEPT_BYTES = 2_000_000;
/** What a kept glyph costs beside its pixels. */
const BYTES_A_GLYPH = 300;

export class Typeface {
  private readonly inks = new Map<number, GlyphInk>();
  private keptBytes = 0;
  private readonly hint: (outline: Outline) => Outline;
  private readonly isPixelFont: boolean;
  private knownRoom?: Room;

  constructor(
    readonly font: OutlineFont,
    readonly size: number,
    readonly isSmooth: boolean,
  ) {
    const outlineOf = (character: string): Outline => {
      const glyph = font.glyphs.glyphOf(character.charCodeAt(0));
      return glyph === undefined ? [] : font.glyphs.outlineOf(glyph, size);
    };
    this.hint = createHinter(outlineOf, size, font.shapes === "TrueType");
    this.isPixelFont = Array.from(ROUND_CHARACTERS, outlineOf).every(hasOnlyRightAngles);
  }

  /** The line that the font states, raised if its capitals need that. */
  async room(): Promise<Room> {
    if (this.knownRoom) return this.knownRoom;
    const { font, size } = this;
    const descent = Math.round(font.descent * size);
    const stated = { ascent: Math.max(1, Math.ceil(font.ascent * size - NEGLIGIBLE)), descent };
    const capitals: InkRows[] = [];
    for (const character of CAPITALS_AND_DIGITS) {
      const glyph = font.glyphs.glyphOf(character.charCodeAt(0));
      if (glyph !== undefined) capitals.push(rowsOf(await this.inkOf(glyph)));
    }
    return (this.knownRoom = { ascent: roomFor(capitals, stated).ascent, descent });
  }

  /** Each glyph starts on a whole pixel, so that a letter looks the same wherever it stands. */
  async draw(run: Run): Promise<InkedText> {
    const inks: PlacedInk[] = [];
    let pen = 0;
    for (const { glyph, advance, offset } of this.font.glyphs.shape(run, this.size)) {
      const ink = this.inks.get(glyph) ?? (await this.inkOf(glyph));
      const isBlank = ink === NO_INK && offset.x === 0;
      if (!isBlank) inks.push({ ink, pen: pen + Math.round(offset.x), rise: Math.round(offset.y) });
      pen += Math.max(0, Math.round(advance));
    }
    return { inks, advance: pen };
  }

  private async inkOf(glyph: number): Promise<GlyphInk> {
    await ownTurn();
    // Another text may have drawn it meanwhile.
    const known = this.inks.get(glyph);
    if (known) return known;
    const smooth = rasterise(this.fitted(this.font.glyphs.outlineOf(glyph, this.size)));
    const ink = this.isSmooth || smooth === NO_INK ? smooth : { ...smooth, coverage: toOneBit(smooth) };
    if (this.keptBytes > MOST_KEPT_BYTES) {
      this.inks.clear();
      this.keptBytes = 0;
    }
    this.inks.set(glyph, ink);
    this.keptBytes += ink.coverage.length + BYTES_A_GLYPH;
    return ink;
  }

  private fitted(outline: Outline): Outline {
    if (this.font.shapes === "bitmaps" || isWholePixels(outline)) return outline;
    return (this.isPixelFont ? onPixelGrid(outline) : undefined) ?? this.hint(outline);
  }
}

export function rowsOf({ coverage, width, top }: GlyphInk): InkRows {
  return inkRows(coverage, width, top, (value) => value >= FAINTEST_INK);
}
