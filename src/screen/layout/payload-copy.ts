import { types } from "node:util";
import { MANY_VALUES, markUnchanging } from "../../input/derived";
import { InputError } from "../../input/errors";
import { listIn } from "../values/scalars";

const MOST_VALUES = 100_000;
const DEEPEST = 32;
/** Larger Buffers are pictures, which nobody changes in place. */
const LARGEST_COPY = 64 * 1024;

export interface PayloadCopy {
  readonly payload: unknown;
  /** Of all its objects, apart from those in lists. */
  readonly keyCount: number;
}

/**
 * The message goes on to other nodes, which may change it. Objects get no prototype, so that any key is only data.
 * Throws an InputError for a payload that is too large to keep.
 */
export function copyPayload(payload: unknown): PayloadCopy {
  let count = 0;
  let keyCount = 0;
  const copy = (value: unknown, depth: number, isInList: boolean): unknown => {
    if (++count > MOST_VALUES || depth > DEEPEST) {
      throw new InputError(
        `A screen remembers a payload of at most 100,000 values, ${DEEPEST} levels deep: pick what it needs with a change node`,
      );
    }
    if (typeof value !== "object" || value === null) return value;
    const countBefore = count;
    const made = copyObject(value, depth, isInList);
    // A Buffer that was not copied is still its sender's.
    const size = made instanceof Uint8Array && made !== value ? made.length : count - countBefore;
    if (size >= MANY_VALUES) markUnchanging(made);
    return made;
  };
  const copyObject = (value: object, depth: number, isInList: boolean): object => {
    if (types.isUint8Array(value)) return value.length > LARGEST_COPY ? value : Buffer.from(value);
    if (types.isDate(value)) return new Date(value);
    const list = listIn(value);
    if (list) return Array.from(list, (item) => copy(item, depth + 1, true));
    const members = Object.create(null) as Record<string, unknown>;
    for (const key of Object.keys(value)) {
      const part = (value as Record<string, unknown>)[key];
      if (part === undefined) continue;
      members[key] = copy(part, depth + 1, isInList);
      if (!isInList) keyCount++;
    }
    return members;
  };
  return { payload: copy(payload, 0, false), keyCount };
}
