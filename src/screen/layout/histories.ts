import { MAX_ELEMENTS } from "../../input/limits";
import { setNewest } from "../../input/recent";

/** The points of a chart, or the lines of a log. */
export interface History<Entry> {
  /** Oldest first. Each change makes a new array. */
  entries: readonly Entry[];
  /** The count of the last message that added to it, or the time of its last sample. */
  upTo?: number;
}

/** Each is known by what it records and not by its element's place, so that an edit of the layout loses none. */
export class Histories {
  /** The one that was used longest ago comes first. */
  private readonly byKey = new Map<string, History<unknown>>();

  of<Entry>(key: string): History<Entry> {
    const history = this.byKey.get(key) ?? { entries: [] };
    setNewest(this.byKey, key, history, MAX_ELEMENTS);
    return history as History<Entry>;
  }

  copy(): Histories {
    const copy = new Histories();
    for (const [key, history] of this.byKey) copy.byKey.set(key, { ...history });
    return copy;
  }

  clear(): void {
    this.byKey.clear();
  }
}
