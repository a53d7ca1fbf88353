import { messageOf } from "../input/errors";
import { button, say } from "./dom";
import type { Form } from "./form";

export interface Choice {
  readonly value: string;
  readonly look: readonly (Node | string)[];
}

/** Lets the user fill a field by sight, from a panel that loads when it is first opened. */
export function addPicker(form: Form, field: string, load: () => Promise<readonly Choice[]>): void {
  const panel = form.find(".oled-picker");
  const grid = form.find(".oled-picker-grid");
  const search = panel.querySelector("input");
  const opener = form.find(".oled-picker-button");
  let buttons: HTMLButtonElement[] = [];

  const setOpen = (isOpen: boolean): void => {
    panel.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  const refresh = (): void => {
    const wanted = search?.value.trim().toLowerCase() ?? "";
    const input = form.input(field);
    const chosen = input.value || input.getAttribute("placeholder");
    for (const choice of buttons) {
      choice.hidden = !choice.title.includes(wanted);
      choice.classList.toggle("oled-chosen", choice.title === chosen);
    }
  };
  const toButton = ({ value, look }: Choice): HTMLButtonElement =>
    Object.assign(
      button("oled-choice", () => form.set({ [field]: value }), ...look),
      { title: value },
    );
  const toggle = async (): Promise<void> => {
    setOpen(panel.hidden !== false);
    if (panel.hidden) return;
    if (buttons.length === 0) {
      buttons = (await load()).map(toButton);
      say(grid, "");
      grid.replaceChildren(...buttons);
    }
    refresh();
    panel.scrollIntoView({ block: "nearest" });
    search?.focus();
  };

  form.watch(refresh);
  opener.addEventListener("click", () => {
    toggle().catch((error: unknown) => say(grid, messageOf(error), true));
  });
}
