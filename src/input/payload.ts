import { flag, isRecord, withDefault } from "./fields";

/** Every flow node has these, and no payload can override them. */
export const lockFields = {
  /** For messages from a network: a payload then gives the value, and neither overrides a field nor names a file. */
  locked: withDefault(flag, false),
};

export function isLocked(config: object): boolean {
  return lockFields.locked((config as { locked?: unknown }).locked, "locked");
}

export interface Unwrapped {
  readonly value: unknown;
  /** The payload itself, if it may override the node's fields. */
  readonly overrides?: Record<string, unknown>;
}

/** Reads `21.5` and `{ text: 21.5, x: 10 }` alike. An object without the key overrides nothing. */
export function unwrap(payload: unknown, key: string, locked: boolean): Unwrapped {
  if (!isRecord(payload) || !(key in payload)) return { value: payload };
  return { value: payload[key], overrides: locked ? undefined : payload };
}
