// A tab for each page. A page exists while an element is on it, so a new one is no more than the tab that is chosen.
import { messageOf } from "../../input/errors";
import { EVERY_PAGE, pageName } from "../../input/pages";
import { button, element, iconButton, namedInput, withAttributes } from "../dom";
import { consume, itemAfterKey, makeTabStop } from "../keyboard";
import { t } from "../texts";
import type { Design } from "./design";
import { entriesOf, TOP } from "./draft";

export function pageTabs(design: Design): HTMLElement {
  const tabs = withAttributes(element("div", "oled-tabs"), {
    role: "tablist",
    "aria-label": t("designer.pages.title"),
  });
  const turnTo = (page: string): void => {
    design.show({ page });
    design.select([]);
  };
  let buttons: HTMLElement[] = [];
  let shown = "";
  design.watch(() => {
    const used = [TOP, ...entriesOf(design.elements).map(({ number }) => number)].map((at) =>
      design.pageOf(at),
    );
    const pages = [...new Set([...used, design.page].filter((page) => page !== EVERY_PAGE)), EVERY_PAGE];
    const content = JSON.stringify([pages, design.page]);
    if (content === shown) return;
    shown = content;
    const hadFocus = tabs.contains(document.activeElement);
    buttons = pages.map((page) =>
      withAttributes(
        button("oled-tab", () => turnTo(page), page === EVERY_PAGE ? t("designer.pages.every") : page),
        {
          role: "tab",
          "aria-selected": String(page === design.page),
        },
      ),
    );
    const chosen = buttons[pages.indexOf(design.page)];
    tabs.replaceChildren(...buttons);
    makeTabStop(buttons, chosen);
    chosen.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (hadFocus) chosen.focus();
  });
  tabs.addEventListener("keydown", (event) => {
    const next = itemAfterKey(buttons, event);
    if (!next) return;
    consume(event);
    next.click();
  });
  return element("div", "oled-pages", tabs, ...newPageControls(turnTo));
}

function newPageControls(turnTo: (page: string) => void): HTMLElement[] {
  const name = t("designer.pages.name");
  const input = withAttributes(namedInput(name), { hidden: "" });
  const opener = iconButton("red-ui-button", "plus", t("designer.pages.add"), () => {
    input.hidden = false;
    input.focus();
  });
  const finish = (): void => {
    try {
      if (input.value.trim() !== "") turnTo(pageName(input.value, name));
      Object.assign(input, { value: "", hidden: true, title: "", ariaInvalid: "false" });
    } catch (error) {
      Object.assign(input, { title: messageOf(error), ariaInvalid: "true" });
    }
  };
  input.addEventListener("blur", finish);
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    consume(event);
    if (event.key === "Escape") input.value = "";
    opener.focus();
  });
  return [opener, input];
}
