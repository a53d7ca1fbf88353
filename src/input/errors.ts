import { keysOf } from "./derived";

/** A setting or message that the user has to correct. */
export class InputError extends Error {
  override name = "InputError";
  /** The setting at fault, where there is one, so that the editor can mark it. */
  field?: string;
}

export function wrongField(field: string, message: string): InputError {
  return Object.assign(new InputError(message), { field });
}

const LONGEST_QUOTE = 60;

/** Names any value in a few words. It never walks an object, so circular and huge ones are safe. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return `a Buffer of ${value.byteLength} bytes`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const keys = keysOf(value);
  if (keys.length === 0) return "an empty object";
  return `an object with ${keys.slice(0, 5).join(", ").slice(0, LONGEST_QUOTE)}${keys.length > 5 ? ", …" : ""}`;
}

/** The error for a wrong value: it names the value and what would be right. */
export function wrongValue(name: string, value: unknown, expected: string): InputError {
  return wrongField(name, `${name} must be ${expected}, not ${describe(value)}`);
}

/** The text of anything that was thrown. Errors from native code may belong to another realm. */
export function messageOf(error: unknown): string {
  const hasMessage = typeof error === "object" && error !== null && "message" in error;
  return String(hasMessage ? error.message : error);
}

/** A byte as datasheets write it: "3C". */
export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}
