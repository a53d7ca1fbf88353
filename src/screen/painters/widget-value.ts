// Reads what a widget is to show from a payload.
import { wrongValue } from "../../input/errors";
import { isRecord, toNumber, toWord } from "../../input/fields";
import { unwrap, type Unwrapped } from "../../input/payload";
import type { WidgetSettings } from "../fields/widget";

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

const numberIn = (value: unknown): number | undefined =>
  toNumber(value instanceof Uint8Array ? toWord(value) : value);

export function readNumber(value: unknown): number {
  const found = numberIn(value);
  if (found === undefined) throw wrongValue("value", value, "a number");
  return found;
}

export function readChartValues(value: unknown): number | number[] {
  const isTypedList = ArrayBuffer.isView(value) && "length" in value && !(value instanceof Uint8Array);
  if (!Array.isArray(value) && !isTypedList) {
    const found = numberIn(value);
    if (found === undefined) throw wrongValue("value", value, "a number or an array of numbers");
    return found;
  }
  const values: number[] = [];
  for (const item of value as Iterable<unknown>) {
    const found = numberIn(item);
    if (found === undefined) throw wrongValue(`value[${values.length}]`, item, "a number");
    values.push(found);
  }
  return values;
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
