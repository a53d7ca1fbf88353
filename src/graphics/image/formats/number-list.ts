// The numbers of an array in source code.
import { describe, InputError } from "../../../input/errors";

const COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
const CASTS = /\([a-z_][\w ]{0,30}\)/gi;
/** Hexadecimal, binary (also as Arduino writes it, B0110) or decimal. */
const NUMBER = /^(?:(0x[\da-f]{1,8}|\d{1,10})|0?b([01]{1,32}))[ul]{0,3}$/i;

export function withoutComments(code: string): string {
  return code.replace(COMMENTS, " ");
}

/** `list` has no comments or braces. `origin` names it in an error. */
export function readNumbers(list: string, origin: string): Uint32Array {
  const plain = list.replace(CASTS, " ");
  const numbers = new Uint32Array(Math.ceil(plain.length / 2));
  let count = 0;
  for (const [item] of plain.matchAll(/[^\s,]+/g)) {
    const [, written, binary] = (NUMBER.exec(item) ?? []) as (string | undefined)[];
    if (!written && !binary) throw new InputError(`${origin} must list numbers, but has ${describe(item)}`);
    numbers[count++] = Number(written ?? `0b${binary ?? ""}`);
  }
  return numbers.subarray(0, count);
}

/** What stands in the first braces or, without any, in the last brackets or by itself. */
export function listIn(code: string): string {
  const plain = withoutComments(code);
  const [start, closing] = plain.includes("{") ? [plain.indexOf("{"), "}"] : [plain.lastIndexOf("["), "]"];
  const end = plain.indexOf(closing, start);
  return plain.slice(start + 1, end < 0 ? undefined : end);
}
