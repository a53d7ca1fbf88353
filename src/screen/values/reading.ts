// Numbers as sensors and people write them: "48%", "21.5 °C", "21,5". This file also runs in the editor.
import { numberIn, stringIn } from "./scalars";

const LONGEST_READING = 64;
/** A unit has no digit but that of m2 or m3. So neither "12:30" nor "1h 02m" is taken for its first number. */
const WITH_UNIT = /^([+\-−]?)(?!0x)(\d[\d.,]*|[.,]\d+)\s*(?:[^\d\s.,:+\-−]\D{0,15}(?:(?<=m)[23])?)?$/i;
const GROUPED_BY_COMMAS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPED_BY_POINTS = /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;
const THOUSANDS_OR_FRACTION = /^[1-9]\d{0,2},\d{3}$/;

function partsOf(value: unknown): { sign: number; digits: string } | undefined {
  const text = stringIn(value)?.trim() ?? "";
  const parts = text.length <= LONGEST_READING && WITH_UNIT.exec(text);
  return parts ? { sign: parts[1] === "" || parts[1] === "+" ? 1 : -1, digits: parts[2] } : undefined;
}

/** Whether it is like "1,234", which is a thousand times as much in London as in Berlin. */
export function isAmbiguous(value: unknown): boolean {
  return THOUSANDS_OR_FRACTION.test(partsOf(value)?.digits ?? "");
}

/** The number, as it is written: a unit is dropped, and never converted. */
export function readingIn(value: unknown): number | undefined {
  const plain = numberIn(value);
  if (plain !== undefined) return plain;
  const parts = partsOf(value);
  if (!parts || THOUSANDS_OR_FRACTION.test(parts.digits)) return undefined;
  const { sign, digits } = parts;
  const size =
    numberIn(digits.replace(",", ".")) ??
    (GROUPED_BY_COMMAS.test(digits) ? numberIn(digits.replaceAll(",", "")) : undefined) ??
    (GROUPED_BY_POINTS.test(digits) ? numberIn(digits.replaceAll(".", "").replace(",", ".")) : undefined);
  return size === undefined ? undefined : sign * size + 0;
}
