import {
  brightestChannelOf,
  brightnessOf,
  type Color,
  LIT,
  nearestLevel,
  type Rgb,
  type SolidColor,
  toRgb,
} from "./color";

/** A colour that the glass can show, in the form that its format stores. Only that format can interpret it. */
export type Pixel = number;

/** Pixels, row by row: brightnesses in bytes, or RGB565 colours in words. */
export type Pixels = Uint8Array | Uint16Array;

/** A part of a pixel that has a brightness of its own. Images are scaled and dithered one channel at a time. */
export interface Channel {
  /** How many brightnesses it can show: a power of two. */
  readonly levels: number;
  /** Which of red, green and blue it shows, counted from 0. Without it, it shows their luminance. */
  readonly primary?: number;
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
  /** The new pixels are dark. */
  createPixels(count: number): Pixels;
  /** The pixel nearest to a colour. */
  quantize(color: SolidColor): Pixel;
  colorOf(pixel: Pixel): SolidColor;
  /** The pixel nearest to `ink` laid over `ground`. Coverage runs from 0 for none of the ink to 255 for all. */
  blend(ground: SolidColor, ink: Color, coverage: number): Pixel;
  /** It flips the same bits in every pixel: those of `invert(0)`. */
  invert(pixel: Pixel): Pixel;
  /** Joins an array of tones for each channel, already on its levels. The result may be one of those arrays. */
  pack(tones: readonly Uint8Array[]): Pixels;
}

function mix(from: number, to: number, coverage: number): number {
  return from + ((to - from) * coverage) / LIT;
}

/** Glass of one colour. A pixel is its brightness: 0 or 255 with two levels, and a multiple of 17 with sixteen. */
class Monochrome implements PixelFormat {
  readonly channels: readonly Channel[];
  readonly hasGreys: boolean;

  constructor(
    readonly name: string,
    private readonly levels: number,
    private readonly brightnessOf: (color: SolidColor) => number,
  ) {
    this.channels = [{ levels }];
    this.hasGreys = levels > 2;
  }

  createPixels(count: number): Pixels {
    return new Uint8Array(count);
  }

  quantize(color: SolidColor): Pixel {
    return nearestLevel(this.brightnessOf(color), this.levels);
  }

  colorOf(pixel: Pixel): SolidColor {
    return pixel;
  }

  blend(ground: SolidColor, ink: Color, coverage: number): Pixel {
    const from = this.brightnessOf(ground);
    const to = ink === "invert" ? LIT - from : this.brightnessOf(ink);
    return nearestLevel(mix(from, to, coverage), this.levels);
  }

  invert(pixel: Pixel): Pixel {
    return LIT - pixel;
  }

  pack([brightnesses]: readonly Uint8Array[]): Pixels {
    return brightnesses;
  }
}

/** Each level becomes a byte by repeating its top bits, so that the highest is 255. */
function widen(pixel: Pixel): Rgb {
  const red = pixel >> 11;
  const green = (pixel >> 5) & 63;
  const blue = pixel & 31;
  return {
    red: (red << 3) | (red >> 2),
    green: (green << 2) | (green >> 4),
    blue: (blue << 3) | (blue >> 2),
  };
}

function opposite({ red, green, blue }: Rgb): Rgb {
  return { red: LIT - red, green: LIT - green, blue: LIT - blue };
}

function level(tone: number, highest: number): number {
  return Math.round((tone * highest) / LIT);
}

function narrow(red: number, green: number, blue: number): Pixel {
  return (level(red, 31) << 11) | (level(green, 63) << 5) | level(blue, 31);
}

/** Colour glass. A pixel is five bits of red, six of green and five of blue, from the top down. */
export const RGB565: PixelFormat = {
  name: "RGB565",
  channels: [
    { levels: 32, primary: 0 },
    { levels: 64, primary: 1 },
    { levels: 32, primary: 2 },
  ],
  hasGreys: true,
  createPixels: (count) => new Uint16Array(count),
  quantize(color) {
    const { red, green, blue } = toRgb(color);
    return narrow(red, green, blue);
  },
  colorOf: widen,
  blend(ground, ink, coverage) {
    const from = toRgb(ground);
    const to = ink === "invert" ? opposite(from) : toRgb(ink);
    return narrow(
      mix(from.red, to.red, coverage),
      mix(from.green, to.green, coverage),
      mix(from.blue, to.blue, coverage),
    );
  },
  invert: (pixel) => pixel ^ 0xffff,
  pack([reds, greens, blues]) {
    const pixels = new Uint16Array(reds.length);
    for (let i = 0; i < pixels.length; i++)
      pixels[i] = ((reds[i] >> 3) << 11) | ((greens[i] >> 2) << 5) | (blues[i] >> 3);
    return pixels;
  },
};

/** A colour is lit if its brightest channel is. By their luminance, full red and blue would be dark. */
export const ONE_BIT: PixelFormat = new Monochrome("one bit", 2, brightestChannelOf);
export const SIXTEEN_GREYS: PixelFormat = new Monochrome("16 greys", 16, brightnessOf);

export const PIXEL_FORMATS: Readonly<Record<string, PixelFormat>> = Object.fromEntries(
  [ONE_BIT, SIXTEEN_GREYS, RGB565].map((format) => [format.name, format]),
);

export const hasColors = (format: PixelFormat): boolean => format.channels.length > 1;

/** Pixels as other programs take them: a byte of brightness each, or three of red, green and blue. */
export function toBytes(pixels: Pixels): { channels: 1 | 3; data: Uint8Array } {
  if (pixels instanceof Uint8Array) return { channels: 1, data: pixels };
  const data = new Uint8Array(3 * pixels.length);
  pixels.forEach((pixel, i) => {
    ({ red: data[3 * i], green: data[3 * i + 1], blue: data[3 * i + 2] } = widen(pixel));
  });
  return { channels: 3, data };
}
