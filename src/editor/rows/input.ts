// The control that suits a field: a checkbox for a flag, a menu for a choice, and else a text input.
import type { Reader } from "../../input/fields";
import { element, withAttributes } from "../dom";

/** A field in a row, where its name alone does not say enough. */
export interface Input {
  readonly field: string;
  /** As a row's `when`, for this field alone. */
  readonly when?: string;
  /** Unless this is set, a number's input is short and any other fills the row. */
  readonly width?: "short" | "wide";
  /** Makes it a text area of this height. */
  readonly lines?: number;
  readonly suggestions?: readonly string[];
  /** Makes it a menu of these, in place of the reader's words. */
  readonly options?: () => HTMLElement[];
}

type Texts = (key: string) => string;

/** Returns the control, and after it the list of its suggestions if it has one. */
export function inputFor(id: string, input: Input, read: Reader<unknown>, text: Texts): HTMLElement[] {
  const control = withAttributes(controlFor(input, read, text), { id });
  if (!input.suggestions) return [control];
  const list = element("datalist", "", ...input.suggestions.map((value) => new Option("", value)));
  list.id = `oled-suggestions-${id}`;
  return [withAttributes(control, { list: list.id }), list];
}

function controlFor(
  { field, width, lines, options }: Input,
  read: Reader<unknown>,
  text: Texts,
): HTMLElement {
  const { takes } = read;
  const hasDefault = read(undefined, field) !== undefined;
  if (takes === "flag" && hasDefault) return withAttributes(element("input"), { type: "checkbox" });

  // A flag with no default has three states, which a checkbox cannot show.
  const words = takes === "flag" ? ["true", "false"] : takes === "number" ? undefined : takes;
  const menu = options?.() ?? words?.map((word) => new Option(text(`options.${word}`) || word, word));
  if (menu) return element("select", "", ...(hasDefault ? [] : [new Option(text("empty"), "")]), ...menu);

  const placeholder = text("empty");
  if (lines)
    return withAttributes(element("textarea"), { rows: String(lines), spellcheck: "false", placeholder });
  const isShort = width ? width === "short" : takes === "number";
  return withAttributes(element("input", isShort ? "oled-short" : ""), { type: "text", placeholder });
}
