import { name as packageName } from "../../package.json";

/** A text from locales/. The result is plain text, and so are the values. */
export function t(key: string, values?: Record<string, string | number>): string {
  return RED._(`${packageName}/oled:${key}`, values);
}

/**
 * One of a field's texts, or "" if it has none: `label`, `fullLabel` (where the label needs its row to make sense),
 * `empty` (what an empty field means), `unit`, `note` or `options.<word>`. A node's own text comes before the one that
 * all nodes share, and that of `menu.number` before that of `menu`.
 */
export function fieldText(node: string, field: string, key: string): string {
  const textFor = (owner: string): string => t(`${owner}.fields.${field}.${key}`, { defaultValue: "" });
  return textFor(node) || textFor(node.split(".")[0]) || textFor("common");
}

/** A setting as it reads in a form or a label. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return String(value);
  return value === undefined || value === null ? "" : JSON.stringify(value);
}

/** What the user means by a typed value: JSON if it is that, and else the text itself. */
export function fromTyped(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
