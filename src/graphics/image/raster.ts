import { InputError } from "../../input/errors";
import { MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS } from "../../input/limits";
import type { Size } from "../box";

/** A decoded picture, row by row: grey, RGB or RGBA, with a byte for each channel. */
export interface Raster extends Size {
  readonly channels: number;
  readonly data: Uint8Array;
}

/** One channel of a picture, such as its brightness, with a byte for each pixel. */
export interface Plane extends Size {
  readonly pixels: Uint8Array;
}

/** The limit of JPEG and GIF holds for all formats: decoders buffer many rows, so longer ones would cost gigabytes. */
const LONGEST_SIDE = 65_535;

export function checkByteCount(count: number, about = ""): void {
  if (count <= MAX_IMAGE_BYTES) return;
  throw new InputError(`The image has ${about}${count} bytes; the limit is ${MAX_IMAGE_BYTES / 2 ** 20} MB`);
}

export function checkSize({ width, height }: Size, frames = 1): void {
  const size = `${width}×${height} pixels${frames > 1 ? ` in each of ${frames} frames` : ""}`;
  if (!(width >= 1 && height >= 1)) throw new InputError(`The image has ${size}; it needs at least one`);
  if (width * height * frames > MAX_IMAGE_PIXELS) {
    throw new InputError(`The image has ${size}; the limit is ${MAX_IMAGE_PIXELS / 1e6} megapixels`);
  }
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new InputError(`The image has ${size}; the limit is ${LONGEST_SIDE} on each side`);
  }
}

export function damaged(format: string, reason: string): InputError {
  return new InputError(`The ${format} image cannot be read: ${reason}`);
}

export function cutOff(format: string): InputError {
  return damaged(format, "it is cut off; send the whole file");
}
