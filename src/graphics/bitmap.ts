import type { Box } from "./box";
import type { Color } from "./color";
import type { Screen, Surface } from "./drawing";
import type { PixelFormat, Pixels } from "./pixel-format";

/** Up to this many pixels, a loop is faster than the call of a native fill. */
export const SHORT_RUN = 24;

/** A picture in a screen's format, row by row, that starts dark. */
export class Bitmap implements Surface {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  readonly tint: Screen["tint"];
  readonly pixels: Pixels;

  constructor({ width, height, format, tint }: Screen) {
    this.width = width;
    this.height = height;
    this.format = format;
    this.tint = tint;
    this.pixels = format.createPixels(width * height);
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const { pixels, format } = this;
    const left = Math.max(0, x);
    const length = Math.min(this.width, x + width) - left;
    if (length <= 0) return;
    const pixel = color === "invert" ? undefined : format.quantize(color);
    const bottom = Math.min(this.height, y + height);
    for (let row = Math.max(0, y); row < bottom; row++) {
      const start = row * this.width + left;
      const end = start + length;
      if (pixel !== undefined && length > SHORT_RUN) pixels.fill(pixel, start, end);
      else for (let i = start; i < end; i++) pixels[i] = pixel ?? format.invert(pixels[i]);
    }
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
