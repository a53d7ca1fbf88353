import type { Drawing, Place, Screen } from "../graphics/drawing";
import { describe, InputError } from "../input/errors";
import { MAX_PAGES } from "../input/limits";
import { EVERY_PAGE } from "../input/pages";
import { backToFront, type Element } from "./element";
import { Page } from "./page";

/** What a node's settings say of its part in a display. */
export interface Role {
  /** The pages that it names. */
  readonly pages: readonly string[];
  /** Where it draws, unless a payload says otherwise. */
  readonly place?: Place;
  /** Whether it draws all that it has as soon as it is deployed. */
  readonly drawsAtOnce?: boolean;
}

/**
 * The pages of one display, and the nodes that draw on them. A page exists while something is on it or a node names
 * it. The page `*` is part of every other, and does not count as one.
 */
export class Pages {
  /** In the order of their first drawing. One that no longer exists keeps its place, in case it is drawn on again. */
  private readonly drawn = new Map<string, Page>();
  private readonly roles = new Map<string, Role>();
  /** The nodes that the deploy under way has closed, and has not started again. */
  private readonly departed = new Set<string>();

  constructor(private readonly screen: Screen) {}

  /** Those that have been drawn on, in the order of their first drawing. */
  get names(): string[] {
    return [...this.drawn.keys()].filter((name) => name !== EVERY_PAGE && this.exists(name));
  }

  wasDrawnOn(name: string): boolean {
    return this.drawn.has(name) || this.drawn.has(EVERY_PAGE);
  }

  hasVanished(name: string): boolean {
    return this.drawn.has(name) && !this.exists(name);
  }

  /** All that shows on the page, from back to front. */
  elementsOn(name: string): readonly Element[] {
    const own = this.listOf(name);
    const shared = name === EVERY_PAGE ? [] : this.listOf(EVERY_PAGE);
    return shared.length > 0 ? [...own, ...shared].sort(backToFront) : own;
  }

  /** Throws an InputError if the drawing would make one page too many. */
  draw(node: string, place: Place, drawing: Drawing): void {
    const name = place.page;
    const page = this.drawn.get(name) ?? new Page(this.screen, [], () => this.companionsOf(name));
    const isUnclaimed = page.elements.length === 0 && name !== EVERY_PAGE && !this.isNamed(name);
    page.draw(node, place, drawing);
    if (isUnclaimed && page.elements.length > 0) this.checkRoomFor(name, page);
    this.drawn.set(name, page);
    if (this.drawn.size > 2 * MAX_PAGES) this.forgetUnused();
  }

  /** A node that was deployed anew keeps what it drew, unless it has moved. */
  setRole(node: string, role: Role): void {
    const hasMoved = JSON.stringify(this.roles.get(node)?.place) !== JSON.stringify(role.place);
    if (hasMoved || role.drawsAtOnce) this.erase(node);
    this.roles.set(node, role);
    this.departed.delete(node);
  }

  noteDeparture(node: string): void {
    this.departed.add(node);
  }

  eraseDeparted(): void {
    for (const node of this.departed) {
      this.erase(node);
      this.roles.delete(node);
    }
    this.departed.clear();
  }

  private erase(node: string): void {
    for (const page of this.drawn.values()) page.erase(node);
  }

  exists(name: string): boolean {
    return this.listOf(name).length > 0 || this.isNamed(name);
  }

  private isNamed(name: string): boolean {
    return [...this.roles.values()].some(({ pages }) => pages.includes(name));
  }

  private listOf(name: string): readonly Element[] {
    return this.drawn.get(name)?.elements ?? [];
  }

  private companionsOf(name: string): readonly Element[] {
    return name === EVERY_PAGE ? this.names.flatMap((other) => this.listOf(other)) : this.listOf(EVERY_PAGE);
  }

  /** Pages that nodes name are never refused, so that no payload can crowd out an alert. */
  private checkRoomFor(name: string, page: Page): void {
    if (this.names.filter((other) => other !== name).length < MAX_PAGES) return;
    page.elements = [];
    throw new InputError(
      `A display has at most ${MAX_PAGES} pages, and ${describe(name)} would be one more: use one of those it has, or clear one`,
    );
  }

  private forgetUnused(): void {
    for (const name of this.drawn.keys()) if (!this.exists(name)) this.drawn.delete(name);
  }
}
