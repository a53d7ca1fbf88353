import { KEY_STEPS } from "../../input/keys";
import { type ItemValues, stepped } from "./item-values";
import type { Item } from "./items";

/** What the first output gives. */
export type Chosen = Readonly<{ topic: string; payload: unknown }>;

/** One open list. */
export interface Level {
  /** Of the item that opened it. The topmost list has none. */
  readonly label?: string;
  readonly items: readonly Item[];
  /** One past the items is the row that goes back. */
  selected: number;
  /** The first row in view. Only drawing knows how many fit, so it keeps this up to date. */
  first: number;
}

/**
 * What keys do to a menu. It is in one of four states.
 *
 * - **Closed:** it has no level, and only `enter` concerns it.
 * - **In a list:** keys move the selection, and `enter` acts on the selected row.
 * - **Editing** a number or a choice: keys change a draft, which `enter` sends and `back` drops.
 * - **Asking** before an action: keys choose between No and Yes.
 */
export class Menu {
  readonly levels: Level[] = [];
  editing?: { draft: unknown };
  asking?: { isYes: boolean };

  constructor(
    private readonly items: readonly Item[],
    readonly values: ItemValues,
  ) {}

  get isOpen(): boolean {
    return this.levels.length > 0;
  }

  close(): void {
    this.levels.length = 0;
    this.editing = this.asking = undefined;
  }

  /** Opens it with an item selected: the index of a row for each level on the way. */
  openAt(way: readonly number[]): void {
    this.close();
    this.levels.push({ items: this.items, selected: 0, first: 0 });
    for (const [depth, index] of way.entries()) {
      const level = this.levels.at(depth);
      const item = level?.items.at(index);
      if (!level || !item) return;
      level.selected = index;
      if (depth < way.length - 1 && item.kind === "menu") this.enter(item);
    }
  }

  press(key: string): Chosen | undefined {
    const level = this.levels.at(-1);
    const item = level?.items.at(level.selected);
    const step = KEY_STEPS.get(key) ?? 0;
    if (!level) {
      if (key === "enter") this.openAt([]);
    } else if (this.editing && (item?.kind === "number" || item?.kind === "choice")) {
      // Up is down a list, but it is more of a value.
      const more = key === "up" || key === "down" ? -step : step;
      const draft = (this.editing.draft = stepped(item, this.editing.draft, more));
      if (key === "enter" || key === "back") this.editing = undefined;
      if (key === "enter") return this.change(item, draft);
    } else if (this.asking && item?.kind === "action") {
      const isYes = (this.asking.isYes = this.asking.isYes !== (step !== 0));
      if (key === "enter" || key === "back") this.asking = undefined;
      if (key === "enter" && isYes) return chosen(item, item.value);
    } else if (key === "back" || key === "left" || (key === "enter" && !item)) {
      this.levels.pop();
    } else if (item && (key === "enter" || (key === "right" && item.kind === "menu"))) {
      return this.enter(item);
    } else if (key !== "right") {
      const rows = level.items.length + 1;
      level.selected = (level.selected + step + rows) % rows;
    }
    return undefined;
  }

  private enter(item: Item): Chosen | undefined {
    if (item.kind === "switch") return this.change(item, this.values.get(item) !== true);
    if (item.kind === "action" && !item.confirm) return chosen(item, item.value);
    if (item.kind === "action") this.asking = { isYes: false };
    if (item.kind === "number" || item.kind === "choice")
      this.editing = { draft: stepped(item, this.values.get(item), 0) };
    if (item.kind === "menu")
      this.levels.push({ label: item.label, items: item.items, selected: 0, first: 0 });
    return undefined;
  }

  private change(item: Extract<Item, { kind: "switch" | "number" | "choice" }>, value: unknown): Chosen {
    this.values.set(item, value);
    return chosen(item, value);
  }
}

/** A copy goes out, since later nodes may change it. */
function chosen({ topic, label }: { topic?: string; label: string }, value: unknown): Chosen {
  return { topic: topic ?? label, payload: structuredClone(value) };
}
