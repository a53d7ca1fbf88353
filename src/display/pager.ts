import { KEY_STEPS } from "../input/keys";
import { MAX_PAGES } from "../input/limits";
import { MAIN_PAGE } from "../input/pages";
import type { Timer, Timers } from "../system/timers";
import type { Pages } from "./pages";

export interface PageRequest {
  /** A name, or a key such as "next". A rotation that is asked for without one starts on its first page. */
  readonly page?: string;
  /** Show it this long, then go back. */
  readonly seconds?: number;
  /** The pages to step through. */
  readonly among?: readonly string[];
  /** Starts a rotation, or with 0 ends it. */
  readonly rotateSeconds?: number;
  /** A menu's page, which stays in front of the chosen one until its node says `false`. */
  readonly inFront?: string | false;
}

export function isStep(page: string): boolean {
  return /^(next|previous)$/i.test(page);
}

/** Which page shows: an alert for its time, or else an open menu, or else the chosen page, or else the first. */
export class Pager {
  private chosen?: string;
  private menu?: { readonly node: string; readonly page: string };
  alert?: string;
  /** For the pages that have been shown: whether only ever as an alert or a menu. Those take no part in stepping. */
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
    return this.alert ?? this.menu?.page ?? this.beneath;
  }

  follow({ page, seconds, among, rotateSeconds, inFront }: PageRequest, node: string): void {
    if (inFront) this.openMenu(node, inFront);
    else if (inFront === false && this.menu?.node === node) this.menu = undefined;
    if (page !== undefined) this.show(page, seconds, among);
    if (rotateSeconds !== undefined) {
      this.chosen = rotateSeconds > 0 && page === undefined ? undefined : this.beneath;
      this.rotation = rotateSeconds > 0 ? { node, seconds: rotateSeconds, among } : undefined;
    }
    this.restartRotation();
  }

  /** Ends the node's rotation, and closes its menu. */
  dismiss(node: string): void {
    if (this.rotation?.node === node) this.follow({ rotateSeconds: 0 }, node);
    if (this.menu?.node === node) this.follow({ inFront: false }, node);
  }

  leaveVanishedPage(): void {
    if (this.chosen !== undefined && this.pages.hasVanished(this.chosen)) this.chosen = undefined;
  }

  private get beneath(): string {
    const { chosen, rotation } = this;
    if (chosen !== undefined || !rotation) return chosen ?? MAIN_PAGE;
    const pages = rotation.among ?? this.steppable;
    return !rotation.among && pages.includes(MAIN_PAGE) ? MAIN_PAGE : (pages.at(0) ?? MAIN_PAGE);
  }

  private get steppable(): string[] {
    return this.pages.names.filter((name) => !this.onlyAlert.get(name));
  }

  private openMenu(node: string, page: string): void {
    this.menu = { node, page };
    this.alert = undefined;
    this.timers.alert.clear();
    this.onlyAlert.set(page, this.onlyAlert.get(page) ?? true);
  }

  /** Any key but "next" and "previous" may also be the name of a page, and then that counts. */
  private stepOf(word: string): number | undefined {
    return isStep(word) || !this.pages.exists(word) ? KEY_STEPS.get(word.toLowerCase()) : undefined;
  }

  private show(page: string, seconds = 0, among?: readonly string[]): void {
    const step = this.stepOf(page);
    const name =
      step === undefined ? page : step === 0 ? this.beneath : this.neighbour(step, among ?? this.steppable);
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
    if (!rotation || this.alert !== undefined || this.menu) timers.rotation.clear();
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
    const from = this.beneath;
    const index = pages.indexOf(from);
    return pages.at(index < 0 ? Math.min(step, 0) : (index + step) % pages.length) ?? from;
  }
}
