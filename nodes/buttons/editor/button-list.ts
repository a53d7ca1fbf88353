// The list of buttons in the dialog: a row each, with its line and its keys.
import { button, element, icon, iconButton } from "../../../src/editor/dom";
import { buildRows, type Row } from "../../../src/editor/rows/build";
import { fieldProblems } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import { isRecord, optional, toNumber } from "../../../src/input/fields";
import { KEY_STEPS } from "../../../src/input/keys";
import { buttonFields } from "../../../src/keys/fields";
import type { Settings } from "../../../src/node-red/routes/api";

const KEYS = [...KEY_STEPS.keys()].sort();
/** The order in which new rows are given their keys. */
const FIRST_KEYS = ["enter", "up", "down", "back", "left", "right"];
/** A row has to be able to show a field that is still empty. */
const ROW_FIELDS = { ...buttonFields, pin: optional(buttonFields.pin), key: optional(buttonFields.key) };
const INPUTS: Row["inputs"] = [
  "pin",
  { field: "key", suggestions: KEYS },
  { field: "longKey", suggestions: KEYS },
];

export class ButtonList {
  readonly root: HTMLElement;
  private readonly rows = element("div");
  private readonly buttons: Settings[];
  private readonly add = button(
    "red-ui-button oled-button-add",
    () => this.append(),
    icon("plus"),
    " ",
    t("buttons.add"),
  );

  constructor(
    saved: unknown,
    private readonly onEdit: (buttons: readonly Settings[]) => void,
  ) {
    this.buttons = Array.isArray(saved) ? saved.map((one: unknown) => (isRecord(one) ? { ...one } : {})) : [];
    this.root = element("div", "oled-buttons", this.rows, this.add);
    this.render();
  }

  private render(): void {
    this.rows.replaceChildren(...this.buttons.map((saved, index) => this.rowFor(saved, index)));
  }

  private rowFor(saved: Settings, index: number): HTMLElement {
    const prefix = `oled-button-${index + 1}`;
    const remove = (): HTMLElement =>
      iconButton("red-ui-button oled-button-remove", "trash", t("buttons.remove"), () => this.remove(index));
    const [row] = buildRows({ name: "button", fields: ROW_FIELDS, prefix }, [
      { inputs: [...INPUTS, remove] },
    ]);
    for (const input of row.querySelectorAll("input")) {
      const field = input.id.slice(prefix.length + 1);
      const mark = (): void =>
        void input.classList.toggle("input-error", fieldProblems(buttonFields, saved).has(field));
      input.value = textOf(saved[field]);
      mark();
      input.addEventListener("input", () => {
        if (input.value === "") Reflect.deleteProperty(saved, field);
        else saved[field] = (field === "pin" ? toNumber(input.value) : undefined) ?? input.value;
        mark();
        this.onEdit(this.buttons);
      });
    }
    return row;
  }

  private append(): void {
    this.buttons.push({ key: FIRST_KEYS.find((key) => !this.buttons.some((other) => other.key === key)) });
    this.render();
    this.rows.lastElementChild?.querySelector("input")?.focus();
    this.onEdit(this.buttons);
  }

  private remove(index: number): void {
    this.buttons.splice(index, 1);
    this.render();
    this.add.focus();
    this.onEdit(this.buttons);
  }
}
