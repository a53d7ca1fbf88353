// Fills a template in. Mustache does not do it, since output and work have to be limited as they grow, and since a
// template that came in a message must not call the functions of the objects that it names.
import { atOnce, Pace, type Steps } from "../../graphics/steps";
import { InputError } from "../../input/errors";
import { evaluate } from "./expression";
import { member } from "./path";
import { isMissing, MISSING_TEXT, parseJson } from "./scalars";
import type { Conventions, Scope } from "./scope";
import type { Tag, Template } from "./template";
import { append, textOf, withinLimit } from "./text-of";

/** Sections inside sections multiply, even when they print nothing. */
const MOST_STEPS = 1_000_000;
/** A step is about a character of the template. A format can take as long as this many. */
const STEPS_A_FORMAT = 100;
const STEPS_A_TURN = 10_000;

/** The work that templates may take. */
export class Allowance {
  private steps = 0;

  constructor(private readonly mostSteps = MOST_STEPS) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.mostSteps)
      throw new InputError(`The template repeats too much; the limit is ${this.mostSteps} steps for a node`);
  }
}

export interface FillOptions {
  readonly conventions: Conventions;
  readonly decimals?: number;
  /** Whether a value with no format can be missing too. If not, it shows as it is, and as nothing if it is absent. */
  readonly isStrict: boolean;
  readonly allowance?: Allowance;
}

export interface Filled {
  readonly text: string;
  readonly hasMissing: boolean;
}

export function fill(template: Template, scope: Scope, options: FillOptions): Filled {
  return atOnce(fillInSteps(template, scope, options));
}

export function* fillInSteps(template: Template, scope: Scope, options: FillOptions): Steps<Filled> {
  const filling = new Filling(options);
  yield* filling.add(template, scope, 1);
  return { text: withinLimit(filling.text), hasMissing: filling.hasMissing };
}

class Filling {
  text = "";
  hasMissing = false;
  private readonly allowance: Allowance;
  private readonly pace = new Pace(STEPS_A_TURN);

  constructor(private readonly options: FillOptions) {
    this.allowance = options.allowance ?? new Allowance();
  }

  *add(parts: Template, within: Scope, depth: number): Steps<void> {
    this.count(1);
    if (this.pace.endsStep(0)) yield;
    for (const part of parts) {
      this.count(depth + (typeof part === "string" ? part : part.value.source).length);
      if (typeof part === "string") {
        this.text = append(this.text, part);
        continue;
      }
      this.count(STEPS_A_FORMAT * part.value.steps.length);
      const value = this.find(part, within);
      const items: unknown[] = Array.isArray(value) ? value : value ? [value] : [];
      if (part.role === "value") this.text = append(this.text, this.show(part, value));
      else if (part.role === "section")
        for (const item of items) yield* this.add(part.inside, inside(item, within), depth + 1);
      else if (items.length === 0) yield* this.add(part.inside, within, depth);
    }
  }

  private count(steps: number): void {
    this.allowance.spend(steps);
    this.pace.add(steps);
  }

  private find({ value, dotted }: Tag, within: Scope): unknown {
    const { conventions, isStrict } = this.options;
    if (value.steps.length > 0) return evaluate(value, within, conventions);
    const found = (dotted && within.find(dotted)) ?? within.find(value.path);
    return isStrict && isMissing(found) ? undefined : found;
  }

  private show({ value: { source, steps: formats } }: Tag, value: unknown): string {
    const { decimals, isStrict } = this.options;
    if (value === undefined || value === null || (typeof value === "number" && isMissing(value))) {
      this.hasMissing = true;
      return isStrict || formats.length > 0 || typeof value === "number" ? MISSING_TEXT : "";
    }
    // What a format has written is final.
    const isWritten = formats.length > 0 && typeof value === "string";
    return textOf(value, isWritten ? undefined : decimals, `{{${source}}}`);
  }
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
