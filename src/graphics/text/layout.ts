// Decides which lines show and how far down. It needs a font's metrics only, no pixels.
import { type Box, completeBox, intersect, isEmpty, wholeOf } from "../box";
import type { Color } from "../color";
import type { Screen } from "../drawing";
import type { Metrics } from "./face";
import { isBuiltIn, lineHeightOf } from "./font-names";
import { fits, withEllipsis, wrap } from "./lines";

export interface TextStyle extends Partial<Box> {
  readonly font: string;
  readonly size?: number;
  readonly align: "left" | "center" | "right";
  readonly valign: "top" | "middle" | "bottom";
  readonly overflow: "wrap" | "clip" | "ellipsis" | "scroll";
  /** Of scrolling, in pixels a second. */
  readonly speed: number;
  readonly color: Color;
  readonly background?: Color;
}

/** A text broken into lines and placed in its box. `compose` makes a picture of it. */
export interface TextLayout {
  readonly style: TextStyle;
  readonly screen: Screen;
  readonly box: Box;
  /** The part of the box that is on the screen. */
  readonly visible: Box;
  readonly metrics: Metrics;
  readonly lineHeight: number;
  /** The lines that can come into view. */
  readonly lines: readonly string[];
  /** The y of the first line. */
  readonly top: number;
  /** Whether the lines are too many for the box and scroll upwards. */
  readonly rolls: boolean;
}

/** The height of a line in a built-in font. That of any other font is known only once a text is drawn. */
export function knownLineHeight({ font, size = 1 }: Pick<TextStyle, "font" | "size">): number | undefined {
  return isBuiltIn(font) ? lineHeightOf(font) * size : undefined;
}

const SHARE_BEFORE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

/** How much of the spare room lies before the text. */
export function alignedOffset(alignment: keyof typeof SHARE_BEFORE, spare: number): number {
  return Math.floor(spare * SHARE_BEFORE[alignment]);
}

export function layOutText(
  given: readonly string[],
  metrics: Metrics,
  style: TextStyle,
  screen: Screen,
): TextLayout {
  const { lineHeight } = metrics;
  const box = completeBox(style, screen);
  const visible = intersect(box, wholeOf(screen));
  const rows = Math.max(1, Math.floor(box.height / lineHeight));
  const rolls = style.overflow === "scroll" && given.length > rows && !isEmpty(visible);
  const placed = (lines: readonly string[], top: number): TextLayout => {
    return { style, screen, box, visible, metrics, lineHeight, lines, top, rolls };
  };
  if (isEmpty(visible)) return placed([], box.y);
  if (rolls) return placed(wrap(given, box.width, metrics).lines, box.y);

  let lines = given;
  if (style.overflow === "ellipsis") lines = shorten(given, box.width, rows, metrics);
  if (style.overflow === "wrap") {
    lines = wrap(given, box.width, metrics, style.valign === "top" ? rows : Infinity).lines;
  }
  const top = box.y + alignedOffset(style.valign, box.height - lines.length * lineHeight);
  const first = Math.max(0, Math.floor((visible.y - top) / lineHeight));
  const end = Math.max(0, Math.ceil((visible.y + visible.height - top) / lineHeight));
  return placed(lines.slice(first, end), top + first * lineHeight);
}

function shorten(lines: readonly string[], width: number, rows: number, metrics: Metrics): string[] {
  return lines.slice(0, rows).map((line, row) => {
    const hidesLines = row === rows - 1 && lines.length > rows;
    return hidesLines || !fits(line, width, metrics) ? withEllipsis(line, width, metrics) : line;
  });
}
