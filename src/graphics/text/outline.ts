// Text in a TrueType or OpenType font. Lines are broken by the widths in the file, then rendered one by one.
import { InputError, wrongValue } from "../../input/errors";
import { intersect } from "../box";
import type { Picture, Screen } from "../drawing";
import { isInvisible, isMark } from "./characters";
import { compose } from "./compose";
import { startsRightToLeft } from "./direction";
import type { InkArea, ShapedLine, Metrics } from "./face";
import { alignedOffset, layOutText, type TextLayout, type TextStyle } from "./layout";
import { fittingEnd, widthOf } from "./lines";
import { toOneBit } from "./one-bit";
import { createPieceRenderer, type Piece, type PieceRenderer, type Typeface } from "./pango";
import { firstWhere } from "./search";
import type { OutlineFont } from "./sfnt";

const DEFAULT_SIZE = 12;
const SMALLEST_SIZE = 4;
/** The ascent is rounded up, to keep accents whole, unless it is over by less than this share of a pixel. */
const NO_INK = 0.1;
/** A line is rendered in pieces that are short enough for Pango, and for a short turn on the event loop. */
const PIECE_PIXELS = 50_000;
const PIECE_CHARACTERS = 256;
/** A scrolling text is rendered whole before it starts, so its size needs a limit. */
const MOST_PIXELS = 16_000_000;
const MOST_LINES = 1000;

/** Each font's renderers by size. Sizes are few, so none has to be dropped. */
const renderers = new WeakMap<OutlineFont, Map<number, PieceRenderer>>();

export async function drawOutline(
  given: readonly string[],
  { font, path }: Pick<Typeface, "font" | "path">,
  style: TextStyle,
  screen: Screen,
): Promise<Picture> {
  const { size = DEFAULT_SIZE } = style;
  if (size < SMALLEST_SIZE)
    throw wrongValue("size", size, `at least ${SMALLEST_SIZE} pixels in an outline font`);
  const ascent = Math.max(1, Math.ceil(font.ascent * size - NO_INK));
  const lineHeight = ascent + Math.round(font.descent * size);
  const metrics: Metrics = { lineHeight, advance: (codePoint) => advanceOf(codePoint, font, size) };
  const layout = layOutText(given, metrics, style, screen);
  const texts = layout.lines.map((text) =>
    style.overflow === "scroll" ? text : partInView(text, layout, metrics),
  );
  const pixels = texts.reduce((sum, text) => sum + widthOf(text, metrics), 0) * lineHeight;
  if (pixels > MOST_PIXELS || texts.length > MOST_LINES) {
    throw new InputError(
      `The text is too long at size ${size}; the limit for outline fonts is 1,000 lines and 16 megapixels`,
    );
  }

  const render = await rendererOf({ font, path, size, ascent, lineHeight });
  const lines = new Map<string, ShapedLine>();
  // One at a time, since the buses need libuv's threads too.
  for (const text of new Set(texts)) {
    const pieces: Piece[] = [];
    for (const part of split(text, metrics)) {
      const piece = await render(part);
      pieces.push(screen.format.hasGreys ? piece : { ...piece, coverage: toOneBit(piece) });
    }
    lines.set(text, lineOf(startsRightToLeft(text) ? pieces.reverse() : pieces));
  }
  return compose(
    layout,
    texts.flatMap((text) => lines.get(text) ?? []),
  );
}

/** Pango takes a character that the font lacks from a system font, or draws a box. Either is about an em wide. */
function advanceOf(codePoint: number, font: OutlineFont, size: number): number {
  if (isInvisible(codePoint) || isMark(codePoint)) return 0;
  return Math.round((font.advance(codePoint) ?? 1) * size);
}

async function rendererOf(face: Typeface): Promise<PieceRenderer> {
  const bySize = renderers.get(face.font) ?? new Map<number, PieceRenderer>();
  const renderer = bySize.get(face.size) ?? (await createPieceRenderer(face));
  renderers.set(face.font, bySize.set(face.size, renderer));
  return renderer;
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

/** Cuts a line into pieces, after a space where there is one. */
function split(text: string, metrics: Metrics): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; start += parts[parts.length - 1].length) {
    const ahead = Array.from(text.slice(start, start + 2 * PIECE_CHARACTERS)).slice(0, PIECE_CHARACTERS);
    const longest = ahead.join("");
    const end = Math.max(ahead[0].length, fittingEnd(longest, 0, PIECE_PIXELS / metrics.lineHeight, metrics));
    const afterSpace = start + end < text.length ? longest.lastIndexOf(" ", end - 1) + 1 : 0;
    parts.push(longest.slice(0, afterSpace || end));
  }
  return parts;
}

function lineOf(pieces: readonly Piece[]): ShapedLine {
  let width = 0;
  const lefts = pieces.map(({ advance, margin }) => (width += advance) - advance - margin);
  const draw = (ink: InkArea, x: number, y: number): void => {
    const { box } = ink;
    const first = firstWhere(pieces.length, (i) => x + lefts[i] + pieces[i].width > box.x);
    for (let i = first; i < pieces.length && x + lefts[i] < box.x + box.width; i++) {
      drawPiece(ink, pieces[i], x + lefts[i], y);
    }
  };
  return { width, overhang: pieces.at(0)?.margin ?? 0, draw };
}

function drawPiece({ box, coverage }: InkArea, piece: Piece, x: number, y: number): void {
  const shared = intersect(box, { x, y, width: piece.width, height: piece.height });
  for (let row = shared.y; row < shared.y + shared.height; row++) {
    const from = (row - y) * piece.width + shared.x - x;
    const to = (row - box.y) * box.width + shared.x - box.x;
    for (let i = 0; i < shared.width; i++)
      coverage[to + i] = Math.max(coverage[to + i], piece.coverage[from + i]);
  }
}
