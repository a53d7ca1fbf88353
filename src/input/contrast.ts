import { wrongValue } from "./errors";
import { type Reader, toHexNumber, toNumber, toWord } from "./fields";

export type Contrast = number | "normal" | "dim" | "night";

const NAMED = new Map<string, Contrast>([
  ["true", "dim"],
  ["dim", "dim"],
  ["false", "normal"],
  ["normal", "normal"],
  ["night", "night"],
]);

export const contrast: Reader<Contrast> = (value, name) => {
  const word = toWord(value) ?? "";
  const named = NAMED.get(word);
  if (named) return named;
  const level = word.endsWith("%")
    ? ((toNumber(word.slice(0, -1)) ?? NaN) * 255) / 100
    : (toNumber(word) ?? (word.startsWith("0x") ? toHexNumber(word) : undefined));
  if (level !== undefined && level >= 0 && level <= 255) return Math.round(level);
  throw wrongValue(name, value, '0 to 255, "0%" to "100%", true (dim), "night" or false (normal)');
};
