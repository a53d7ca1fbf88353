// Short texts in widgets. They are fitted and centred by their ink, since a font's cell is much taller than its digits.
import type { Box, Size } from "../box";
import { type Color, LIT } from "../color";
import type { Surface } from "../drawing";
import { ONE_BIT } from "../pixel-format";
import { cellOf, type FixedFontName } from "../text/font-names";
import { drawLabel, measureLabel } from "../text/label";
import type { Readout } from "./scale";

const SMALLEST_FONT = "4x6";
const LARGER_FONTS: readonly FixedFontName[] = [
  "24x48",
  "16x32",
  "12x24",
  "10x20",
  "8x16",
  "7x13",
  "6x10",
  "5x7",
];
/** Digits fill at least this share of a cell's height, so a font that is too large need not be loaded. */
const LEAST_INK = 0.6;

export interface Caption extends Size {
  readonly text: string;
  readonly font: FixedFontName;
  /** The blank rows of the cell above the ink. */
  readonly top: number;
}

/** The text in a font, with room for at least so many characters. */
export function captionIn(font: FixedFontName, text: string, columns = 0): Caption {
  const cell = cellOf(font);
  const width = Math.max(measureLabel(text, font).width, columns * cell.width);
  let [top, bottom] = [cell.height, 0];
  const fill = (_x: number, y: number, _width: number, height: number): void => {
    top = Math.min(top, y);
    bottom = Math.max(bottom, y + height);
  };
  // Digits and the point differ in height, so a zero stands for them all.
  const sample = text.replace(/[\d.-]+/, "0");
  drawLabel({ width, height: cell.height, format: ONE_BIT, fill }, sample, 0, 0, font, LIT);
  return { text, font, top, width, height: Math.max(0, bottom - top) };
}

/** The text in the largest font that fits, or else in the smallest. */
export function fitCaption(text: string, room: Size, columns = text.length): Caption {
  for (const font of LARGER_FONTS) {
    const cell = cellOf(font);
    if (cell.width * columns > room.width || cell.height * LEAST_INK > room.height) continue;
    const caption = captionIn(font, text, columns);
    if (caption.width <= room.width && caption.height <= room.height) return caption;
  }
  return captionIn(SMALLEST_FONT, text, columns);
}

export function fitReadout({ digits, unit, columns }: Readout, room: Size): Caption {
  return fitCaption(digits + unit, room, columns + unit.length);
}

/** Draws a caption halfway down a box. `across` runs from 0 for the left edge to 1 for the right one. */
export function drawCaption(
  surface: Surface,
  { text, font, top, height }: Caption,
  box: Box,
  across: number,
  color: Color = LIT,
): void {
  const x = box.x + Math.ceil((box.width - measureLabel(text, font).width) * across);
  drawLabel(surface, text, x, box.y + Math.floor((box.height - height) / 2) - top, font, color);
}
