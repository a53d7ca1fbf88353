import type * as Pngjs from "pngjs";
import { library } from "../../system/library";
import type { Size } from "../box";

export const loadPngjs = library<typeof Pngjs>("pngjs");

const GREY = 0;
const NO_FILTER = 0;

/** A picture of one byte a pixel as a grey PNG file. */
export function encodePng({ width, height, pixels }: Size & { readonly pixels: Uint8Array }): Buffer {
  const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
  // pngjs reads no more of a PNG object than this.
  const png = { width, height, data } as Pngjs.PNG;
  return loadPngjs().PNG.sync.write(png, {
    colorType: GREY,
    inputColorType: GREY,
    inputHasAlpha: false,
    filterType: NO_FILTER,
    deflateStrategy: 0,
  });
}
