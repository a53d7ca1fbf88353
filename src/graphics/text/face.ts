// What layout code needs from a font, be it bitmap or outline.
import type { Stencil } from "../drawing";

/** The part of the screen that text is drawn into. Ink outside its box is dropped. */
export type Canvas = Pick<Stencil, "box" | "coverage">;

/** A font at one size, as far as breaking lines goes. In pixels. */
export interface Metrics {
  readonly lineHeight: number;
  advance(codePoint: number): number;
}

export interface Line {
  readonly width: number;
  /** How far ink may stick out on either side, as italics do. */
  readonly overhang: number;
  /** x and y are its top left on the screen. The cost follows the canvas, however long the line is. */
  draw(canvas: Canvas, x: number, y: number): void;
}

export interface Face extends Metrics {
  shape(text: string): Line;
}
