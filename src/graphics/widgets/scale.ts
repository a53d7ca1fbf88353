// A number on a scale, and how it is written.
import { withDecimals } from "../../input/decimals";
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
/** Any two numbers differ within so many. */
const MOST_DIGITS = 17;

/** Without `decimals`, about three digits are kept, and all that stand before the point. */
export function formatNumber(value: number, decimals?: number): string {
  const size = Math.abs(value);
  if (size >= LARGEST_WRITTEN_OUT) return value.toExponential(1).replace("+", "");
  if (decimals !== undefined) return withDecimals(value, decimals);
  return String(Number(withDecimals(value, size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3)));
}

/** The room for a number without fixed decimals: three digits and a point. */
const USUAL_COLUMNS = 4;

/** The two ends of a scale, with as many more digits as it takes to tell them apart. */
export function formatEnds(range: Range, decimals?: number): [high: string, low: string] {
  // A flat line lies in the middle, of a scale that reaches equally far above and below it.
  const margin = range.min < range.max ? 0 : Math.max(1, Math.abs(range.min) / LARGEST_WRITTEN_OUT);
  const [min, max] = [range.min - margin, range.max + margin];
  let ends = [max, min].map((end) => formatNumber(end, decimals));
  for (let digits = 1; ends[0] === ends[1] && digits <= MOST_DIGITS; digits++) {
    const isExtreme = Math.abs(max) >= LARGEST_WRITTEN_OUT || max - min < 1 / LARGEST_WRITTEN_OUT;
    ends = [max, min].map((end) =>
      isExtreme ? end.toExponential(digits).replace("+", "") : withDecimals(end, digits),
    );
  }
  return [ends[0], ends[1]];
}

/** A value that is missing shows as two dashes. */
export function readoutOf(
  value: number | undefined,
  range: Range,
  { unit, decimals }: NumberFormat,
): Readout {
  const digits = value === undefined || Number.isNaN(value) ? "--" : formatNumber(value, decimals);
  const ends = [range.min, range.max].map((end) => formatNumber(end, decimals));
  const least = decimals === undefined ? USUAL_COLUMNS : 0;
  return { digits, unit, columns: Math.max(least, digits.length, ...ends.map((end) => end.length)) };
}
