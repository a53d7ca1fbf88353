import { MAIN_PAGE } from "../input/pages";
import { MAX_PAGES } from "../input/limits";
import type { Timer, Timers } from "../system/timers";

export interface PageRequest {
  /** A name, "next" or "previous". */
  readonly page: string;
  /** Show it this long, then go back. */
  readonly seconds?: number;
  /** The pages to step through. */
  readonly among?: readonly string[];
}

const STEPS = new Map([
  ["next", 1],
  ["previous", -1],
]);

/** Which page shows: the chosen one, or for a while an alert in front of it. */
export class Pager {
  private chosen = MAIN_PAGE;
  private alert?: string;
  /** For the pages that have been shown: whether only ever as an alert. Those take no part in stepping. */
  private readonly onlyAlert = new Map([[MAIN_PAGE, false]]);
  private rotation?: { readonly seconds: number; readonly among?: readonly string[] };
  private readonly timers: Record<"alert" | "rotation", Timer>;

  constructor(
    timers: Timers,
    /** The pages that have been drawn on, in the order of their first drawing. */
    private readonly drawnPages: () => readonly string[],
    /** Called for the changes that timers make. */
    private readonly onChange: () => void,
  ) {
    this.timers = { alert: timers.create(), rotation: timers.create() };
  }

  get current(): string {
    return this.alert ?? this.chosen;
  }

  show({ page, seconds, among }: PageRequest): void {
    const step = STEPS.get(page.toLowerCase());
    const name = step ? this.neighbour(step, among) : page;
    if (this.onlyAlert.has(name) || this.onlyAlert.size < 2 * MAX_PAGES) {
      this.onlyAlert.set(name, Boolean(seconds) && (this.onlyAlert.get(name) ?? true));
    }
    this.timers.alert.clear();
    if (seconds) {
      this.alert = name;
      this.timers.alert.set(seconds * 1000, () => this.showByTimer(this.chosen));
    } else {
      this.alert = undefined;
      this.chosen = name;
    }
    this.restartRotation();
  }

  /** 0 seconds ends the rotation. */
  rotate(seconds: number, among?: readonly string[]): void {
    this.rotation = seconds > 0 ? { seconds, among } : undefined;
    this.restartRotation();
  }

  private restartRotation(): void {
    const { rotation } = this;
    if (!rotation || this.alert !== undefined) this.timers.rotation.clear();
    else
      this.timers.rotation.set(rotation.seconds * 1000, () =>
        this.showByTimer(this.neighbour(1, rotation.among)),
      );
  }

  private showByTimer(page: string): void {
    this.show({ page });
    this.onChange();
  }

  private neighbour(step: number, among: readonly string[] | undefined): string {
    const pages = among ?? this.drawnPages().filter((name) => !this.onlyAlert.get(name));
    const index = pages.indexOf(this.chosen);
    return pages.at(index < 0 ? Math.min(step, 0) : (index + step) % pages.length) ?? this.chosen;
  }
}
