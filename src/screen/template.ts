// Mustache parses a template. It is filled in here, where output and work can be limited as they grow, and
// where a template that came in a message cannot call the functions of the objects that it names.
import type Mustache from "mustache";
import { describe, InputError, messageOf } from "../input/errors";
import { library } from "../system/library";
import { append, textOf, withinLimit } from "./text-of";

/** Mustache's time to parse can grow with the square of the length. */
const LONGEST_TEMPLATE = 8192;
/** Sections inside sections multiply, even when they print nothing. */
const MOST_STEPS = 1_000_000;

type Token = [type: string, value: string, start: number, end: number, children: Token[]];

export type Template = (message: object, decimals: number | undefined) => string;

const mustache = library<typeof Mustache>("mustache");

export function compileTemplate(source: string): Template {
  const tokens = parse(source);
  return (message, decimals) => fill(tokens, message, decimals);
}

function parse(source: string): Token[] {
  if (source.length > LONGEST_TEMPLATE) {
    throw new InputError(`The template has ${source.length} characters; the limit is ${LONGEST_TEMPLATE}`);
  }
  // The shared writer would keep every template for ever.
  const writer = new (mustache().Writer)();
  try {
    return writer.parse(source) as Token[];
  } catch (error) {
    throw new InputError(`The template ${describe(source)} is not valid Mustache: ${messageOf(error)}`);
  }
}

function fill(template: Token[], message: object, decimals: number | undefined): string {
  const scopes: unknown[] = [message];
  let text = "";
  let steps = 0;
  const spend = (more: number): void => {
    steps += more;
    if (steps > MOST_STEPS)
      throw new InputError(`The template repeats too much; the limit is ${MOST_STEPS} steps`);
  };
  const visit = (tokens: Token[]): void => {
    for (const [type, name, , , children] of tokens) {
      spend(scopes.length + name.length);
      const value = type === "text" ? undefined : lookUp(name, scopes);
      const items: unknown[] = Array.isArray(value) ? value : value ? [value] : [];
      if (type === "text") text = append(text, name);
      else if (type === "^" && items.length === 0) visit(children);
      else if (type === "#") for (const item of items) visitWith(item, children);
      else if ((type === "name" || type === "&") && value !== undefined && value !== null) {
        text = append(text, textOf(value, decimals, `{{${name}}}`));
      }
    }
  };
  const visitWith = (scope: unknown, tokens: Token[]): void => {
    spend(1);
    scopes.push(scope);
    visit(tokens);
    scopes.pop();
  };
  visit(template);
  return withinLimit(text);
}

/** The value of a dotted name in the innermost scope that has it. */
function lookUp(name: string, scopes: unknown[]): unknown {
  if (name === ".") return scopes.at(-1);
  const path = name.split(".");
  const scope = scopes.findLast((candidate) => member(candidate, path[0]) !== undefined);
  return path.reduce(member, scope);
}

function member(holder: unknown, key: string): unknown {
  const members = Object(holder) as Record<string, unknown>;
  return Object.hasOwn(members, key) ? members[key] : undefined;
}
