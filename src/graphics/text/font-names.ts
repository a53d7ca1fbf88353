// This file also runs in the editor.
import { wrongValue } from "../../input/errors";
import { type Reader, toWord } from "../../input/fields";
import type { Size } from "../box";

/** Small to large. Each is named after its character cell. */
export const FIXED_FONTS = [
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

/** The proportional fonts, small to large. Each is named after its size in pixels. */
export const SANS_FONTS = ["sans-8", "sans-11", "sans-14", "sans-18", "sans-25", "sans-34"] as const;

export type FixedFontName = (typeof FIXED_FONTS)[number];
export type RegularSansName = (typeof SANS_FONTS)[number];
export type SansFontName = RegularSansName | `${RegularSansName}-bold`;
export type FontName = FixedFontName | SansFontName;

export const BUILT_IN_FONTS: readonly FontName[] = [
  ...FIXED_FONTS,
  ...SANS_FONTS.flatMap((name) => [name, `${name}-bold`] as const),
];

/** Each stands for the largest font of its family that fits. */
const AUTO_FONTS = ["auto", "sans-auto"] as const;

export type AutoFontName = (typeof AUTO_FONTS)[number];

const SANS_LINE_HEIGHTS: Record<RegularSansName, number> = {
  "sans-8": 9,
  "sans-11": 12,
  "sans-14": 16,
  "sans-18": 20,
  "sans-25": 27,
  "sans-34": 35,
};

export function isBuiltIn(name: string): name is FontName {
  return (BUILT_IN_FONTS as readonly string[]).includes(name);
}

export function isAuto(name: string): name is AutoFontName {
  return (AUTO_FONTS as readonly string[]).includes(name);
}

export function isSans(name: FontName): name is SansFontName {
  return name.startsWith("sans-");
}

export function regularOf(name: SansFontName): RegularSansName {
  return name.replace("-bold", "") as RegularSansName;
}

export function cellOf(name: FixedFontName): Size {
  const [width, height] = name.split("x").map(Number);
  return { width, height };
}

/** Known without loading the font. */
export function lineHeightOf(name: FontName): number {
  return isSans(name) ? SANS_LINE_HEIGHTS[regularOf(name)] : cellOf(name).height;
}

/** A built-in name, one that chooses among those, or anything that looks like the path of a file. */
export const font: Reader<string> = (value, name) => {
  const word = toWord(value) ?? "";
  if (isAuto(word) || isBuiltIn(word)) return word;
  if (typeof value === "string" && /[/\\]|\.(ttf|otf|ttc|otb|woff|bdf)$/.test(word)) return value.trim();
  const names = `${FIXED_FONTS.join(", ")}, auto, ${SANS_FONTS.join(", ")} (each also with -bold), sans-auto`;
  throw wrongValue(name, value, `one of ${names}, or a TTF, OTF or BDF file`);
};
