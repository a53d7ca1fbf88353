// The fields of the selected item.
import { element } from "../../../src/editor/dom";
import { Form } from "../../../src/editor/form";
import { problemTexts } from "../../../src/editor/problem-text";
import { buildRows, type Row } from "../../../src/editor/rows/build";
import { fieldProblems, tryRead } from "../../../src/editor/settings";
import { fromTyped } from "../../../src/editor/texts";
import { type Fields, isRecord, isUnset, optional } from "../../../src/input/fields";
import { itemFields, type ItemKind, itemKind } from "../../../src/screen/menu/items";
import { isSubmenu, type SavedItem } from "./outline";

const PREFIX = "oled-item";

const row = (icon: string, ...inputs: Row["inputs"]): Row => ({ icon, inputs });
const TOPIC = row("tag", "topic");
const UNIT = { field: "unit", width: "short" } as const;

const ROWS: Record<ItemKind, readonly Row[]> = {
  action: [TOPIC, row("paper-plane", "value", "confirm")],
  switch: [TOPIC, row("toggle-on", "value")],
  number: [TOPIC, row("hashtag", "value", UNIT), row("arrows-h", "min", "max", "step")],
  choice: [TOPIC, row("list", "options"), row("dot-circle-o", "value")],
  menu: [],
  info: [TOPIC, row("info", "value", UNIT)],
};

export const kindOf = (item: SavedItem): ItemKind =>
  isSubmenu(item) ? "menu" : (tryRead(itemKind, item.kind) ?? "action");

/** Writes each edit into the item, and then calls `onEdit`. A change of kind brings that kind's fields. */
export function showItemForm(holder: HTMLElement, item: SavedItem | undefined, onEdit: () => void): void {
  if (!item) {
    holder.replaceChildren();
    return;
  }
  const kind = kindOf(item);
  const own: Fields = { kind: itemKind, ...itemFields[kind] };
  // A form has to be able to show a field that is still empty.
  const fields = {
    ...own,
    label: optional(own.label),
    ...(kind === "choice" && { options: optional(own.options) }),
  };
  const rows = [row("font", "label", "kind"), ...ROWS[kind], row("tint", { field: "color", width: "short" })];
  const root = element("div", "", ...buildRows({ name: `menu.${kind}`, fields, prefix: PREFIX }, rows));
  holder.replaceChildren(root);
  const before = { ...item };
  const shown = {
    ...item,
    id: "",
    type: "item",
    kind,
    value: kind === "action" ? toTyped(item.value) : item.value,
    options: optionsText(item.options),
  };
  const form = new Form(shown, root, PREFIX, fields);

  form.watch(() => {
    if (!root.isConnected) return;
    const { changes } = form;
    const wasEdited = JSON.stringify(item);
    if (kind === "action" && typeof changes.value === "string") changes.value = fromTyped(changes.value);
    // Values of one kind mean nothing to another, but a submenu's items are kept in case it is changed back.
    if (changes.kind !== undefined) changes.value = "";
    for (const name of Object.keys(fields)) {
      const value = name in changes ? changes[name] : before[name];
      if (isUnset(value)) Reflect.deleteProperty(item, name);
      else item[name] = value;
    }
    form.showProblems(problemTexts(fieldProblems(own, item), `menu.${kind}`, own));
    if (JSON.stringify(item) !== wasEdited) onEdit();
    if (changes.kind === undefined) return;
    showItemForm(holder, item, onEdit);
    holder.querySelector<HTMLElement>(`#${PREFIX}-kind`)?.focus();
  });
}

/** The text that fromTyped() reads as this value: the text "5" needs its quotes, and a word does not. */
function toTyped(value: unknown): string {
  if (value === undefined) return "";
  return typeof value === "string" && fromTyped(value) === value ? value : JSON.stringify(value);
}

function optionsText(options: unknown): unknown {
  const needsJson =
    Array.isArray(options) && options.some((option) => isRecord(option) || String(option).includes(","));
  return needsJson ? JSON.stringify(options) : options;
}
