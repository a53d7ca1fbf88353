// Reads what a widget is to show from a payload.
import { derived } from "../../input/derived";
import { describe, wrongField, wrongValue } from "../../input/errors";
import { isRecord, toNumber, toWord } from "../../input/fields";
import { unwrap, type Unwrapped } from "../../input/payload";
import type { WidgetSettings } from "../fields/widget";
import { isAmbiguous, readingIn } from "../values/reading";
import { isMissing, listIn, stringIn } from "../values/scalars";

export function unwrapValue(payload: unknown, { kind, icon }: WidgetSettings, locked: boolean): Unwrapped {
  // node-red-contrib-oled sends these two kinds their percentage as p.
  const isLegacy = (kind === "battery" || kind === "signal") && isRecord(payload) && !("value" in payload);
  const unwrapped = unwrap(payload, isLegacy ? "p" : "value", locked);
  if (kind !== "icon" || icon === undefined) return unwrapped;
  // To a fixed icon, a plain payload is a trigger, and so is a reading on its way to another widget.
  const { value, overrides } = unwrapped;
  if (!overrides || (!isName(value) && !("kind" in overrides || "icon" in overrides))) return { value: icon };
  return unwrapped;
}

const isName = (value: unknown): boolean => typeof value === "string" && toNumber(value) === undefined;

export function readNumber(value: unknown, name = "value", expected = "a number"): number {
  const found = readingIn(value);
  if (found !== undefined) return found;
  if (!isAmbiguous(value)) throw wrongValue(name, value, expected);
  const digits = /\d+,\d+/.exec(stringIn(value) ?? "")?.[0] ?? "";
  throw wrongField(
    name,
    `${name} ${describe(stringIn(value))} is ambiguous: send it as ${digits.replace(",", "")} or ${digits.replace(",", ".")}`,
  );
}

/** Whether a sensor says that it has no reading. A payload that is not there at all is a mistake instead. */
export function isNoReading(value: unknown): boolean {
  return value !== undefined && isMissing(value);
}

/** A missing value is NaN, which leaves a gap. */
export function readChartValues(value: unknown): number | readonly number[] {
  const list = listIn(value);
  if (list) return readPoints(list);
  return isNoReading(value) ? NaN : readNumber(value, "value", "a number or an array of numbers");
}

export function readPoints(list: readonly unknown[]): readonly number[] {
  const readPoint = (point: unknown, index: number): number =>
    isNoReading(point) ? NaN : (readingIn(point) ?? readNumber(point, `value[${index}]`));
  return derived(list, "points", () => Array.from(list, readPoint));
}

export function readIconName(value: unknown): string {
  const name = value instanceof Uint8Array ? toWord(value) : value;
  if (typeof name !== "string" || !name)
    throw wrongValue("value", value, 'the name of an icon, such as "wifi"');
  return name;
}

export function readQrContent(value: unknown): string | Uint8Array {
  const content = typeof value === "number" && Number.isFinite(value) ? String(value) : value;
  if ((typeof content === "string" || content instanceof Uint8Array) && content.length > 0) return content;
  throw wrongValue("value", value, "the text for a QR code");
}
