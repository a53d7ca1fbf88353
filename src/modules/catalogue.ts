import { COLOR_MODULES } from "./color-modules";
import { DATASHEET_MODULES } from "./datasheet-modules";
import { GREY_MODULES } from "./grey-modules";
import type { Module } from "./module";
import { ONE_BIT_MODULES } from "./one-bit-modules";

export const CATALOGUE: readonly Module[] = [
  ...ONE_BIT_MODULES,
  ...GREY_MODULES,
  ...COLOR_MODULES,
  ...DATASHEET_MODULES,
];

export const DEFAULT_MODULE = "ssd1306-128x64";
export const CUSTOM_MODULE = "custom";
