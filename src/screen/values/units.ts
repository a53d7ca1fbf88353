// Writes quantities in the unit that suits their size. This file also runs in the editor.
import type { Conventions } from "./scope";

const SI_PREFIXES = ["p", "n", "µ", "m", "", "k", "M", "G", "T", "P"];
const NO_PREFIX = SI_PREFIXES.indexOf("");
const BYTE_UNITS = ["B", "KB", "MB", "GB", "TB", "PB"];

/** Takes off the error of binary arithmetic, which would turn an exact half into a little less. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

export function withSiPrefix(value: number, unit: string, conventions: Conventions): string {
  // Rounding comes first, so that 999.6 becomes 1 k and not 1000.
  const size = Math.abs(Number(conventions.english.number(value, ["significant", 3])));
  const power = size === 0 ? 0 : Math.floor(Math.log10(size) / 3);
  const index = Math.max(0, Math.min(SI_PREFIXES.length - 1, NO_PREFIX + power));
  const digits = conventions.number(tidy(value / 1000 ** (index - NO_PREFIX)), ["significant", 3]);
  return `${digits} ${SI_PREFIXES[index]}${unit}`.trimEnd();
}

export function asBytes(count: number, conventions: Conventions): string {
  let index = 0;
  let value = count;
  for (; Math.round(Math.abs(value)) >= 1024 && index < BYTE_UNITS.length - 1; index++) value /= 1024;
  const decimals = index > 0 && Math.abs(value) < 10 ? 1 : 0;
  return `${conventions.number(value, ["at most", decimals])} ${BYTE_UNITS[index]}`;
}

const pad = (value: number): string => String(value).padStart(2, "0");

/** In its two largest units, or as a clock shows it. */
export function asDuration(seconds: number, asClock = false): string {
  const whole = Math.floor(Math.abs(seconds));
  const sign = seconds < 0 && whole > 0 ? "-" : "";
  const [hours, minutes, rest] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  if (asClock) return `${sign}${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(rest)}`;
  if (hours >= 24) return `${sign}${Math.floor(hours / 24)}d ${pad(hours % 24)}h`;
  if (hours > 0) return `${sign}${hours}h ${pad(minutes)}m`;
  return minutes > 0 ? `${sign}${minutes}m ${pad(rest)}s` : `${sign}${rest}s`;
}
