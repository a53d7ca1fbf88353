// The fields of the selected elements. Of several, it has the fields that they share, and sets those for all.
import { type Fields, optional, type Reader, toNumber } from "../../input/fields";
import { commonFields, elementFields } from "../../screen/fields/elements";
import { listIn } from "../../screen/values/scalars";
import { type Control, element, icon, iconButton, say, statusLine, withAttributes } from "../dom";
import { pictureChooser } from "../picture-file";
import { buildRows, type Extra } from "../rows/build";
import { tryRead } from "../settings";
import { fieldText, t, textOf } from "../texts";
import { conditionChips, valueChips } from "./chips";
import { setFields } from "./commands";
import type { Design } from "./design";
import { type Draft, kindOf } from "./draft";
import { elementRows, type Helpers } from "./element-rows";
import { reasonOf } from "./labels";
import { menuButton, type MenuLoader } from "./popup";
import { fontMenu, iconMenu } from "./specimen-menus";
import { valueFieldOf } from "./tags";

const PREFIX = "oled-element";

function sharedFields(elements: readonly Draft[]): Fields {
  const tables = elements.map((draft): Fields => ({ ...elementFields[kindOf(draft)], ...commonFields }));
  const shared = Object.entries(tables[0]).filter(([name]) => tables.every((table) => name in table));
  // The rows are built for fields that may be left empty.
  const lenient = (read: Reader<unknown>): Reader<unknown> =>
    tryRead(read, undefined) === undefined ? optional(read) : read;
  return Object.fromEntries(shared.map(([name, read]) => [name, lenient(read)]));
}

export class ElementForm {
  readonly root = element("div");
  private readonly fields: Fields;
  /** One for each line of chips, which brings it up to date. */
  private readonly refreshers: (() => void)[] = [];

  constructor(private readonly design: Design) {
    this.fields = sharedFields(design.selected);
    const rows = elementRows(Object.keys(this.fields), this.helpers());
    this.root.append(...buildRows({ name: "designer", fields: this.fields, prefix: PREFIX }, rows));
    for (const [name, control] of this.controls()) {
      const note = withAttributes(element("div", "oled-note oled-problem"), { id: `${control.id}-problem` });
      control.closest(".form-row")?.append(note);
      control.setAttribute("aria-describedby", note.id);
      control.addEventListener("input", () =>
        setFields(design, { [name]: this.valueIn(name, control) }, control),
      );
    }
  }

  refresh(): void {
    const { selected, selection, problems, view } = this.design;
    const inherited: Draft = { ...view.inherited };
    for (const [name, control] of this.controls()) {
      const values = new Set(selected.map((draft) => JSON.stringify(draft[name])));
      this.fill(name, control, values.size === 1 ? selected[0][name] : undefined);
      // Where the elements differ the control shows no value, so that any choice counts as a change.
      if (control instanceof HTMLInputElement) control.indeterminate = values.size > 1;
      else if (control instanceof HTMLSelectElement && values.size > 1) control.selectedIndex = -1;
      const fallback = inherited[name] ?? tryRead(this.fields[name], undefined);
      const empty = fieldText("designer", name, "empty") || textOf(fallback);
      control.setAttribute("placeholder", values.size > 1 ? t("designer.differs") : empty);
      const problem = problems.find(({ element: at, field }) => field === name && selection.includes(at));
      control.classList.toggle("input-error", problem !== undefined);
      control.setAttribute("aria-invalid", String(problem !== undefined));
      say(this.find(`#${control.id}-problem`), problem ? reasonOf(problem) : "", true);
      if (problem) control.closest("details")?.setAttribute("open", "");
    }
    for (const refresh of this.refreshers) refresh();
  }

  private find(selector: string): HTMLElement {
    return this.root.querySelector(selector) as HTMLElement;
  }

  private controls(): [name: string, control: Control][] {
    return Object.keys(this.fields).map((name) => [name, this.find(`#${PREFIX}-${name}`) as Control]);
  }

  /** As the layout is to hold it: a number as a number, and a default not at all. */
  private valueIn(name: string, control: Control): unknown {
    const read = this.fields[name];
    if (control.type === "checkbox" || control instanceof HTMLSelectElement) {
      const chosen = tryRead(read, control.type === "checkbox" ? control.matches(":checked") : control.value);
      return chosen === tryRead(read, undefined) ? undefined : chosen;
    }
    if (control.value === "") return undefined;
    if (name === "points") return listIn(control.value) ?? control.value;
    return (read.takes === "number" ? toNumber(control.value) : undefined) ?? control.value;
  }

  private fill(name: string, control: Control, value: unknown): void {
    const meaning = tryRead(this.fields[name], value ?? undefined);
    if (control.type === "checkbox") Object.assign(control, { checked: meaning === true });
    else if (control instanceof HTMLSelectElement) control.value = textOf(meaning);
    // What is being typed stays as it is, such as "1." on the way to 1.5.
    else if (JSON.stringify(this.valueIn(name, control)) !== JSON.stringify(value))
      control.value = Array.isArray(value) ? JSON.stringify(value) : textOf(value);
  }

  private helpers(): Helpers {
    const { design } = this;
    const pick = (field: string, title: string, menu: typeof fontMenu): Extra => {
      const load: MenuLoader = (holder) => menu(holder, (name) => setFields(design, { [field]: name }));
      return () => menuButton("red-ui-button", title, load, icon("th"));
    };
    const fileNote = statusLine("oled-source-note");
    const chooser = pictureChooser(fileNote, (source) => {
      say(fileNote, "");
      setFields(design, { source });
    });
    const beside = {
      font: pick("font", t("designer.pickFont"), fontMenu),
      icon: pick("icon", t("designer.pickIcon"), iconMenu),
      source: () => iconButton("red-ui-button", "upload", t("designer.pickFile"), () => chooser.click()),
    };
    const below: Helpers["below"] = { source: () => element("div", "", chooser, fileNote) };
    if (design.selection.length === 1) {
      const field = valueFieldOf(design.selected[0]);
      if (field) below[field] = () => this.chips(field, valueChips);
      below.when = () => this.chips("when", conditionChips);
    }
    return { beside, below };
  }

  private chips(field: string, make: (design: Design) => HTMLElement[]): HTMLElement {
    const holder = element("div", "oled-chips");
    let shown: string | undefined;
    this.refreshers.push(() => {
      const source = textOf(this.design.selected[0][field]);
      if (source === shown) return;
      shown = source;
      const focused = [...holder.children].findIndex((chip) => chip === document.activeElement);
      const chips = make(this.design);
      holder.replaceChildren(...chips);
      if (focused >= 0) chips[Math.min(focused, chips.length - 1)].focus();
    });
    return holder;
  }
}
