// The menu that drops from a button: of kinds, values, formats, conditions, fonts or icons.
import { messageOf } from "../../input/errors";
import { button, element, namedInput, say, withAttributes, withTitle } from "../dom";
import { consume, itemAfterKey } from "../keyboard";
import { t } from "../texts";

/** A longer menu can be searched. */
const SHORT_MENU = 24;
const MARGIN = 8;

export interface MenuItem {
  readonly label: string;
  /** What choosing it gives, shown at its right. */
  readonly result?: string;
  /** Shown in place of the label. */
  readonly look?: readonly (Node | string)[];
  readonly choose: () => void;
}

export type Menu = readonly MenuItem[];

/** Called each time the menu opens. It may style the element that is to hold the items. */
export type MenuLoader = (holder: HTMLElement) => Menu | Promise<Menu>;

export function menuButton(
  className: string,
  title: string,
  load: MenuLoader,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const opener: HTMLButtonElement = button(className, () => void toggleMenu(opener, load), ...children);
  return withAttributes(withTitle(opener, title), { "aria-haspopup": "menu", "aria-expanded": "false" });
}

async function toggleMenu(opener: HTMLElement, load: MenuLoader): Promise<void> {
  // The click has taken the focus from its open menu, which has closed with that.
  if (opener.getAttribute("aria-expanded") === "true") {
    opener.setAttribute("aria-expanded", "false");
    return;
  }
  const holder = withAttributes(element("div", "oled-popup-items"), {
    role: "menu",
    "aria-label": opener.title,
  });
  const popup = withAttributes(element("div", "oled-popup", holder), { tabindex: "-1" });
  opener.closest(".oled-designer")?.append(popup);
  opener.setAttribute("aria-expanded", "true");
  popup.addEventListener("focusout", ({ relatedTarget }) => {
    if (popup.contains(relatedTarget as Node | null)) return;
    if (relatedTarget !== opener) opener.setAttribute("aria-expanded", "false");
    // An element cannot be removed while it is losing the focus.
    setTimeout(() => popup.remove());
    popup.hidden = true;
  });
  const close = (): void => {
    opener.focus();
    opener.setAttribute("aria-expanded", "false");
  };

  let buttons: HTMLButtonElement[] = [];
  popup.addEventListener("keydown", (event) => {
    const shown = buttons.filter(({ hidden }) => !hidden);
    const next = itemAfterKey(shown, event);
    event.stopPropagation();
    if (next) next.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement) shown.at(0)?.click();
    else {
      if (/^\S$/.test(event.key)) popup.querySelector("input")?.focus();
      return;
    }
    consume(event);
  });
  place(popup, opener);
  popup.focus();

  try {
    const items = await load(holder);
    buttons = items.map((item) => itemButton(item, close));
    holder.append(...buttons);
    if (items.length === 0) say(holder, t("designer.menu.empty"));
    if (items.length > SHORT_MENU) popup.prepend(searchInput(buttons));
  } catch (error) {
    say(holder, messageOf(error), true);
  }
  place(popup, opener);
  if (document.activeElement === popup) popup.querySelector<HTMLElement>("input, button")?.focus();
}

function itemButton({ label, result, look, choose }: MenuItem, close: () => void): HTMLButtonElement {
  const onClick = (): void => {
    close();
    choose();
  };
  const made = look
    ? withAttributes(button("oled-choice", onClick, ...look), { "aria-label": label })
    : button("oled-popup-item", onClick, element("span", "", label), element("b", "", result ?? ""));
  return withAttributes(made, { role: "menuitem", tabindex: "-1", title: label });
}

function searchInput(buttons: readonly HTMLElement[]): HTMLElement {
  const input = namedInput(t("designer.menu.search"));
  input.addEventListener("input", () => {
    const wanted = input.value.trim().toLowerCase();
    for (const item of buttons) item.hidden = !item.title.toLowerCase().includes(wanted);
  });
  return input;
}

/** Beneath its button, as far as the window lets it. */
function place(popup: HTMLElement, opener: HTMLElement): void {
  const { left, bottom } = opener.getBoundingClientRect();
  const right = opener.closest(".oled-designer")?.getBoundingClientRect().right ?? innerWidth;
  popup.style.left = `${Math.max(MARGIN, Math.min(left, right - popup.offsetWidth))}px`;
  popup.style.top = `${Math.max(MARGIN, Math.min(bottom + 2, innerHeight - popup.offsetHeight - MARGIN))}px`;
}
