import type { Timers } from "../system/timers";

/** Tells those who draw by themselves when another page is seen than before, or none. */
export class Sight {
  private readonly watchers = new Set<() => void>();
  private told?: string;

  constructor(
    private readonly timers: Timers,
    /** Undefined while the display sleeps. */
    private readonly seenPage: () => string | undefined,
  ) {}

  /** The watcher is called in time to draw for the same frame. Returns the way to stop. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    this.told = this.seenPage();
    return () => this.watchers.delete(watcher);
  }

  /** To be called after anything that may have turned the page, or changed the sleep. */
  check(): void {
    if (this.watchers.size === 0 || this.seenPage() === this.told) return;
    this.told = this.seenPage();
    for (const watcher of this.watchers) this.timers.guard(watcher);
  }
}
