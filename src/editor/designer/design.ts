// The state of an open designer. Each part of the dialog changes it through these methods, and redraws itself when
// told of a change; no part knows another.
import { type Box, type Size, wholeOf } from "../../graphics/box";
import { EVERY_PAGE, MAIN_PAGE } from "../../input/pages";
import type {
  DrawnDesign,
  ElementProblem,
  Placement,
  SampleMessage,
  Settings,
} from "../../node-red/routes/api";
import { commonFields } from "../../screen/fields/elements";
import type { Inherited } from "../../screen/layout/read";
import { tryRead } from "../settings";
import { type Draft, type Drafts, elementAt, entriesOf, type Entry, parentOf, TOP } from "./draft";
import type { Snapshot } from "./edits";
import { mistakesIn } from "./mistakes";
import { Undoable } from "./undo";

/** What is no part of the layout, and so is not undone. */
interface View {
  /** The settings of the chosen display. */
  readonly display?: Settings;
  readonly screen: Size;
  readonly inherited: Inherited;
  /** The tab that was chosen. Until one is, the node's page shows. */
  readonly page?: string;
  readonly isMissing: boolean;
  readonly showsJson: boolean;
  /** Cleared while the JSON is no array of objects. Nothing but the JSON can then be edited. */
  readonly isReadable: boolean;
  readonly samples: readonly SampleMessage[];
  readonly drawn?: DrawnDesign;
  /** Why the runtime drew nothing. */
  readonly failure?: string;
}

export class Design {
  readonly history: Undoable<Snapshot>;
  view: View;
  private readonly listeners: (() => void)[] = [];

  constructor(
    readonly nodeId: string,
    elements: Drafts,
    view: Pick<View, "screen" | "samples" | "isReadable">,
  ) {
    this.history = new Undoable<Snapshot>({ elements, selection: [] });
    const inherited = { page: MAIN_PAGE, layer: 0, font: "sans-11" };
    this.view = { ...view, inherited, isMissing: false, showsJson: !view.isReadable };
  }

  get snapshot(): Snapshot {
    return this.history.present;
  }

  get elements(): Drafts {
    return this.snapshot.elements;
  }

  get selection(): readonly string[] {
    return this.snapshot.selection;
  }

  get selected(): Drafts {
    return this.selection
      .map((number) => elementAt(this.elements, number))
      .filter((draft) => draft !== undefined);
  }

  get page(): string {
    return this.view.page ?? this.view.inherited.page;
  }

  /** The elements of this page and of every page, each followed by those of its row. */
  get entries(): Entry[] {
    const pages = [this.page, EVERY_PAGE];
    return entriesOf(this.elements).filter(
      ({ number }) =>
        pages.includes(this.pageOf(number)) || pages.includes(this.pageOf(number.split(".")[0])),
    );
  }

  get problems(): ElementProblem[] {
    return [...mistakesIn(this.elements), ...(this.view.drawn?.problems ?? [])];
  }

  pageOf(number: string): string {
    if (number === TOP) return this.view.inherited.page;
    return (
      tryRead(commonFields.page, elementAt(this.elements, number)?.page) ?? this.pageOf(parentOf(number))
    );
  }

  placementOf(number: string): Placement | undefined {
    return this.view.drawn?.placements[number];
  }

  /** What the coordinates of this parent's elements count from. */
  roomIn(parent: string): Box {
    return this.placementOf(parent)?.row ?? wholeOf(this.view.screen);
  }

  /** The list whose row has the element. */
  listAround(number: string): Draft | undefined {
    return parentOf(number) === TOP ? undefined : elementAt(this.elements, parentOf(number));
  }

  /** Calls the listener now, and after each change. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  /** Changes with the same `gesture` that follow each other are undone together. */
  edit(snapshot: Snapshot, gesture?: unknown): void {
    this.history.change(snapshot, gesture);
    this.followSelection();
  }

  /** Moves the elements' boxes at once, since the next key or drag may come before the runtime has answered. */
  foresee(boxes: Readonly<Record<string, Box>>): void {
    const { drawn } = this.view;
    if (!drawn) return;
    const placements = { ...drawn.placements };
    for (const [number, box] of Object.entries(boxes)) {
      const known = placements[number];
      if (known) placements[number] = { ...known, box, ink: box };
    }
    this.show({ drawn: { ...drawn, placements } });
  }

  select(selection: readonly string[]): void {
    this.history.amend({ elements: this.elements, selection });
    this.tell();
  }

  /** Adds the element to the selection, or takes it out. One with another parent starts a new selection. */
  toggle(number: string): void {
    const siblings = this.selection.filter((other) => parentOf(other) === parentOf(number));
    this.select(
      siblings.includes(number) ? siblings.filter((other) => other !== number) : [...siblings, number],
    );
  }

  undo(): void {
    this.history.undo();
    this.followSelection();
  }

  redo(): void {
    this.history.redo();
    this.followSelection();
  }

  show(change: Partial<View>): void {
    this.view = { ...this.view, ...change };
    this.tell();
  }

  /** An edit may have put the selected element on another page. */
  private followSelection(): void {
    const first = this.selection.at(0);
    const isInSight = first === undefined || this.entries.some(({ number }) => number === first);
    this.show(isInSight ? {} : { page: this.pageOf(first) });
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}
