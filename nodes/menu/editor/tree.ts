// The items as a tree, with the buttons that add, move and remove them.
import { element, icon, iconButton, withAttributes } from "../../../src/editor/dom";
import { consume } from "../../../src/editor/keyboard";
import { t, textOf } from "../../../src/editor/texts";
import type { ItemKind } from "../../../src/screen/menu/items";
import { kindOf } from "./item-form";
import type { Outline, SavedItem, Way } from "./outline";

const INDENT_PX = 16;
const ICONS: Record<ItemKind, string> = {
  action: "paper-plane",
  switch: "toggle-on",
  number: "hashtag",
  choice: "list",
  menu: "folder-o",
  info: "info",
};

export class Tree {
  /** The way to the selected item. Empty while there is no item. */
  way: Way;
  readonly list = withAttributes(element("div", "oled-tree"), {
    role: "tree",
    tabindex: "0",
    "aria-label": t("menu.items"),
  });
  readonly tools: HTMLElement;
  private readonly restore: HTMLButtonElement;
  /** The item that was removed last. */
  private removed?: SavedItem;

  constructor(
    private readonly outline: Outline,
    /** Another item is selected, or the items have changed places. */
    private readonly onChange: (wasEdited: boolean) => void,
  ) {
    this.way = outline.items.length > 0 ? [0] : [];
    const tool = (name: string, iconName: string, edit: () => Way | undefined): HTMLButtonElement =>
      iconButton(
        `red-ui-button red-ui-button-small oled-tree-${name}`,
        iconName,
        t(`menu.tools.${name}`),
        () => this.edit(edit),
      );
    this.restore = tool("restore", "undo", () => this.putBack());
    this.tools = element(
      "div",
      "oled-tree-tools",
      tool("add", "plus", () => outline.add({ label: t("menu.newItem") }, this.way)),
      tool("up", "arrow-up", () => outline.move(this.way, -1)),
      tool("down", "arrow-down", () => outline.move(this.way, 1)),
      tool("outdent", "outdent", () => outline.outdent(this.way)),
      tool("indent", "indent", () => outline.indent(this.way)),
      tool("remove", "trash", () => this.remove()),
      this.restore,
    );
    this.list.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** `wrong` is the number of an item with a mistake, such as "4.2". */
  render(wrong?: string): void {
    const rows = this.outline.entries().map(({ item, way }) => {
      const number = way.map((index) => index + 1).join(".");
      const row = withAttributes(
        element("div", "oled-tree-row", icon(ICONS[kindOf(item)]), textOf(item.label)),
        {
          id: `oled-tree-${number}`,
          role: "treeitem",
          "aria-level": String(way.length),
          "aria-selected": String(way.join() === this.way.join()),
          "aria-invalid": String(number === wrong),
        },
      );
      row.style.paddingLeft = `${(way.length - 1) * INDENT_PX + 4}px`;
      row.addEventListener("click", () => this.select(way));
      return row;
    });
    this.list.replaceChildren(...(rows.length > 0 ? rows : [element("div", "oled-note", t("menu.noItems"))]));
    const selected = rows.find((row) => row.ariaSelected === "true");
    this.list.setAttribute("aria-activedescendant", selected?.id ?? "");
    this.restore.disabled = !this.removed;
  }

  private select(way: Way, wasEdited = false): void {
    this.way = way;
    this.onChange(wasEdited);
    this.list.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
  }

  private edit(change: () => Way | undefined): void {
    const way = change();
    if (way) this.select(way, true);
  }

  private remove(): Way | undefined {
    if (this.way.length === 0) return undefined;
    this.removed = this.outline.at(this.way);
    return this.outline.remove(this.way);
  }

  /** Puts the removed item where a new one would go. */
  private putBack(): Way | undefined {
    const { removed } = this;
    this.removed = undefined;
    return removed && this.outline.add(removed, this.way);
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== "Delete") return;
    consume(event);
    const ways = this.outline.entries().map(({ way }) => way);
    const index = ways.findIndex((way) => way.join() === this.way.join());
    if (step) this.select(ways[index + step] ?? this.way);
    else this.edit(() => this.remove());
  }
}
