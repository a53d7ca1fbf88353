// Fills a template in. Mustache does not do it, since output and work have to be limited as they grow, and since a
// template that came in a message must not call the functions of the objects that it names.
import { InputError } from "../../input/errors";
import { evaluate } from "./expression";
import { member } from "./path";
import { isMissing, MISSING_TEXT, parseJson } from "./scalars";
import type { Conventions, Scope } from "./scope";
import type { Tag, Template } from "./template";
import { append, textOf, withinLimit } from "./text-of";

/** Sections inside sections multiply, even when they print nothing. */
const MOST_STEPS = 1_000_000;

export interface FillOptions {
  readonly conventions: Conventions;
  readonly decimals?: number;
  /** Whether a value with no format can be missing too. If not, it shows as it is, and as nothing if it is absent. */
  readonly isStrict: boolean;
}

export interface Filled {
  readonly text: string;
  readonly hasMissing: boolean;
}

export function fill(
  template: Template,
  scope: Scope,
  { conventions, decimals, isStrict }: FillOptions,
): Filled {
  let text = "";
  let hasMissing = false;
  let steps = 0;

  const valueOf = ({ value, dotted }: Tag, within: Scope): unknown => {
    if (value.steps.length > 0) return evaluate(value, within, conventions);
    const found = (dotted && within.find(dotted)) ?? within.find(value.path);
    return isStrict && isMissing(found) ? undefined : found;
  };

  const show = ({ value: { source, steps: formats } }: Tag, value: unknown): string => {
    if (value === undefined || value === null || (typeof value === "number" && isMissing(value))) {
      hasMissing = true;
      return isStrict || formats.length > 0 || typeof value === "number" ? MISSING_TEXT : "";
    }
    // What a format has written is final.
    return textOf(
      value,
      formats.length > 0 && typeof value === "string" ? undefined : decimals,
      `{{${source}}}`,
    );
  };

  const visit = (parts: Template, within: Scope, depth: number): void => {
    steps++;
    for (const part of parts) {
      steps += depth + (typeof part === "string" ? part : part.value.source).length;
      if (steps > MOST_STEPS) break;
      if (typeof part === "string") {
        text = append(text, part);
        continue;
      }
      const value = valueOf(part, within);
      const items: unknown[] = Array.isArray(value) ? value : value ? [value] : [];
      if (part.role === "value") text = append(text, show(part, value));
      else if (part.role === "section")
        for (const item of items) visit(part.inside, inside(item, within), depth + 1);
      else if (items.length === 0) visit(part.inside, within, depth);
    }
    if (steps > MOST_STEPS)
      throw new InputError(`The template repeats too much; the limit is ${MOST_STEPS} steps`);
  };

  visit(template, scope, 1);
  return { text: withinLimit(text), hasMissing };
}

/** In a section, a path starts at its item if that has the first key. */
function inside(item: unknown, outer: Scope): Scope {
  let holder: unknown;
  const isItsOwn = (key: string): boolean =>
    member((holder ??= parseJson(item, "{") ?? item), key) !== undefined;
  return {
    find: (path) =>
      path.length === 0 ? item : isItsOwn(path[0]) ? path.reduce(member, holder) : outer.find(path),
    now: () => outer.now(),
  };
}
