import { wrongValue } from "../input/errors";
import { type Reader, toNumber, toWord } from "../input/fields";
import defer * as css from "./css-color";

/** An sRGB colour. Each part runs from 0 to 255. */
export interface Rgb {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

/** A number is a grey, from 0 (dark) to 255 (fully lit). */
export type SolidColor = number | Rgb;

/** A colour as the user gave it, whatever the glass can show. "invert" is the opposite of what is there. */
export type Color = SolidColor | "invert";

export const DARK = 0;
export const LIT = 255;

/** The nearest of so many evenly spaced brightnesses. */
export function nearestLevel(brightness: number, levels: number): number {
  const step = LIT / (levels - 1);
  return Math.round(brightness / step) * step;
}

/** The brightness of an sRGB colour, by the weights of Rec. 709. A grey keeps its value. */
export function luminance(red: number, green: number, blue: number): number {
  return (54 * red + 183 * green + 19 * blue + 128) >> 8;
}

export function brightnessOf(color: SolidColor): number {
  return typeof color === "number" ? color : luminance(color.red, color.green, color.blue);
}

export function brightestChannelOf(color: SolidColor): number {
  return typeof color === "number" ? color : Math.max(color.red, color.green, color.blue);
}

export function toRgb(color: SolidColor): Rgb {
  return typeof color === "number" ? { red: color, green: color, blue: color } : color;
}

const NAMED = new Map<string | undefined, Color>([
  ["white", LIT],
  ["true", LIT],
  ["black", DARK],
  ["false", DARK],
  ["invert", "invert"],
]);

export const color: Reader<Color> = (value, name) => {
  const fraction = toNumber(value);
  if (fraction !== undefined && fraction >= 0) return Math.round(Math.min(fraction, 1) * LIT);
  const word = toWord(value);
  const found = NAMED.get(word) ?? css.parseColor(word);
  if (found !== undefined) return found;
  throw wrongValue(
    name,
    value,
    'a number from 0 to 1, true, false, "invert" or an opaque CSS colour such as "red" or "#888"',
  );
};
