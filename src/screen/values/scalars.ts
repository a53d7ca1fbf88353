// What a value stands for, however it arrived. This file also runs in the editor.
import { decodeText } from "../../input/decode-text";
import { derived, MANY_VALUES, markUnchanging } from "../../input/derived";
import { toNumber, toWord } from "../../input/fields";

export const MISSING_TEXT = "--";

/** Home Assistant's states for a sensor that does not answer, and NaN as MQTT carries it. */
const MISSING_WORDS: readonly unknown[] = ["unavailable", "unknown", "NaN"];
/** Python writes NaN and Infinity into JSON, which has neither. */
const STRING_OR_NOT_A_NUMBER = /"(?:[^"\\]|\\.)*"?|-?Infinity|NaN/g;
const LONGEST_MENDED = 262_144;
const LONGEST_TEXT_IN_BYTES = 4096;

/** Bytes count as text, as MQTT delivers it. */
export function stringIn(value: unknown): string | undefined {
  if (value instanceof Uint8Array && value.length <= LONGEST_TEXT_IN_BYTES) return decodeText(value);
  return ["string", "number", "boolean", "bigint"].includes(typeof value) ? String(value) : undefined;
}

/** To compare in any letter case. */
export function wordIn(value: unknown): string | undefined {
  return stringIn(value)?.trim().toLowerCase();
}

export function numberIn(value: unknown): number | undefined {
  return toNumber(value instanceof Uint8Array ? toWord(value) : value);
}

export function isMissing(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  if (value === undefined || value === null) return true;
  return MISSING_WORDS.includes(value instanceof Uint8Array ? stringIn(value)?.trim() : value);
}

/** An array, also a typed one or one that is still JSON text. */
export function listIn(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (ArrayBuffer.isView(value) && "length" in value && !(value instanceof Uint8Array))
    return Array.from(value as unknown as ArrayLike<unknown>);
  if (typeof value === "string" && value.length >= MANY_VALUES) return listInLongText(value);
  return typeof value === "number" ? undefined : derived(value, "list", () => listInJson(value));
}

function listInJson(value: unknown): unknown[] | undefined {
  const parsed = parseJson(value, "[");
  return Array.isArray(parsed) ? parsed : undefined;
}

/** A string cannot be marked as unchanging, so the last one is kept until the present task is over. */
let lastLongText: { readonly text: string; readonly list?: unknown[] } | undefined;

function listInLongText(text: string): unknown[] | undefined {
  if (lastLongText?.text === text) return lastLongText.list;
  const list = listInJson(text);
  if (list) markUnchanging(list);
  lastLongText = { text, list };
  queueMicrotask(() => (lastLongText = undefined));
  return list;
}

/** What a string or Buffer holds, if that is JSON that starts with the bracket. */
export function parseJson(value: unknown, bracket: "[" | "{"): unknown {
  const isBytes = value instanceof Uint8Array;
  const start = isBytes ? decodeText(value.subarray(0, 64)) : value;
  if (typeof start !== "string" || !start.trimStart().startsWith(bracket)) return undefined;
  const text = (isBytes ? decodeText(value) : start).trimStart();
  const parsed = tryParse(text);
  if (parsed !== undefined || text.length > LONGEST_MENDED) return parsed;
  return tryParse(text.replace(STRING_OR_NOT_A_NUMBER, (part) => (part.startsWith('"') ? part : "null")));
}

function tryParse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
