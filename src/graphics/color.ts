import { wrongValue } from "../input/errors";
import { type Reader, toNumber, toWord } from "../input/fields";

/** How many brightness levels a pixel has. */
export type Levels = 2 | 16;

/** A brightness from 0 (dark) to 255 (fully lit), or the opposite of what is there. */
export type Color = number | "invert";

export const DARK = 0;
export const LIT = 255;

/** The nearest brightness that the glass can show: 0 or 255, or a multiple of 17 on grey glass. */
export function quantize(brightness: number, levels: Levels): number {
  const step = LIT / (levels - 1);
  return Math.round(brightness / step) * step;
}

/** The brightness of an sRGB colour, by the weights of Rec. 709. A grey keeps its value. */
export function luminance(red: number, green: number, blue: number): number {
  return (54 * red + 183 * green + 19 * blue + 128) >> 8;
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
  const found = NAMED.get(word) ?? fromHex(word);
  if (found !== undefined) return found;
  throw wrongValue(name, value, 'a number from 0 to 1, true, false, "white", "black", "invert" or "#888"');
};

function fromHex(word = ""): number | undefined {
  if (!/^#([\da-f]{3}){1,2}$/.test(word)) return undefined;
  const digits = word.length === 4 ? word.slice(1).replace(/./g, "$&$&") : word.slice(1);
  const rgb = parseInt(digits, 16);
  return luminance(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
}
