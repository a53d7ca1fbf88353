// The values that the node has received, by topic, and those of the clock, the board and the context.
import { messageOf } from "../../input/errors";
import { CHILDREN_AT_ONCE, type ValueRow } from "../../node-red/routes/api";
import { element, icon, say, setText, statusLine, withAttributes } from "../dom";
import { consume, itemAfterKey, makeTabStop } from "../keyboard";
import { oneAtATime } from "../one-at-a-time";
import { t } from "../texts";
import { addValue } from "./commands";
import type { Design } from "./design";
import { stepsFor } from "./new-elements";
import { fetchValues, poll } from "./requests";
import { SampleForm } from "./sample-form";
import { writeTag } from "./tags";
import { carried } from "./value-drop";

/** `onChange` is told when values have come or gone, and not when they only differ. */
export function valueTree(design: Design, onChange: () => void): HTMLElement {
  const tree = withAttributes(element("div", "oled-value-tree"), {
    role: "tree",
    "aria-label": t("designer.values.title"),
  });
  const note = statusLine();
  const sampleForm = new SampleForm(design);
  const opened: Record<string, number> = {};
  let rows: readonly ValueRow[] = [];
  let lines = new Map<string, HTMLElement>();
  let shape = "";

  const refresh = oneAtATime(async () => {
    try {
      show(await fetchValues(design, opened));
      const hasMessages = rows.some(({ topic }) => topic !== undefined);
      sampleForm.setNeeded(!hasMessages);
      say(note, hasMessages ? "" : t("designer.values.none"));
    } catch (error) {
      say(note, messageOf(error), true);
    }
  });

  const list = (key: string, count: number): void => {
    opened[key] = count;
    refresh();
  };

  const show = (fetched: readonly ValueRow[]): void => {
    const next = JSON.stringify(
      fetched.map(({ key, type, children, listed }) => [key, type, children, listed]),
    );
    // A line that is replaced while it is being dragged never tells that the drag has ended.
    if (next !== shape && carried.value) return;
    rows = fetched;
    if (next !== shape) rebuild();
    shape = next;
    for (const row of rows) setText(lines.get(row.key)?.querySelector("small") as HTMLElement, row.text);
  };

  const rebuild = (): void => {
    const [focused] = [...lines].find(([, line]) => line === document.activeElement) ?? [];
    const current = (row: ValueRow): ValueRow => rows.find(({ key }) => key === row.key) ?? row;
    lines = new Map();
    /** The opened rows around the present one that have more children than are listed. */
    const unfinished: ValueRow[] = [];
    const finishUpTo = (depth: number): void => {
      for (let row = unfinished.at(-1); row && row.depth >= depth; row = unfinished.at(-1)) {
        const { key, listed } = row;
        lines.set(
          `${key} more`,
          moreLine(row, () => list(key, listed + CHILDREN_AT_ONCE)),
        );
        unfinished.pop();
      }
    };
    for (const row of rows) {
      finishUpTo(row.depth);
      lines.set(
        row.key,
        valueLine(
          design,
          () => current(row),
          (count) => list(row.key, count),
        ),
      );
      if (row.listed > 0 && row.listed < row.children) unfinished.push(row);
    }
    finishUpTo(0);
    tree.replaceChildren(...lines.values());
    makeTabStop([...lines.values()], lines.get(focused ?? ""));
    lines.get(focused ?? "")?.focus();
    onChange();
  };

  tree.addEventListener("keydown", (event) => {
    const next = itemAfterKey([...lines.values()], event);
    if (!next) return;
    consume(event);
    makeTabStop([...lines.values()], next);
    next.focus();
  });

  let samples: unknown;
  design.watch(() => {
    if (samples !== design.view.samples) refresh();
    ({ samples } = design.view);
  });
  poll(tree, refresh);
  const heading = element(
    "div",
    "oled-pane-heading",
    element("b", "", t("designer.values.title")),
    sampleForm.opener,
  );
  const body = element("div", "oled-pane-body", note, sampleForm.root, tree);
  return element("section", "oled-pane oled-values", heading, body);
}

function treeLine(depth: number, ...parts: HTMLElement[]): HTMLElement {
  const line = element("div", "oled-line", ...parts);
  line.style.setProperty("--oled-depth", String(depth));
  return withAttributes(line, { role: "treeitem", "aria-level": String(depth + 1) });
}

function moreLine({ depth, children, listed }: ValueRow, listMore: () => void): HTMLElement {
  const text = t("designer.values.more", { n: children - listed });
  const line = treeLine(depth + 1, icon("ellipsis-h"), element("span", "", text));
  line.addEventListener("click", listMore);
  line.addEventListener("keydown", ({ key }) => key === "Enter" && listMore());
  return line;
}

function valueLine(design: Design, current: () => ValueRow, list: (count: number) => void): HTMLElement {
  const { label, depth, children, listed, path, topic } = current();
  const caret = icon(children === 0 ? "none" : listed > 0 ? "caret-down" : "caret-right");
  const name = topic === undefined && depth === 0 ? t(`designer.values.roots.${label}`) : label;
  const line = treeLine(depth, caret, element("span", "", name), element("small"));
  line.title = [topic, path].filter(Boolean).join(" › ");
  if (children > 0) {
    line.setAttribute("aria-expanded", String(listed > 0));
    line.addEventListener("click", () => list(listed > 0 ? 0 : CHILDREN_AT_ONCE));
  }
  const add = (): void => {
    if (path !== undefined && design.view.isReadable) addValue(design, current());
  };
  line.addEventListener("keydown", (event) => {
    if (event.key === "ArrowRight") list(listed || CHILDREN_AT_ONCE);
    else if (event.key === "ArrowLeft") list(0);
    else if (event.key === "Enter" && !event.ctrlKey) add();
    else return;
    consume(event);
  });
  if (path === undefined) return line;

  // The line itself takes Enter for this, so the button is for the pointer alone.
  const plus = withAttributes(icon("plus-circle oled-add-value"), { title: t("designer.values.add") });
  plus.addEventListener("click", (event) => {
    consume(event);
    add();
  });
  line.append(plus);
  line.draggable = true;
  line.addEventListener("dragstart", (event) => {
    carried.value = current();
    // This is what a field gets on which the value is dropped.
    event.dataTransfer?.setData("text/plain", writeTag(stepsFor(carried.value)));
  });
  line.addEventListener("dragend", () => (carried.value = undefined));
  return line;
}
