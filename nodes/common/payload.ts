import { isRecord } from "../../src/input/fields";

export interface Unwrapped {
  readonly value: unknown;
  /** The payload itself, if it holds the value under the node's key and so may override the node's fields. */
  readonly overrides?: Record<string, unknown>;
}

/** Reads `21.5` and `{ text: 21.5, x: 10 }` alike. An object without the key overrides nothing. */
export function unwrap(payload: unknown, key: string): Unwrapped {
  return isRecord(payload) && key in payload
    ? { value: payload[key], overrides: payload }
    : { value: payload };
}
