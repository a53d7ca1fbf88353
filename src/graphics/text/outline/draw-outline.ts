// Text in a TrueType or OpenType font. Lines are broken by the widths in the file, then drawn one by one.
import { InputError, wrongValue } from "../../../input/errors";
import type { Picture, Screen } from "../../drawing";
import { ownTurn } from "../../steps";
import { isInvisible, isMark } from "../characters";
import { compose } from "../compose";
import { startsRightToLeft } from "../direction";
import type { Metrics } from "../face";
import { alignedOffset, layOutText, type TextLayout, type TextStyle } from "../layout";
import { type InkRows, type Room, roomFor } from "../line-room";
import { fittingEnd, widthOf } from "../lines";
import { drawBorrowed, SPACE_WIDTH } from "./borrowed";
import type { GlyphInk, InkedText, PlacedInk } from "./ink";
import { lineOf } from "./inked-line";
import type { OutlineFont } from "./outline-font";
import { piecesOf } from "./pieces";
import { rowsOf, Typeface } from "./typeface";

const DEFAULT_SIZE = 12;
const SMALLEST_SIZE = 4;
const SPACE = 0x20;
/** A scrolling text is drawn whole before it starts, so its size needs a limit. */
const MOST_PIXELS = 16_000_000;
const MOST_LINES = 1000;
const MOST_KEPT_FACES = 8;

/** Each font's sizes in use, with the oldest first. */
const typefaces = new WeakMap<OutlineFont, Typeface[]>();

export async function drawOutline(
  given: readonly string[],
  font: OutlineFont,
  style: TextStyle,
  screen: Screen,
): Promise<Picture> {
  const { size = DEFAULT_SIZE } = style;
  if (size < SMALLEST_SIZE)
    throw wrongValue("size", size, `at least ${SMALLEST_SIZE} pixels in an outline font`);
  const face = typefaceOf(font, size, screen.format.hasGreys);
  const drawn = new Map<string, InkedText>();
  const drawWithin = async (room: Room): Promise<{ layout: TextLayout; lines: InkedText[] }> => {
    await ownTurn();
    const layout = layOutText(given, metricsOf(face, room), style, screen);
    const lines: InkedText[] = [];
    for (const text of textsToDraw(layout, size)) {
      const line = drawn.get(text) ?? (await drawLine(text, face, layout.metrics));
      drawn.set(text, line);
      lines.push(line);
    }
    return { layout, lines };
  };

  const usual = await face.room();
  const first = await drawWithin(usual);
  const room = roomFor(inkRowsOf(drawn.values()), usual);
  const hasGrown = room.ascent > usual.ascent || room.descent > usual.descent;
  const { layout, lines } = hasGrown ? await drawWithin(room) : first;
  await ownTurn();
  return compose(
    layout,
    lines.map((line) => lineOf(line, room.ascent)),
  );
}

function typefaceOf(font: OutlineFont, size: number, isSmooth: boolean): Typeface {
  const kept = typefaces.get(font) ?? [];
  const known = kept.find((face) => face.size === size && face.isSmooth === isSmooth);
  if (known) return known;
  const face = new Typeface(font, size, isSmooth);
  typefaces.set(font, [...kept, face].slice(-MOST_KEPT_FACES));
  return face;
}

function metricsOf({ font: { glyphs }, size }: Typeface, { ascent, descent }: Room): Metrics {
  const measure = (codePoint: number): number => {
    if (isInvisible(codePoint) || isMark(codePoint)) return 0;
    const glyph = glyphs.glyphOf(codePoint);
    if (glyph !== undefined) return glyphs.advanceOf(glyph, size);
    // A borrowed character's width is not known before it is drawn, but is seldom more than an em.
    return (codePoint === SPACE ? SPACE_WIDTH : 1) * size;
  };
  const advances = new Map<number, number>();
  const advance = (codePoint: number): number => {
    let pixels = advances.get(codePoint);
    if (pixels === undefined) advances.set(codePoint, (pixels = Math.round(measure(codePoint))));
    return pixels;
  };
  return { lineHeight: ascent + descent, advance };
}

function textsToDraw(layout: TextLayout, size: number): string[] {
  const { lines, style, metrics, lineHeight } = layout;
  const texts = lines.map((text) => (style.overflow === "scroll" ? text : partInView(text, layout, metrics)));
  const pixels = texts.reduce((sum, text) => sum + widthOf(text, metrics), 0) * lineHeight;
  if (pixels <= MOST_PIXELS && texts.length <= MOST_LINES) return texts;
  throw new InputError(
    `The text is too long at size ${size}; the limit for outline fonts is 1,000 lines and 16 megapixels`,
  );
}

/** Drops the ends of a line that lie far outside the screen. It keeps plenty, since shaping changes widths. */
function partInView(text: string, { box, visible, style }: TextLayout, metrics: Metrics): string {
  const anchor = box.x + alignedOffset(style.align, box.width);
  const reach = Math.max(anchor - visible.x, visible.x + visible.width - anchor);
  const kept = 4 * (reach + metrics.lineHeight);
  const excess = widthOf(text, metrics) - kept;
  if (excess <= 0) return text;
  const leftOfView = alignedOffset(style.align, excess);
  const start = fittingEnd(text, 0, startsRightToLeft(text) ? excess - leftOfView : leftOfView, metrics);
  const end = fittingEnd(text, 0, widthOf(text.slice(0, start), metrics) + kept, metrics);
  return text.slice(start, style.align === "right" && !startsRightToLeft(text) ? undefined : end);
}

/** One piece at a time, since the buses need the event loop and libuv's threads too. */
async function drawLine(text: string, face: Typeface, metrics: Metrics): Promise<InkedText> {
  const { shapes, glyphs } = face.font;
  const hasGlyph = (codePoint: number): boolean =>
    shapes !== "pictures" && glyphs.glyphOf(codePoint) !== undefined;
  const inks: PlacedInk[] = [];
  let advance = 0;
  for (const piece of piecesOf(text, hasGlyph, metrics)) {
    await ownTurn();
    const part = await (piece.isOwn ? face.draw(piece) : drawBorrowed(piece, face));
    for (const placed of part.inks) inks.push({ ...placed, pen: advance + placed.pen });
    advance += part.advance;
  }
  return { inks, advance };
}

function* inkRowsOf(lines: Iterable<InkedText>): Generator<InkRows> {
  const known = new Map<GlyphInk, InkRows>();
  for (const { inks } of lines) {
    for (const { ink, rise } of inks) {
      const rows = known.get(ink) ?? rowsOf(ink);
      known.set(ink, rows);
      yield { top: rows.top + rise, height: rows.height };
    }
  }
}
