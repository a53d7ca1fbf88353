// Readers for settings and payload fields. The editor validates its forms with the same ones.
import { wrongValue } from "./errors";
import { MAX_COORDINATE, MAX_SECONDS } from "./limits";

/** Turns what a user wrote into a value, or throws an InputError that says what would be right. */
export interface Reader<T> {
  (value: unknown, name: string): T;
  /** Tells a form which control to offer. A list holds the words of a choice. Where it is not set, any text may do. */
  readonly takes?: "flag" | "number" | readonly string[];
}
export type Fields = Record<string, Reader<unknown>>;
export type Values<F extends Fields> = { [Name in keyof F]: ReturnType<F[Name]> };
/** Fields as a flow file holds them: any may be missing, and the editor saves numbers as strings. */
export type Saved<F extends Fields> = { [Name in keyof F]?: string | number | boolean };

export function isUnset(value: unknown): value is undefined | "" {
  return value === undefined || value === "";
}

/** Whether the value is an object of named fields, also one from a function node's sandbox. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Marks a reader with what it takes. */
export function taking<T>(takes: Reader<T>["takes"], read: Reader<T>): Reader<T> {
  return Object.assign(read, { takes });
}

export function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return withDefault<T | undefined>(read, undefined);
}

export function withDefault<T>(read: Reader<T>, fallback: NoInfer<T>): Reader<T> {
  return taking(read.takes, (value, name) => (isUnset(value) ? fallback : read(value, name)));
}

const NUMERIC = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The finite number that a number or a decimal string stands for. */
export function toNumber(value: unknown): number | undefined {
  const parsed = typeof value === "string" && NUMERIC.test(value.trim()) ? Number(value) : value;
  return typeof parsed === "number" && Number.isFinite(parsed) ? parsed : undefined;
}

/** The number that a word in lower case gives in hex: `0xcf`, `cfh`, or `cf` where a letter shows the base. */
export function toHexNumber(word: string): number | undefined {
  const digits = /^(?:0x([\da-f]+)|([\da-f]{2,3})h|([a-f][\da-f]|\d[a-f]))$/.exec(word)?.slice(1).join("");
  return digits ? parseInt(digits, 16) : undefined;
}

export function number(min = -Infinity, max = Infinity): Reader<number> {
  const expected = Number.isFinite(max) ? `a number from ${min} to ${max}` : "a number";
  return taking("number", (value, name) => {
    const parsed = toNumber(value);
    if (parsed === undefined || parsed < min || parsed > max) throw wrongValue(name, value, expected);
    return parsed;
  });
}

/** Fractions are rounded. */
export function rounded(min: number, max: number): Reader<number> {
  const read = number(min, max);
  return taking("number", (value, name) => Math.round(read(value, name)) + 0);
}

/** Fractions are refused: for pins, buses and the like, where the nearest number is no answer. */
export function whole(min: number, max: number): Reader<number> {
  return taking("number", (value, name) => {
    const parsed = toNumber(value);
    if (parsed !== undefined && Number.isInteger(parsed) && parsed >= min && parsed <= max) return parsed;
    throw wrongValue(name, value, `a whole number from ${min} to ${max}`);
  });
}

export const coordinate = rounded(-MAX_COORDINATE, MAX_COORDINATE);
export const extent = rounded(0, MAX_COORDINATE);
export const seconds = number(0, MAX_SECONDS);

/** A short value as a word to look up: trimmed and in lower case. Bytes count as text, as MQTT delivers them. */
export function toWord(value: unknown): string | undefined {
  if (value instanceof Uint8Array && value.length <= 64) return toWord(new TextDecoder().decode(value));
  const isScalar = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isScalar ? String(value).trim().toLowerCase() : undefined;
}

/** One of the given words, in any letter case. */
export function choice<const Word extends string>(words: readonly Word[]): Reader<Word> {
  return taking(words, (value, name) => {
    const given = toWord(value);
    const found = words.find((word) => word.toLowerCase() === given);
    if (found === undefined) throw wrongValue(name, value, `one of ${words.join(", ")}`);
    return found;
  });
}

export const flag: Reader<boolean> = taking("flag", (value, name) => {
  const word = toWord(value);
  if (word === "true" || word === "1") return true;
  if (word === "false" || word === "0") return false;
  throw wrongValue(name, value, "true or false");
});

export const text: Reader<string> = (value, name) => {
  if (typeof value === "string") return value;
  if (typeof value === "number" && Number.isFinite(value)) return String(value);
  throw wrongValue(name, value, "a string");
};

export function readFields<F extends Fields>(fields: F, source: object): Values<F> {
  const given = source as Record<string, unknown>;
  const values: Record<string, unknown> = {};
  for (const name in fields) values[name] = fields[name](given[name], name);
  return values as Values<F>;
}

/** The settings, with those fields replaced that the payload sets. JSON has only null to say "not set". */
export function overrideFields<F extends Fields>(
  fields: F,
  settings: Values<F>,
  payload: Record<string, unknown> | undefined,
): Values<F> {
  if (!payload) return settings;
  const values: Record<string, unknown> = { ...settings };
  for (const name in fields) {
    if (!isUnset(payload[name] ?? undefined)) values[name] = fields[name](payload[name], name);
  }
  return values as Values<F>;
}
