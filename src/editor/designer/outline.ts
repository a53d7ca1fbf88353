// The list of the page's elements, from back to front. Dragging one changes that order.
import { element, icon, withAttributes } from "../dom";
import { t } from "../texts";
import { siblingsIn } from "./commands";
import type { Design } from "./design";
import { type Entry, indexOf, kindOf, parentOf } from "./draft";
import { reordered } from "./edits";
import { KIND_ICONS, labelOf } from "./labels";
import { EVERY_PAGE } from "../../input/pages";
import { consume } from "../keyboard";

const MARK_ICONS = {
  problem: "exclamation-triangle",
  hidden: "eye-slash",
  blinks: "bolt",
  everyPage: "clone",
};

type Mark = keyof typeof MARK_ICONS;

export function outline(design: Design): HTMLElement {
  const list = withAttributes(element("div", "oled-pane-body oled-outline"), {
    role: "listbox",
    tabindex: "0",
    "aria-multiselectable": "true",
    "aria-label": t("designer.elements"),
    "data-empty": t("designer.noElements"),
  });
  let shown = "";
  let current: string | undefined;

  design.watch(() => {
    const { entries, selection } = design;
    const wrong = new Set(design.problems.map((problem) => problem.element));
    const lines = entries.map((entry) => ({ entry, marks: marksOf(design, entry, wrong) }));
    const content = JSON.stringify(
      lines.map(({ entry, marks }) => [entry.number, labelOf(entry.element), marks]),
    );
    if (content !== shown)
      list.replaceChildren(...lines.map(({ entry, marks }) => option(design, entry, marks)));
    shown = content;
    entries.forEach(({ number }, index) =>
      list.children[index].setAttribute("aria-selected", String(selection.includes(number))),
    );
    if (selection.at(-1) === current) return;
    current = selection.at(-1);
    list.setAttribute("aria-activedescendant", current ? idOf(current) : "");
    document.getElementById(idOf(current ?? ""))?.scrollIntoView({ block: "nearest" });
  });

  list.addEventListener("keydown", (event) => {
    if (!["ArrowUp", "ArrowDown"].includes(event.key) || event.altKey) return;
    consume(event);
    const numbers = design.entries.map(({ number }) => number);
    const next = numbers.at(Math.max(0, numbers.indexOf(current ?? "") + (event.key === "ArrowUp" ? -1 : 1)));
    if (next === undefined) return;
    if (!event.shiftKey) design.select([next]);
    else design.toggle(design.selection.includes(next) ? (current ?? next) : next);
  });
  const heading = element("div", "oled-pane-heading", element("b", "", t("designer.elements")));
  return element("section", "oled-pane oled-elements", heading, list);
}

const idOf = (number: string): string => `oled-outline-${number}`;

function marksOf(design: Design, { number, element: draft }: Entry, wrong: ReadonlySet<string>): Mark[] {
  const has: Record<Mark, unknown> = {
    problem: wrong.has(number),
    hidden: design.placementOf(number)?.isHidden,
    blinks: draft.blink === true,
    everyPage: draft.page === EVERY_PAGE,
  };
  return (Object.keys(has) as Mark[]).filter((mark) => has[mark]);
}

function option(design: Design, { number, element: draft }: Entry, marks: readonly Mark[]): HTMLElement {
  const label = labelOf(draft);
  const markName = (mark: Mark): string => t(`designer.marks.${mark}`);
  const line = element(
    "div",
    marks.includes("problem") ? "oled-line oled-problem" : "oled-line",
    icon(KIND_ICONS[kindOf(draft)]),
    element("span", "", label),
    ...marks.map((mark) => withAttributes(icon(MARK_ICONS[mark]), { title: markName(mark) })),
    element("small", "", number),
  );
  line.style.setProperty("--oled-depth", String(number.split(".").length - 1));
  line.addEventListener("click", ({ shiftKey, ctrlKey, metaKey }) => {
    const siblings = siblingsIn(design, parentOf(number));
    const [from, to] = [siblings.indexOf(design.selection.at(0) ?? ""), siblings.indexOf(number)];
    if (shiftKey && from >= 0) design.select(siblings.slice(Math.min(from, to), Math.max(from, to) + 1));
    else if (ctrlKey || metaKey) design.toggle(number);
    else design.select([number]);
  });
  allowReordering(design, line, number);
  return withAttributes(line, {
    id: idOf(number),
    role: "option",
    draggable: "true",
    "aria-label": [label, ...marks.map(markName)].join(", "),
  });
}

const DRAG_TYPE = "application/x-oled-elements";

function allowReordering(design: Design, line: HTMLElement, number: string): void {
  const isAfter = ({ clientY }: DragEvent): boolean => {
    const { top, height } = line.getBoundingClientRect();
    return clientY > top + height / 2;
  };
  line.addEventListener("dragstart", (event) => {
    event.dataTransfer?.setData(DRAG_TYPE, number);
    if (!design.selection.includes(number)) design.select([number]);
  });
  line.addEventListener("dragover", (event) => {
    const isSibling = parentOf(design.selection.at(0) ?? "") === parentOf(number);
    if (!event.dataTransfer?.types.includes(DRAG_TYPE) || !isSibling) return;
    consume(event);
    line.dataset.drop = isAfter(event) ? "after" : "before";
  });
  line.addEventListener("dragleave", () => delete line.dataset.drop);
  line.addEventListener("drop", (event) => {
    consume(event);
    delete line.dataset.drop;
    design.edit(reordered(design.snapshot, indexOf(number) + Number(isAfter(event))));
  });
}
