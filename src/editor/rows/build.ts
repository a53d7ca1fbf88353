// Builds a form from a table of fields and a list of rows. A row only names its fields: each field's reader tells which
// control it needs, and its texts are found by its name.
import type { Fields } from "../../input/fields";
import { element, icon } from "../dom";
import { fieldText, t } from "../texts";
import { COLOR_FIELDS, colorPicker } from "./color-picker";
import { type Input, inputFor } from "./input";

interface FormSpec {
  /** Whose texts to use: those under `text.fields` for "text". */
  readonly name: string;
  readonly fields: Fields;
  /** A field's control gets the id `<prefix>-<field>`. */
  readonly prefix: string;
}

/** Makes something that is no field, such as a button or a table. */
export type Extra = () => HTMLElement;

/** With `when`, a part shows only while one of these words is among the form's cases. */
interface Conditional {
  readonly when?: string;
}

/** One line of the form. The first field's label heads it, unless it has a title. */
export interface Row extends Conditional {
  /** The name of a Font Awesome icon. A row without one has no heading. */
  readonly icon?: string;
  /** The key of a text that heads the row. Each field then has its label beside it. */
  readonly title?: string;
  readonly inputs: readonly (string | Input | Extra)[];
  readonly below?: readonly Extra[];
}

export interface Section extends Conditional {
  /** The key of the text that heads it. A section that has one starts folded. */
  readonly title?: string;
  readonly parts: readonly Part[];
}

export type Part = Row | Section | Extra;

export function buildRows(spec: FormSpec, parts: readonly Part[]): HTMLElement[] {
  return parts.map((part) => {
    if (typeof part === "function") return part();
    return shownWhen(part, "parts" in part ? buildSection(spec, part) : buildRow(spec, part));
  });
}

function buildSection(spec: FormSpec, { title, parts }: Section): HTMLElement {
  const rows = buildRows(spec, parts);
  return title
    ? element("details", "", element("summary", "", t(title)), ...rows)
    : element("div", "", ...rows);
}

function buildRow(spec: FormSpec, row: Row): HTMLElement {
  const inputs = row.inputs.map((input) => (typeof input === "string" ? { field: input } : input));
  const fields = inputs.filter((input) => typeof input !== "function");
  const headedBy = row.icon && !row.title ? fields.at(0) : undefined;
  const line = element(
    "div",
    "oled-inputs",
    ...inputs.flatMap((input) =>
      typeof input === "function" ? [input()] : buildField(spec, input, input === headedBy),
    ),
  );
  const notes = fields.map(({ field }) => fieldText(spec.name, field, "note")).filter(Boolean);
  const built = element(
    "div",
    "form-row",
    line,
    ...notes.map((note) => element("div", "oled-note", note)),
    ...(row.below ?? []).map((extra) => extra()),
  );
  if (row.icon) {
    const heading = headedBy ? fieldText(spec.name, headedBy.field, "label") : t(row.title ?? "");
    built.prepend(labelFor(line.querySelector("[id]")?.id ?? "", icon(row.icon), " ", heading));
  }
  return built;
}

/** A control between its label and its unit. */
function buildField({ name, fields, prefix }: FormSpec, input: Input, isHeaded: boolean): HTMLElement[] {
  const text = (key: string): string => fieldText(name, input.field, key);
  const id = `${prefix}-${input.field}`;
  const [control, ...suggestions] = inputFor(id, input, fields[input.field], text);
  if (text("fullLabel")) control.setAttribute("aria-label", text("fullLabel"));
  const parts = [control, ...suggestions];
  if (control.matches("[type=checkbox]")) parts[0] = labelFor(id, control, " ", text("label"));
  else if (!isHeaded) parts.unshift(labelFor(id, text("label")));
  if (COLOR_FIELDS.includes(input.field)) parts.push(colorPicker(id));
  if (text("unit")) parts.push(element("span", "", text("unit")));
  return input.when ? [shownWhen(input, element("span", "oled-group", ...parts))] : parts;
}

function labelFor(id: string, ...content: (Node | string)[]): HTMLLabelElement {
  return Object.assign(element("label", "", ...content), { htmlFor: id });
}

function shownWhen({ when }: Conditional, part: HTMLElement): HTMLElement {
  if (when) part.dataset.when = when;
  return part;
}
