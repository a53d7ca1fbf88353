// A value as users write it: a path and any number of formats. This file also runs in the editor.
import { describe, InputError, wrongValue } from "../../input/errors";
import { type Reader, text, toNumber } from "../../input/fields";
import { type Format, type FormatName, FORMATS } from "./formats";
import { parsePath, type Path } from "./path";
import { isMissing } from "./scalars";
import type { Conventions, Scope } from "./scope";

const LONGEST_EXPRESSION = 8192;

export interface Expression {
  /** As it was written. */
  readonly source: string;
  readonly path: Path;
  readonly steps: readonly Step[];
}

interface Step {
  readonly format: Format;
  /** Already read by the format, unless it has to be looked up at `path`. */
  readonly argument?: unknown;
  readonly path?: Path;
}

/** The text with what is inside quotes blanked out, in which to look for separators. */
export function withoutQuoted(source: string): string {
  return source.replace(/'[^']*'|"[^"]*"/g, (quoted) => "_".repeat(quoted.length));
}

/** A number, a text in quotes, true or false. */
export function parseLiteral(source: string): string | number | boolean | undefined {
  if (/^('[^']*'|"[^"]*")$/.test(source)) return source.slice(1, -1);
  return source === "true" || source === "false" ? source === "true" : toNumber(source);
}

/** The path, and then each format with its argument. */
export function splitAtBars(source: string): string[] {
  let start = 0;
  return withoutQuoted(source)
    .split("|")
    .map(({ length }) => source.slice(start, (start += length + 1) - 1).trim());
}

export function parseExpression(source: string): Expression {
  const [path, ...formats] = splitAtBars(source);
  return { source, path: parsePath(path), steps: formats.map(parseStep) };
}

function parseStep(source: string): Step {
  const colon = source.indexOf(":");
  const name = (colon < 0 ? source : source.slice(0, colon)).trim();
  if (!Object.hasOwn(FORMATS, name)) {
    throw new InputError(
      `There is no format ${describe(name)}: use one of ${Object.keys(FORMATS).join(", ")}`,
    );
  }
  const format = FORMATS[name as FormatName];
  const given = colon < 0 ? undefined : source.slice(colon + 1).trim();
  const literal = given === undefined ? undefined : parseLiteral(given);
  if (given === undefined || literal !== undefined)
    return { format, argument: format.argument(literal, `The argument of ${name}`) };
  if (/^[a-z_$][\w$]*($|[.[])/i.test(given)) return { format, path: parsePath(given) };
  throw wrongValue(`The argument of ${name}`, given, "a text in quotes, a number or a path");
}

/** A field that holds one value. The braces of a template around it do no harm. */
export const expression: Reader<Expression> = (value, name) => {
  const source = text(value, name).trim();
  if (source.length > LONGEST_EXPRESSION)
    throw wrongValue(name, value, `at most ${LONGEST_EXPRESSION} characters`);
  return parseExpression(source.replace(/^\{\{([^{}]*)\}\}$/, "$1"));
};

export const PAYLOAD = parseExpression("payload");

/** Undefined if the value is missing. */
export function evaluate({ path, steps }: Expression, scope: Scope, conventions: Conventions): unknown {
  let value = scope.find(path);
  for (const step of steps) {
    const { format } = step;
    if (isMissing(value) && format !== FORMATS.or) continue;
    const argument = step.path ? lookUpArgument(format, scope.find(step.path)) : step.argument;
    if (isMissing(value)) value = argument;
    else if (format !== FORMATS.or)
      value =
        step.path && argument === undefined ? undefined : format.apply(value, argument, conventions, scope);
  }
  return isMissing(value) ? undefined : value;
}

/** An argument that came with the data is no mistake in the settings, so a wrong one only counts as missing. */
function lookUpArgument(format: Format, found: unknown): unknown {
  try {
    return isMissing(found) ? undefined : format.argument(found, "");
  } catch {
    return undefined;
  }
}
