// The text that a payload, or a value in a template, stands for.
import { types } from "node:util";
import { decodeText } from "../../input/decode-text";
import { withDecimals } from "../../input/decimals";
import { derived } from "../../input/derived";
import { describe, InputError, messageOf, wrongValue } from "../../input/errors";
import { isRecord, toNumber } from "../../input/fields";
import { MAX_TEXT_LENGTH } from "../../input/limits";

const EXPECTED = "a string, a finite number, a boolean, a Buffer, an array of lines or an object";
/** A character takes up to two of a string's units, and up to four bytes after a byte-order mark. */
const MOST_UNITS = 2 * MAX_TEXT_LENGTH;
const MOST_BYTES = 4 * MAX_TEXT_LENGTH + 3;

function tooLong(what: string): InputError {
  return new InputError(`The text is too long (${what}); the limit is 65,536 characters`);
}

export function withinLimit(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  if (text.length <= MOST_UNITS && Array.from(text).length <= MAX_TEXT_LENGTH) return text;
  throw tooLong(describe(text));
}

/** Appends to a text that is being built, and stops it as soon as it is sure to pass the limit. */
export function append(text: string, more: string): string {
  if (text.length + more.length > MOST_UNITS) throw tooLong(describe(text || more));
  return text + more;
}

export function textOf(value: unknown, decimals: number | undefined, name: string): string {
  if (typeof value !== "object") return withinLimit(lineOf(value, decimals, name));
  return derived(value, `text ${decimals ?? ""} ${name}`, () =>
    Array.isArray(value) ? linesOf(value, decimals, name) : withinLimit(lineOf(value, decimals, name)),
  );
}

function linesOf(value: readonly unknown[], decimals: number | undefined, name: string): string {
  if (value.length > MAX_TEXT_LENGTH) throw tooLong(describe(value));
  let text = "";
  for (const [index, line] of value.entries()) {
    text = append(text, (index > 0 ? "\n" : "") + lineOf(line, decimals, `line ${index + 1} of ${name}`));
  }
  return withinLimit(text);
}

function lineOf(value: unknown, decimals: number | undefined, name: string): string {
  if (typeof value === "string") return rounded(withinLimit(value), decimals);
  if (typeof value === "number" && Number.isFinite(value)) return rounded(String(value), decimals);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) throw wrongValue(name, value, EXPECTED);
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  const bytes = bytesOf(value);
  return bytes ? rounded(decodeText(bytes), decimals) : jsonOf(value, name);
}

function rounded(text: string, decimals: number | undefined): string {
  const number = decimals === undefined ? undefined : toNumber(text);
  return number === undefined || decimals === undefined ? text : withDecimals(number, decimals);
}

/** The bytes of a Buffer, also of one that went through JSON. */
function bytesOf(value: object): Buffer | undefined {
  const bytes = isRecord(value) && value.type === "Buffer" ? value.data : value;
  if (!types.isUint8Array(bytes) && (bytes === value || !Array.isArray(bytes))) return undefined;
  if (bytes.length > MOST_BYTES) throw tooLong(`a Buffer of ${bytes.length} bytes`);
  const isByte = (byte: unknown): boolean => typeof byte === "number" && (byte & 255) === byte;
  return types.isUint8Array(bytes) || bytes.every(isByte) ? Buffer.from(bytes) : undefined;
}

function jsonOf(value: object, name: string): string {
  let leastLength = 0;
  const count = (length: number): void => {
    leastLength += length;
    if (leastLength > MOST_UNITS) throw tooLong(`the JSON of ${describe(value)}`);
  };
  function watch(this: unknown, key: string, part: unknown): unknown {
    count(1 + (Array.isArray(this) ? 0 : key.length) + (typeof part === "string" ? part.length : 0));
    if (Array.isArray(part) && part.length > MOST_UNITS) count(part.length);
    // A Buffer turns itself into an array before it gets here, so its holder has to look ahead.
    if (typeof part === "object" && part !== null) {
      const members: unknown[] = ArrayBuffer.isView(part) ? [part] : Object.values(part);
      for (const member of members) if (ArrayBuffer.isView(member)) count(member.byteLength / 8);
    }
    return typeof part === "bigint" ? String(part) : part;
  }
  try {
    const json = JSON.stringify(value, watch) as string | undefined;
    if (json !== undefined) return json;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = messageOf(error).split("\n")[0];
    throw new InputError(`${name} must be something that JSON can hold, not ${describe(value)}: ${reason}`);
  }
  throw wrongValue(name, value, EXPECTED);
}
