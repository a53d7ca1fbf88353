import { MAX_PAGES } from "../input/limits";
import { MAIN_PAGE } from "../input/pages";
import type { Timer, Timers } from "../system/timers";
import type { Pages } from "./pages";

export interface PageRequest {
  /** A name, "next" or "previous". A rotation that is asked for without one starts on its first page. */
  readonly page?: string;
  /** Show it this long, then go back. */
  readonly seconds?: number;
  /** The pages to step through. */
  readonly among?: readonly string[];
  /** Starts a rotation, or with 0 ends it. */
  readonly rotateSeconds?: number;
}

const STEPS = new Map([
  ["next", 1],
  ["previous", -1],
]);

export function isStep(page: string): boolean {
  return STEPS.has(page.toLowerCase());
}

/** Which page shows: an alert for its time, or else the chosen page, or else the first. */
export class Pager {
  private chosen?: string;
  private alert?: string;
  /** For the pages that have been shown: whether only ever as an alert. Those take no part in stepping. */
  private readonly onlyAlert = new Map([[MAIN_PAGE, false]]);
  private rotation?: { readonly node: string; readonly seconds: number; readonly among?: readonly string[] };
  private readonly timers: Record<"alert" | "rotation", Timer>;

  constructor(
    timers: Timers,
    private readonly pages: Pages,
    /** Called for the changes that timers make. */
    private readonly onChange: () => void,
  ) {
    this.timers = { alert: timers.create(), rotation: timers.create() };
  }

  get current(): string {
    return this.alert ?? this.beneathAlert;
  }

  follow({ page, seconds, among, rotateSeconds }: PageRequest, node: string): void {
    if (page !== undefined) this.show(page, seconds, among);
    if (rotateSeconds !== undefined) {
      this.chosen = rotateSeconds > 0 && page === undefined ? undefined : this.beneathAlert;
      this.rotation = rotateSeconds > 0 ? { node, seconds: rotateSeconds, among } : undefined;
    }
    this.restartRotation();
  }

  endRotationOf(node: string): void {
    if (this.rotation?.node === node) this.follow({ rotateSeconds: 0 }, node);
  }

  leaveVanishedPage(): void {
    if (this.chosen !== undefined && this.pages.hasVanished(this.chosen)) this.chosen = undefined;
  }

  private get beneathAlert(): string {
    const { chosen, rotation } = this;
    if (chosen !== undefined || !rotation) return chosen ?? MAIN_PAGE;
    const pages = rotation.among ?? this.steppable;
    return !rotation.among && pages.includes(MAIN_PAGE) ? MAIN_PAGE : (pages.at(0) ?? MAIN_PAGE);
  }

  private get steppable(): string[] {
    return this.pages.names.filter((name) => !this.onlyAlert.get(name));
  }

  private show(page: string, seconds = 0, among?: readonly string[]): void {
    const step = STEPS.get(page.toLowerCase());
    const name = step ? this.neighbour(step, among ?? this.steppable) : page;
    if (this.onlyAlert.has(name) || this.onlyAlert.size < 2 * MAX_PAGES) {
      this.onlyAlert.set(name, seconds > 0 && (this.onlyAlert.get(name) ?? true));
    }
    this.alert = seconds > 0 ? name : undefined;
    if (seconds > 0) {
      this.timers.alert.set(seconds * 1000, () => this.byTimer(() => (this.alert = undefined)));
    } else {
      this.timers.alert.clear();
      this.chosen = name;
    }
  }

  private restartRotation(): void {
    const { rotation, timers } = this;
    if (!rotation || this.alert !== undefined) timers.rotation.clear();
    else
      timers.rotation.set(rotation.seconds * 1000, () =>
        this.byTimer(() => this.show("next", 0, rotation.among)),
      );
  }

  private byTimer(change: () => void): void {
    change();
    this.restartRotation();
    this.onChange();
  }

  private neighbour(step: number, pages: readonly string[]): string {
    const from = this.beneathAlert;
    const index = pages.indexOf(from);
    return pages.at(index < 0 ? Math.min(step, 0) : (index + step) % pages.length) ?? from;
  }
}
