import { type Box, intersect, wholeOf } from "./box";
import { type Color, type Levels, LIT, quantize } from "./color";
import type { Screen, Surface } from "./drawing";

/** A picture of one byte a pixel, row by row, that starts dark. */
export class Bitmap implements Surface {
  readonly width: number;
  readonly height: number;
  readonly levels: Levels;
  readonly pixels: Uint8Array;

  constructor({ width, height, levels }: Screen) {
    this.width = width;
    this.height = height;
    this.levels = levels;
    this.pixels = new Uint8Array(width * height);
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const { pixels } = this;
    const box = intersect({ x, y, width, height }, wholeOf(this));
    const level = color === "invert" ? undefined : quantize(color, this.levels);
    eachRow(box, this.width, (start, end) => {
      if (level !== undefined) pixels.fill(level, start, end);
      else for (let i = start; i < end; i++) pixels[i] = LIT - pixels[i];
    });
  }

  /** Takes a box of pixels from a bitmap of the same size. */
  copyFrom(source: Bitmap, box: Box): void {
    eachRow(box, this.width, (start, end) => this.pixels.set(source.pixels.subarray(start, end), start));
  }
}

/** Visits a box that lies inside a picture as ranges of its pixel array. Full-width rows make one range. */
export function eachRow(box: Box, stride: number, visit: (start: number, end: number) => void): void {
  const first = box.y * stride + box.x;
  if (box.width === stride) visit(first, first + box.height * stride);
  else
    for (let row = 0; row < box.height; row++) visit(first + row * stride, first + row * stride + box.width);
}
