import { messageOf } from "../input/errors";
import { button, say, withAttributes } from "./dom";
import type { Form } from "./form";
import { consume, itemAfterKey, makeTabStop } from "./keyboard";

export interface Choice {
  readonly value: string;
  readonly look: readonly (Node | string)[];
}

/** All that a picker needs of a form. Its button and panel are those in its field's row, so a form may have several. */
export type PickerForm = Pick<Form, "input" | "set" | "watch">;

/** Lets the user fill a field by sight, from a panel that loads when it is first opened. */
export function addPicker(
  form: PickerForm,
  field: string,
  load: (grid: HTMLElement) => Promise<readonly Choice[]>,
): void {
  const input = form.input(field);
  const row = $(input).closest(".form-row");
  const [panel, grid, opener] = [".oled-picker", ".oled-picker-grid", ".oled-picker-button"].map(
    (part) => row.find(part)[0],
  );
  const search = panel.querySelector("input");
  let buttons: HTMLButtonElement[] = [];
  const shown = (): HTMLButtonElement[] => buttons.filter(({ hidden }) => !hidden);

  const setOpen = (isOpen: boolean): void => {
    panel.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  const refresh = (): void => {
    const wanted = search?.value.trim().toLowerCase() ?? "";
    const chosen = input.value || input.getAttribute("placeholder");
    for (const choice of buttons) {
      choice.hidden = !choice.title.includes(wanted);
      choice.classList.toggle("oled-chosen", choice.title === chosen);
      choice.setAttribute("aria-selected", String(choice.title === chosen));
    }
    makeTabStop(buttons, shown().find(({ title }) => title === chosen) ?? shown().at(0));
  };
  const toButton = ({ value, look }: Choice): HTMLButtonElement =>
    withAttributes(
      button("oled-choice", () => form.set({ [field]: value }), ...look),
      { title: value, "aria-label": value, role: "option" },
    );
  const toggle = async (): Promise<void> => {
    setOpen(panel.hidden !== false);
    if (panel.hidden) return;
    if (buttons.length === 0) {
      buttons = (await load(grid)).map(toButton);
      say(grid, "");
      grid.replaceChildren(...buttons);
    }
    refresh();
    panel.scrollIntoView({ block: "nearest" });
    (search ?? buttons.find(({ tabIndex }) => tabIndex === 0))?.focus();
  };

  withAttributes(grid, { role: "listbox", "aria-label": input.labels?.[0]?.textContent.trim() ?? field });
  setOpen(false);
  form.watch(refresh);
  opener.addEventListener("click", () => {
    toggle().catch((error: unknown) => say(grid, messageOf(error), true));
  });
  panel.addEventListener("keydown", (event) => {
    const next = event.key === "Escape" ? opener : itemAfterKey(shown(), event);
    if (!next) return;
    consume(event);
    if (next === opener) setOpen(false);
    else makeTabStop(buttons, next);
    next.focus();
  });
}
