// A menu's items as they are saved, and the edits that move them about. It needs no browser.
import { isRecord, toWord } from "../../../src/input/fields";
import { listIn } from "../../../src/screen/values/scalars";

export type SavedItem = Record<string, unknown>;

/** The index of an item in each list on the way to it. */
export type Way = readonly number[];

export interface Entry {
  readonly item: SavedItem;
  readonly way: Way;
}

export const isSubmenu = (item: SavedItem): boolean =>
  (toWord(item.kind) ?? (item.items === undefined ? "" : "menu")) === "menu";

/** Each edit returns the way to the item to select afterwards. One that is not possible returns undefined. */
export class Outline {
  readonly items: SavedItem[];

  constructor(saved: unknown) {
    const toItems = (list: unknown): SavedItem[] =>
      (listIn(list) ?? []).map((item) => {
        const own: SavedItem = isRecord(item) ? { ...item } : { label: item };
        return own.items === undefined ? own : { ...own, items: toItems(own.items) };
      });
    this.items = toItems(saved);
  }

  /** All items, in the order in which a tree shows them. */
  entries(list = this.items, from: Way = []): Entry[] {
    return list.flatMap((item, index) => {
      const way = [...from, index];
      return [
        { item, way },
        ...(isSubmenu(item) ? this.entries((item.items ?? []) as SavedItem[], way) : []),
      ];
    });
  }

  at(way: Way): SavedItem | undefined {
    return way.length > 0 ? this.listAround(way).at(last(way)) : undefined;
  }

  /** Adds it to the submenu that is selected, or else after the selected item. */
  add(item: SavedItem, way: Way): Way {
    const selected = this.at(way);
    if (!selected) return [this.items.push(item) - 1];
    return this.insert(item, isSubmenu(selected) ? [...way, childrenOf(selected).length] : beside(way, 1));
  }

  remove(way: Way): Way {
    const list = this.listAround(way);
    list.splice(last(way), 1);
    return last(way) < list.length ? way : list.length > 0 ? beside(way, -1) : way.slice(0, -1);
  }

  move(way: Way, by: 1 | -1): Way | undefined {
    return this.relocate(way, this.canMove(way, by) ? beside(way, by) : undefined);
  }

  /** Moves it to the end of the submenu just above it. */
  indent(way: Way): Way | undefined {
    const above = last(way) > 0 ? this.at(beside(way, -1)) : undefined;
    return this.relocate(
      way,
      above && isSubmenu(above) ? [...beside(way, -1), childrenOf(above).length] : undefined,
    );
  }

  outdent(way: Way): Way | undefined {
    return this.relocate(way, way.length > 1 ? beside(way.slice(0, -1), 1) : undefined);
  }

  private canMove(way: Way, by: number): boolean {
    return way.length > 0 && last(way) + by >= 0 && last(way) + by < this.listAround(way).length;
  }

  private relocate(from: Way, to: Way | undefined): Way | undefined {
    return to && this.insert(this.listAround(from).splice(last(from), 1)[0], to);
  }

  private insert(item: SavedItem, way: Way): Way {
    this.listAround(way).splice(last(way), 0, item);
    return way;
  }

  private listAround(way: Way): SavedItem[] {
    return way.slice(0, -1).reduce((list, index) => childrenOf(list[index]), this.items);
  }
}

const last = (way: Way): number => way.at(-1) ?? 0;
const beside = (way: Way, by: number): Way => [...way.slice(0, -1), last(way) + by];
const childrenOf = (item: SavedItem): SavedItem[] => (item.items ??= []) as SavedItem[];
