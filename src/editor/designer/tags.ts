// Finds and rewrites the values in an element, so that nobody has to type them.
import type { Value } from "../../node-red/routes/api";
import { elementFields } from "../../screen/fields/elements";
import { topicFilter } from "../../screen/fields/topic";
import { splitAtBars } from "../../screen/values/expression";
import { type Draft, kindOf } from "./draft";

/** A tag that shows a value: no section, comment or the like. */
const VALUE_TAG = /\{\{(?![#^/!>=&{])([^{}]+)\}\}/g;
const OUTSIDE_MESSAGES = /^(now|system|flow|global|index|name|item)\b/;

type ValueField = "text" | "value" | "items";

/** A path, followed by its formats. */
export type Steps = readonly string[];

const sourceIn = (element: Draft, field: string): string =>
  typeof element[field] === "string" ? element[field] : "";

/** The field that says what the element shows. A shape has none. */
export function valueFieldOf(element: Draft): ValueField | undefined {
  return (["text", "value", "items"] as const).find((field) => field in elementFields[kindOf(element)]);
}

export const writeSteps = (steps: Steps): string => steps.join(" | ");
export const writeTag = (steps: Steps): string => `{{${writeSteps(steps)}}}`;

export function valuesIn(element: Draft): Steps[] {
  const field = valueFieldOf(element);
  const source = sourceIn(element, field ?? "");
  if (field === "text") return [...source.matchAll(VALUE_TAG)].map(([, inside]) => splitAtBars(inside));
  return source ? [splitAtBars(source.replace(/^\s*\{\{(.*)\}\}\s*$/, "$1"))] : [];
}

/** Replaces one of the element's values, or adds one if it has none at this index. */
export function withValue(element: Draft, index: number, steps: Steps): Draft {
  const field = valueFieldOf(element);
  if (field !== "text") return field ? { ...element, [field]: writeSteps(steps) } : element;
  const source = sourceIn(element, field);
  const tag = [...source.matchAll(VALUE_TAG)].at(index);
  const text = tag
    ? source.slice(0, tag.index) + writeTag(steps) + source.slice(tag.index + tag[0].length)
    : source + (/\S$/.test(source) ? " " : "") + writeTag(steps);
  return { ...element, text };
}

export const isInMessage = (path: string): boolean => !OUTSIDE_MESSAGES.test(path);

export function matchesTopic(filter: unknown, topic: string): boolean {
  try {
    return filter === undefined || filter === "" || topicFilter(filter, "").matches(topic);
  } catch {
    return false;
  }
}

/** The value as the list's rows find it, at `item`, if it is a part of one of them. */
export function seenFromRow(value: Value, list: Draft): Value | undefined {
  const { path = "", topic } = value;
  if (value.type === "topics" || (topic !== undefined && !matchesTopic(list.topic, topic))) return undefined;
  const items = valuesIn(list).at(0)?.[0];
  const isByTopic = items === undefined && /[+#]/.test(sourceIn(list, "topic"));
  const start = items ?? "payload";
  const step = isByTopic ? /^(?=$|[.[])/ : /^(\[\d+\]|\["[^"]*"\]|\.[^.[]+)/;
  const rest = path.slice(start.length);
  if (!path.startsWith(start) || !step.test(rest)) return undefined;
  return { ...value, path: `item${rest.replace(step, "")}`, topic: undefined };
}
