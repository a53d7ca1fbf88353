// What the toolbar, the keys and the pointer can do to a design.
import { type Box, union } from "../../graphics/box";
import type { Point } from "../../graphics/shapes/shape";
import type { DrawnDesign, Value } from "../../node-red/routes/api";
import { type Axis, dragged, gripsOf, shifted, SIDE } from "../dragging";
import type { Design } from "./design";
import { type Draft, type Drafts, elementAt, indexOf, parentOf, TOP, withFields } from "./draft";
import { added, changed, duplicated, removed, reordered, type Snapshot } from "./edits";
import { freeSpot, moved, sized } from "./geometry";
import { elementFor, roughSize } from "./new-elements";
import { seenFromRow } from "./tags";

const COPY_OFFSET = { x: 3, y: 3 };

/** The layout and its boxes before a gesture. */
interface Outset {
  readonly snapshot: Snapshot;
  readonly placements: DrawnDesign["placements"];
}

export const outsetOf = ({ snapshot, view }: Design): Outset => ({
  snapshot,
  placements: view.drawn?.placements ?? {},
});

/** The numbers of this parent's elements that are on the page. */
export function siblingsIn(design: Design, parent: string): string[] {
  return design.entries.map(({ number }) => number).filter((number) => parentOf(number) === parent);
}

/** The list whose row is being edited, or else the layout. */
export const activeParent = (design: Design): string => parentOf(design.selection.at(0) ?? TOP);

export function boxAround(design: Design, numbers: readonly string[]): Box | undefined {
  const boxes = numbers.flatMap((number) => design.placementOf(number)?.box ?? []);
  return boxes.length > 0 ? boxes.reduce(union) : undefined;
}

/** The layout with these elements added to the page. */
export function withAdded(design: Design, elements: Drafts, parent = TOP): Snapshot {
  const page = design.page === design.pageOf(parent) || parent !== TOP ? undefined : design.page;
  const onPage = elements.map((element) => withFields(element, { page }));
  return added(design.snapshot, parent, onPage);
}

/** Puts the element at a place that counts from its parent's corner, or else where there is room. */
export function add(design: Design, element: Draft, parent: string, place?: Point): void {
  const room = design.roomIn(parent);
  const taken = siblingsIn(design, parent).flatMap((number) => design.placementOf(number)?.ink ?? []);
  const size = roughSize(element);
  const isAtRight = element.align === "right";
  const spot = place ?? freeSpot(size, taken, room, isAtRight ? [room.width - size.width] : undefined);
  const placed = moved(element, undefined, isAtRight ? { ...spot, x: 0 } : spot);
  design.edit(withAdded(design, [placed], parent));
}

/** The value joins the row that is being edited, if it is a part of that list's data. */
export function addValue(design: Design, value: Value): void {
  const parent = activeParent(design);
  const inRow = parent === TOP ? undefined : seenFromRow(value, elementAt(design.elements, parent) ?? {});
  const target = inRow ? parent : TOP;
  add(design, elementFor(inRow ?? value, design.roomIn(target)), target);
}

export function setFields(design: Design, fields: Draft, gesture?: unknown): void {
  design.edit(
    changed(design.snapshot, (element) => withFields(element, fields)),
    gesture,
  );
}

export function remove(design: Design): void {
  if (design.selection.length > 0) design.edit(removed(design.snapshot));
}

export function duplicate(design: Design): void {
  const offset = activeParent(design) === TOP ? COPY_OFFSET : { ...COPY_OFFSET, y: 0 };
  const place = (element: Draft, number: string): Draft => moved(element, design.placementOf(number), offset);
  if (design.selection.length > 0) design.edit(duplicated(design.snapshot, place));
}

/** Moves the selection past the next element of its page: -1 is towards the back. */
export function reorder(design: Design, direction: -1 | 1): void {
  const own = design.selection.map(indexOf);
  const others = siblingsIn(design, activeParent(design)).map(indexOf);
  const passed =
    direction < 0
      ? others.findLast((index) => index < Math.min(...own))
      : others.find((index) => index > Math.max(...own));
  if (own.length > 0 && passed !== undefined)
    design.edit(reordered(design.snapshot, direction < 0 ? passed : passed + 1));
}

/** Gives each selected element the box that `to` makes of its own: by a move alone, or else by sizing it. */
export function reshape(
  design: Design,
  from: Outset,
  how: "move" | "size",
  to: (box: Box) => Box,
  gesture?: unknown,
): void {
  const boxes: Record<string, Box> = {};
  const next = changed(from.snapshot, (element, number) => {
    const placement = from.placements[number];
    if (!placement) return element;
    const box = (boxes[number] = to(placement.box));
    if (how === "size") return sized(element, placement, box);
    return moved(element, placement, { x: box.x - placement.box.x, y: box.y - placement.box.y });
  });
  if (JSON.stringify(next.elements) === JSON.stringify(design.elements)) return;
  design.edit(next, gesture);
  design.foresee(boxes);
}

export function nudge(design: Design, by: Point): void {
  reshape(design, outsetOf(design), "move", (box) => shifted(box, by), "nudge");
}

export function grow(design: Design, by: Point): void {
  reshape(design, outsetOf(design), "size", (box) => dragged(box, gripsOf("se"), by), "grow");
}

/** Lines several elements up with each other, and a single one with its room. `share` is 0, 0.5 or 1. */
export function align(design: Design, axis: Axis, share: number): void {
  const { selection } = design;
  const target = selection.length > 1 ? boxAround(design, selection) : design.roomIn(activeParent(design));
  if (!target) return;
  const lineUp = (box: Box): Box => ({
    ...box,
    [axis]: target[axis] + Math.floor(share * (target[SIDE[axis]] - box[SIDE[axis]])),
  });
  reshape(design, outsetOf(design), "move", lineUp);
}
