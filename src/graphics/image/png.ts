import type { PackerOptions, PNGWithMetadata } from "pngjs";
import { library } from "../../system/library";
import type { Size } from "../box";
import { type Pixels, toBytes } from "../pixel-format";
import { asBuffer } from "./bytes";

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

const COLOR_TYPE_OF_CHANNELS = { 1: 0, 3: 2 } as const;

const OPAQUE: PackerOptions = {
  inputHasAlpha: false,
  // Filters and run-length coding, the defaults, are slower and do worse on text and dither patterns.
  filterType: 0,
  deflateStrategy: 0,
};

/** A picture as a PNG file, in grey or in colour as its pixels are. */
export function encodePng({ width, height, pixels }: Size & { readonly pixels: Pixels }): Buffer {
  const { channels, data } = toBytes(pixels);
  const colorType = COLOR_TYPE_OF_CHANNELS[channels];
  const options = { ...OPAQUE, colorType, inputColorType: colorType };
  return loadPngjs().PNG.sync.write({ width, height, data: asBuffer(data) }, options);
}
