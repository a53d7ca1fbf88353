// An element's `when`. This file also runs in the editor.
import { derived, keysOf } from "../../input/derived";
import { wrongValue } from "../../input/errors";
import { isRecord, type Reader, text } from "../../input/fields";
import { evaluate, type Expression, expression, parseLiteral, withoutQuoted } from "./expression";
import { readingIn } from "./reading";
import { listIn, numberIn, stringIn, wordIn } from "./scalars";
import type { Conventions, Scope } from "./scope";

const OPERATOR = /[<>!=]=|[<>=]|\scontains(?=\s)/;

/** Numbers compare as numbers, and anything else as text in any letter case. Undefined if they cannot be compared. */
function compare(left: unknown, right: unknown): number | undefined {
  const b = numberIn(right);
  // Against a plain number, "48%" is 48.
  const a = b === undefined ? numberIn(left) : readingIn(left);
  if (a !== undefined && b !== undefined) return a - b;
  const [first, second] = [wordIn(left), wordIn(right)];
  if (first === undefined || second === undefined) return undefined;
  // A word is neither above nor below a number.
  return first === second ? 0 : (a ?? b) !== undefined ? NaN : first < second ? -1 : 1;
}

const by = (holds: (difference: number) => boolean) => (left: unknown, right: unknown) =>
  holds(compare(left, right) ?? NaN);

function hasItem(list: readonly unknown[] | undefined, wanted: unknown): boolean | undefined {
  const question = JSON.stringify(["contains", numberIn(wanted), wordIn(wanted)]);
  return list && derived(list, question, () => list.some((item) => compare(item, wanted) === 0));
}

export const COMPARISONS = {
  "=": by((difference) => difference === 0),
  "!=": by((difference) => difference !== 0),
  "<": by((difference) => difference < 0),
  "<=": by((difference) => difference <= 0),
  ">": by((difference) => difference > 0),
  ">=": by((difference) => difference >= 0),
  contains: (left: unknown, right: unknown): boolean =>
    hasItem(listIn(left), right) ??
    stringIn(left)
      ?.toLowerCase()
      .includes(stringIn(right)?.toLowerCase() ?? "\0") ??
    false,
};

export type Operator = keyof typeof COMPARISONS;

export interface Condition {
  readonly isNegated: boolean;
  readonly value: Expression;
  readonly comparison?: { readonly operator: Operator; readonly to: Expression | string | number | boolean };
}

export const condition: Reader<Condition> = (value, name) => {
  const given = text(typeof value === "boolean" ? undefined : value, name).trim();
  const source = given.replace(/^not\s+/, "");
  const isNegated = source !== given;
  const found = OPERATOR.exec(withoutQuoted(source));
  if (!found) return { isNegated, value: expression(source, name) };
  const [left, right] = [source.slice(0, found.index), source.slice(found.index + found[0].length).trim()];
  if (!left.trim() || !right || OPERATOR.test(withoutQuoted(right)))
    throw wrongValue(name, value, "a value or one comparison, such as payload.level < 20");
  const operator = found[0].trim().replace("==", "=") as Operator;
  return {
    isNegated,
    value: expression(left, name),
    comparison: { operator, to: parseLiteral(right) ?? expression(right, name) },
  };
};

/** No comparison with a missing value holds. */
export function holds(
  { isNegated, value, comparison }: Condition,
  scope: Scope,
  { english }: Conventions,
): boolean {
  const left = evaluate(value, scope, english);
  if (!comparison) return isNegated !== isTrue(left);
  const { operator, to } = comparison;
  const right = typeof to === "object" ? evaluate(to, scope, english) : to;
  return isNegated !== (left !== undefined && right !== undefined && COMPARISONS[operator](left, right));
}

function isTrue(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (isRecord(value)) return keysOf(value).length > 0;
  const word = wordIn(value);
  return value !== undefined && word !== "" && word !== "false" && numberIn(value) !== 0;
}
