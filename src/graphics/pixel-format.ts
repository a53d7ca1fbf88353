import { brightnessOf, type Color, LIT, luminance, nearestLevel, type SolidColor } from "./color";

/** A colour that the glass can show, in the form that its format stores. Only that format can interpret it. */
export type Pixel = number;

/** Pixels, row by row. */
export type Pixels = Uint8Array;

/** A part of a pixel that has a brightness of its own. Images are scaled and dithered one channel at a time. */
export interface Channel {
  /** How many brightnesses it can show: a power of two. */
  readonly levels: number;
  /** Its brightness in an sRGB colour. All four run from 0 to 255. */
  toneOf(red: number, green: number, blue: number): number;
}

/**
 * What a kind of glass can show. Drawing code carries colours as the user gave them and copies pixels without looking
 * into them. Whenever a colour has to become a pixel, or a pixel has to change, it asks the screen's format.
 */
export interface PixelFormat {
  /** Its key in `PIXEL_FORMATS`, by which a worker thread finds it. */
  readonly name: string;
  readonly channels: readonly Channel[];
  /** Whether there is anything between dark and lit. If not, drawings use outlines and patterns instead. */
  readonly hasGreys: boolean;
  /** They start dark. */
  createPixels(count: number): Pixels;
  /** The pixel nearest to a colour. */
  quantize(color: SolidColor): Pixel;
  colorOf(pixel: Pixel): SolidColor;
  /** The pixel nearest to `ink` laid over `ground`. Coverage runs from 0 for none of the ink to 255 for all. */
  blend(ground: SolidColor, ink: Color, coverage: number): Pixel;
  invert(pixel: Pixel): Pixel;
  /** Joins an array of tones for each channel, already on its levels. The result may be one of those arrays. */
  pack(tones: readonly Uint8Array[]): Pixels;
}

/** Glass of one colour. A pixel is its brightness: 0 or 255 with two levels, and a multiple of 17 with sixteen. */
class Monochrome implements PixelFormat {
  readonly channels: readonly Channel[];
  readonly hasGreys: boolean;

  constructor(
    readonly name: string,
    private readonly levels: number,
  ) {
    this.channels = [{ levels, toneOf: luminance }];
    this.hasGreys = levels > 2;
  }

  createPixels(count: number): Pixels {
    return new Uint8Array(count);
  }

  quantize(color: SolidColor): Pixel {
    return nearestLevel(brightnessOf(color), this.levels);
  }

  colorOf(pixel: Pixel): SolidColor {
    return pixel;
  }

  blend(ground: SolidColor, ink: Color, coverage: number): Pixel {
    const from = brightnessOf(ground);
    const to = ink === "invert" ? LIT - from : brightnessOf(ink);
    return nearestLevel(from + ((to - from) * coverage) / LIT, this.levels);
  }

  invert(pixel: Pixel): Pixel {
    return LIT - pixel;
  }

  pack([brightnesses]: readonly Uint8Array[]): Pixels {
    return brightnesses;
  }
}

export const ONE_BIT: PixelFormat = new Monochrome("one bit", 2);
export const SIXTEEN_GREYS: PixelFormat = new Monochrome("16 greys", 16);

export const PIXEL_FORMATS: Readonly<Record<string, PixelFormat>> = Object.fromEntries(
  [ONE_BIT, SIXTEEN_GREYS].map((format) => [format.name, format]),
);
