import type { PackerOptions, PNGWithMetadata } from "pngjs";
import { library } from "../../system/library";
import type { Size } from "../box";
import { asBuffer } from "./bytes";
import type { Plane } from "./raster";

/** The part of pngjs that is used. Its own types ask for a whole PNG stream where three fields are read. */
interface Pngjs {
  readonly PNG: {
    readonly sync: {
      read(file: Buffer): PNGWithMetadata;
      write(picture: Size & { data: Buffer }, options: PackerOptions): Buffer;
    };
  };
}

export const loadPngjs = library<Pngjs>("pngjs");

const GREY: PackerOptions = {
  colorType: 0,
  inputColorType: 0,
  inputHasAlpha: false,
  // Filters and run-length coding, the defaults, are slower and do worse on text and dither patterns.
  filterType: 0,
  deflateStrategy: 0,
};

/** A picture of one byte a pixel as a grey PNG file. */
export function encodePng({ width, height, pixels }: Plane): Buffer {
  return loadPngjs().PNG.sync.write({ width, height, data: asBuffer(pixels) }, GREY);
}
