// The inputs of an open dialog. Node-RED would save what each input shows, which turns a missing field into "" or
// false and cannot tell 0 from "". So the form is filled and saved here, and only what the user changed is written.
import { messageOf } from "../input/errors";
import { type Fields, isUnset, type Reader } from "../input/fields";
import type { Settings } from "../node-red/routes/api";
import { type Control, element } from "./dom";
import { type Problems, tryRead } from "./settings";
import { textOf } from "./texts";

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";
/** True for an input that jsonInput() has made. */
const holdsJson = (control: Control): boolean => control.hasAttribute("data-json");
const stateOf = (control: Control): string | boolean =>
  isCheckbox(control) ? control.checked : control.value;

export class Form {
  /** What each input showed at first. It is null for one that is to be saved whatever it shows. */
  private readonly opening = new Map<string, string | boolean | null>();

  constructor(
    readonly node: EditorNode,
    readonly root: HTMLElement,
    private readonly prefix: string,
    private readonly fields: Fields,
  ) {
    for (const [name, read] of Object.entries(fields)) {
      fill(this.input(name), node[name], read);
      this.opening.set(name, stateOf(this.input(name)));
    }
  }

  input(name: string): Control {
    return this.find(`#${this.prefix}-${name}`) as Control;
  }

  find(selector: string): HTMLElement {
    const found = this.root.querySelector<HTMLElement>(selector);
    if (!found) throw new Error(`The form of ${this.node.type} has no ${selector}`);
    return found;
  }

  /** The settings as they would be saved now. */
  get values(): Settings {
    const saved = Object.keys(this.fields).map((name) => [name, this.node[name]] as const);
    return { ...Object.fromEntries(saved), ...this.changes };
  }

  get changes(): Settings {
    const states = [...this.opening.keys()].map((name) => [name, stateOf(this.input(name))] as const);
    const changed = states.filter(([name, state]) => state !== this.opening.get(name));
    return Object.fromEntries(
      changed.map(([name, state]) => [
        name,
        holdsJson(this.input(name)) ? (JSON.parse(String(state)) as unknown) : state,
      ]),
    );
  }

  /** False once it has been saved. */
  get isOpen(): boolean {
    return this.opening.size > 0;
  }

  /** Whether a mistake is flagged under any field. */
  get hasProblems(): boolean {
    return this.root.querySelector(".oled-field-problem") !== null;
  }

  set(values: Settings): void {
    const controls = Object.entries(values).map(([name, value]) => {
      fill(this.input(name), value, this.fields[name]);
      return this.input(name);
    });
    for (const control of controls) $(control).trigger("change");
  }

  /** Shows values that the node has without holding them, so they count as no change. */
  imply(values: Settings): void {
    for (const [name, value] of Object.entries(values)) {
      fill(this.input(name), value, this.fields[name]);
      this.opening.set(name, stateOf(this.input(name)));
    }
  }

  /** Has these fields saved even if they look unchanged, as is needed once their defaults have changed. */
  saveAsShown(names: readonly string[]): void {
    for (const name of names) this.opening.set(name, null);
  }

  /** Calls the listener soon, and again after each change in the form. Changes that come together make one call. */
  watch(listener: (values: Settings) => void): void {
    let isDue = false;
    const schedule = (): void => {
      if (isDue) return;
      isDue = true;
      queueMicrotask(() => {
        isDue = false;
        if (this.isOpen) listener(this.values);
      });
    };
    $(this.root).on("input change", schedule);
    schedule();
  }

  /** Calls the listener at a real change of one field. Node-RED also sends every input a change event when the dialog opens. */
  onChoice(name: string, listener: () => void): void {
    const control = this.input(name);
    let last = stateOf(control);
    $(control).on("change", () => {
      if (stateOf(control) === last) return;
      last = stateOf(control);
      listener();
    });
  }

  showProblems(problems: Problems): void {
    for (const name of Object.keys(this.fields)) {
      const input = this.input(name);
      const noteId = `oled-problem-${input.id}`;
      document.getElementById(noteId)?.remove();
      input.classList.toggle("input-error", problems.has(name));
      input.setAttribute("aria-invalid", String(problems.has(name)));
      input.removeAttribute("aria-describedby");
      if (!problems.has(name)) continue;
      const note = element("div", "oled-note oled-problem oled-field-problem", messageOf(problems.get(name)));
      note.id = noteId;
      input.setAttribute("aria-describedby", note.id);
      input.closest(".form-row")?.append(note);
      input.closest("details")?.setAttribute("open", "");
    }
  }

  /** Hides the rows whose `when` has none of these words. One with a mistake stays, or it could not be put right. */
  showCases(cases: readonly unknown[]): void {
    for (const part of this.root.querySelectorAll<HTMLElement>("[data-when]")) {
      const applies = part.dataset.when?.split(" ").some((word) => cases.includes(word));
      part.hidden = !applies && !part.querySelector(".input-error");
    }
  }

  /** Writes the changes to the node, and takes the inputs' ids away so that Node-RED does not read them too. */
  save(): void {
    Object.assign(this.node, this.changes);
    for (const name of this.opening.keys()) this.input(name).removeAttribute("id");
    this.opening.clear();
  }
}

function fill(control: Control, value: unknown, read: Reader<unknown>): void {
  const meaning = tryRead(read, value);
  if (holdsJson(control)) {
    control.value = JSON.stringify(value ?? "");
  } else if (isCheckbox(control)) {
    control.checked = meaning === true;
    control.indeterminate = meaning === undefined;
  } else if (control instanceof HTMLSelectElement) {
    const shown = textOf(meaning ?? value);
    if (![...control.options].some((option) => option.value === shown)) control.add(new Option(shown, shown));
    control.value = shown;
  } else {
    const isJson = control instanceof HTMLTextAreaElement && Array.isArray(value);
    control.value = isJson ? JSON.stringify(value, undefined, 2) : textOf(value);
    const fallback = read(undefined, "");
    if (!control.placeholder && !isUnset(fallback)) control.placeholder = textOf(fallback);
  }
}
