// What layout code needs from a font, be it bitmap or outline.
import { InputError } from "../../input/errors";
import type { Stencil } from "../drawing";

/** The pace of all work on a text. Even the smallest font shows fewer characters than this on any glass. */
export const CHARACTERS_A_STEP = 4096;

/** The part of the screen that text is drawn into. Ink outside its box is dropped. */
export type InkArea = Pick<Stencil, "box" | "coverage">;

/** A font at one size, as far as breaking lines goes. In pixels. */
export interface Metrics {
  readonly lineHeight: number;
  advance(codePoint: number): number;
}

/** One line of text as glyphs, ready to be drawn anywhere. */
export interface ShapedLine {
  readonly width: number;
  /** How far ink may stick out on either side, as italics do. */
  readonly overhang: number;
  /** x and y are its top left on the screen. The cost follows the size of the area, however long the line is. */
  draw(ink: InkArea, x: number, y: number): void;
}

export interface Face extends Metrics {
  shape(text: string): ShapedLine;
}

/** Says what is wrong inside a font file. The code that knows the file's name puts that in front. */
export class FontError extends InputError {}
