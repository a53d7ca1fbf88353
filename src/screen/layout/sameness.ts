import { isDeepStrictEqual } from "node:util";
import { MANY_VALUES } from "../../input/derived";
import { isRecord } from "../../input/fields";
import type { Showing } from "./survey";

/** How each long list compared with the last one that it met, since many elements may show the same two. */
const verdicts = new WeakMap<object, { readonly other: WeakRef<object>; readonly isSame: boolean }>();

/** Whether the two would be drawn alike. */
export function showsTheSame(a: Showing, b: Showing): boolean {
  const isSame = (part: keyof Showing): boolean => a[part] === b[part] || isDeepStrictEqual(a[part], b[part]);
  return a.element === b.element && isSameValue(a.value, b.value) && isSame("fields") && isSame("cell");
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isLongList(a) && isLongList(b)) return isSameList(a, b);
  const areLongCharts = isRecord(a) && isRecord(b) && isLongList(a.values) && isLongList(b.values);
  return areLongCharts ? a.span === b.span && isSameValue(a.values, b.values) : isDeepStrictEqual(a, b);
}

const isLongList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length >= MANY_VALUES;

function isSameList(a: unknown[], b: unknown[]): boolean {
  const known = verdicts.get(a);
  if (known?.other.deref() === b) return known.isSame;
  const isSame = a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
  verdicts.set(a, { other: new WeakRef(b), isSame });
  return isSame;
}
