// What a value stands for, however it arrived. This file also runs in the editor.
import { toNumber, toWord } from "../../input/fields";

export const MISSING_TEXT = "--";

/** Home Assistant's states for a sensor that does not answer, and NaN as MQTT carries it. */
const MISSING_WORDS: readonly unknown[] = ["unavailable", "unknown", "NaN"];
const LONGEST_TEXT_IN_BYTES = 4096;

/** Bytes count as text, as MQTT delivers it. */
export function stringIn(value: unknown): string | undefined {
  if (value instanceof Uint8Array && value.length <= LONGEST_TEXT_IN_BYTES)
    return new TextDecoder().decode(value);
  return ["string", "number", "boolean", "bigint"].includes(typeof value) ? String(value) : undefined;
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
  const parsed = parseJson(value, "[");
  return Array.isArray(parsed) ? parsed : undefined;
}

/** What a string or Buffer holds, if that is JSON that starts with the bracket. */
export function parseJson(value: unknown, bracket: "[" | "{"): unknown {
  const isBytes = value instanceof Uint8Array;
  const start = isBytes ? new TextDecoder().decode(value.subarray(0, 64)) : value;
  if (typeof start !== "string" || !start.trimStart().startsWith(bracket)) return undefined;
  try {
    return JSON.parse(isBytes ? new TextDecoder().decode(value) : start.trimStart());
  } catch {
    return undefined;
  }
}
