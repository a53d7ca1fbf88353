// A number on a scale, and how it is written.
import { InputError } from "../../input/errors";

export interface Range {
  readonly min: number;
  readonly max: number;
}

export interface NumberFormat {
  readonly unit: string;
  readonly decimals?: number;
}

/** A number as it is written in a widget. */
export interface Readout {
  readonly digits: string;
  readonly unit: string;
  /** How many characters to keep free for the digits, so that the layout holds still while the value changes. */
  readonly columns: number;
}

export interface Reading {
  /** From 0 at the scale's start to 1 at its end. */
  readonly fraction: number;
  readonly readout?: Readout;
}

export function checkRange({ min, max }: Partial<Range>): void {
  if (min !== undefined && max !== undefined && min >= max) {
    throw new InputError(`min must be less than max, but min is ${min} and max is ${max}`);
  }
}

/** Where a value lies in a range, clamped. A range without length has every value in its middle. */
export function fractionOf(value: number, { min, max }: Range): number {
  // Halves, because the difference of two finite numbers can overflow.
  const length = max / 2 - min / 2;
  return length > 0 ? Math.max(0, Math.min(1, (value / 2 - min / 2) / length)) : 0.5;
}

const LARGEST_WRITTEN_OUT = 1e9;

/** Without `decimals`, about three digits are kept, and all that stand before the point. */
export function formatNumber(value: number, decimals?: number): string {
  const size = Math.abs(value);
  if (size >= LARGEST_WRITTEN_OUT) return value.toExponential(1).replace("+", "");
  if (decimals !== undefined) return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
  return String(Number(value.toFixed(size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3)));
}

/** The room for a number without fixed decimals: three digits and a point. */
const USUAL_COLUMNS = 4;

export function readoutOf(value: number, range: Range, { unit, decimals }: NumberFormat): Readout {
  const [digits, ...ends] = [value, range.min, range.max].map((each) => formatNumber(each, decimals));
  const least = decimals === undefined ? USUAL_COLUMNS : 0;
  return { digits, unit, columns: Math.max(least, digits.length, ...ends.map((end) => end.length)) };
}
