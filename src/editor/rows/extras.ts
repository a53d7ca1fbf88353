// What stands in a form beside its fields. The code that gives one of these life finds it by its class.
import { element, icon, statusLine, withAttributes } from "../dom";
import { t } from "../texts";
import type { Extra } from "./build";

export function textButton(className: string, iconName: string, key: string): Extra {
  return () =>
    withAttributes(element("button", `red-ui-button ${className}`, icon(iconName), " ", t(key)), {
      type: "button",
    });
}

export function statusNote(className: string): Extra {
  return () => statusLine(className);
}

/** Holds a field that is no text, as JSON. The dialog's own code edits it through `Form.set`. */
export function jsonInput(field: string): HTMLElement {
  return withAttributes(element("input"), { type: "hidden", id: `node-input-${field}`, "data-json": "" });
}

export function note(key: string, when?: string): Extra {
  return () => withAttributes(element("div", "oled-note", t(key)), when ? { "data-when": when } : {});
}

/** A table with these headings and an empty body. */
export function emptyTable(className: string, keys: readonly string[]): HTMLTableElement {
  const headings = element("tr", "", ...keys.map((key) => element("th", "", t(key))));
  return element("table", `oled-table ${className}`, element("thead", "", headings), element("tbody"));
}
