// This file also runs in the editor.
import { wrongValue } from "../../input/errors";
import { type Reader, toWord } from "../../input/fields";
import type { Size } from "../box";

/** Small to large. Each is named after its character cell. */
export const BUILT_IN_FONTS = [
  "4x6",
  "5x7",
  "5x8",
  "6x10",
  "6x12",
  "6x13",
  "7x13",
  "7x14",
  "9x15",
  "8x16",
  "9x18",
  "10x20",
  "12x24",
  "16x32",
  "24x48",
  "32x64",
] as const;

export type FontName = (typeof BUILT_IN_FONTS)[number];

export function isBuiltIn(name: string): name is FontName {
  return (BUILT_IN_FONTS as readonly string[]).includes(name);
}

export function cellOf(name: FontName): Size {
  const [width, height] = name.split("x").map(Number);
  return { width, height };
}

/** A built-in name, "auto", or anything that looks like the path of a file. */
export const font: Reader<string> = (value, name) => {
  const word = toWord(value) ?? "";
  if (word === "auto" || isBuiltIn(word)) return word;
  if (typeof value === "string" && /[/\\]|\.(ttf|otf|ttc|bdf)$/.test(word)) return value.trim();
  throw wrongValue(name, value, `one of ${BUILT_IN_FONTS.join(", ")}, auto, or a TTF, OTF or BDF file`);
};
