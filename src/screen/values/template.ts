// Reads a template: Mustache, with a value in each tag. This file also runs in the editor.
import { InputError } from "../../input/errors";
import { type Reader, text } from "../../input/fields";
import { type Expression, parseExpression, splitAtBars } from "./expression";
import { type Path, tryParsePath } from "./path";
import defer * as mustache from "./template-tokens";

/** Mustache's time to parse can grow with the square of the length. */
const LONGEST_TEMPLATE = 8192;

export interface Tag {
  readonly role: "value" | "section" | "inverse";
  readonly value: Expression;
  /** Mustache's own reading of the name, in which only dots part keys. It comes first where it finds something. */
  readonly dotted?: Path;
  readonly inside: Template;
}

export type Template = readonly (string | Tag)[];

const ROLES = new Map<string, Tag["role"]>([
  ["name", "value"],
  ["&", "value"],
  ["#", "section"],
  ["^", "inverse"],
]);

export const template: Reader<Template> = (value, name) => {
  const source = text(value, name);
  if (source.length > LONGEST_TEMPLATE) {
    throw new InputError(`The template has ${source.length} characters; the limit is ${LONGEST_TEMPLATE}`);
  }
  return toParts(mustache.tokensOf(source));
};

function toParts(tokens: readonly mustache.Token[]): Template {
  return tokens.flatMap(([type, name, , , children]): Template => {
    const role = ROLES.get(type);
    if (!role) return type === "text" ? [name] : [];
    return [{ role, ...readName(name), inside: role === "value" ? [] : toParts(children) }];
  });
}

/** Without a format, any name will do, such as the heading of a CSV column: `payload.Power [W]`. */
function readName(name: string): Pick<Tag, "value" | "dotted"> {
  if (splitAtBars(name).length > 1) return { value: parseExpression(name) };
  const dotted = name.split(".");
  const path = tryParsePath(name) ?? dotted;
  return {
    value: { source: name, path, steps: [] },
    dotted: name === "." || path.join(".") === name ? undefined : dotted,
  };
}
