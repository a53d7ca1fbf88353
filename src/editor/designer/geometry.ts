// Turns the move or the sizing of an element's box into its fields, which differ from kind to kind.
import { type Box, overlap, type Size } from "../../graphics/box";
import { readShapes } from "../../graphics/shapes/read";
import type { Point } from "../../graphics/shapes/shape";
import { isUnset, toNumber, toWord } from "../../input/fields";
import type { Placement } from "../../node-red/routes/api";
import type { ElementKind } from "../../screen/fields/elements";
import { listIn } from "../../screen/values/scalars";
import { AXES, type Axis, shifted, SIDE } from "../dragging";
import { type Draft, kindOf, withFields } from "./draft";

/** Without a size these kinds reach to the screen's edge or lie in its middle, so a move alone would reshape them. */
const STRETCHING: readonly ElementKind[] = ["bar", "gauge", "chart", "bars", "qr", "log", "image"];
const SHARE_BEFORE: Partial<Record<string, number>> = { center: 0.5, middle: 0.5, right: 1, bottom: 1 };
/** An aligned text that is given a box gets this much more than it needs now, for longer values. */
const SPARE_WIDTH = 24;

/** Sets these fields, except those that hold a template: they follow the data, and not the pointer. */
function withNumbers(element: Draft, numbers: Record<string, number>): Draft {
  const isFree = ([name]: [string, number]): boolean =>
    isUnset(element[name] ?? undefined) || toNumber(element[name]) !== undefined;
  return withFields(element, Object.fromEntries(Object.entries(numbers).filter(isFree)));
}

function pointsOf(element: Draft): readonly Point[] {
  try {
    const [shape] = readShapes({ shape: "polygon", points: listIn(element.points) }, 0);
    return shape.shape === "polygon" ? shape.points : [];
  } catch {
    return [];
  }
}

function withPoints(element: Draft, place: (at: number, axis: Axis, index: number) => number): Draft {
  if (kindOf(element) === "polygon") {
    const points = pointsOf(element).map(({ x, y }, index) => [place(x, "x", index), place(y, "y", index)]);
    return points.length > 0 ? { ...element, points } : element;
  }
  const ends = [0, 1].flatMap((end) =>
    AXES.map((axis) => [`${axis}${end}`, place(toNumber(element[`${axis}${end}`]) ?? 0, axis, end)] as const),
  );
  return withNumbers(element, Object.fromEntries(ends));
}

const hasPoints = (element: Draft): boolean => ["line", "polygon"].includes(kindOf(element));

export function moved(given: Draft, placement: Placement | undefined, by: Point): Draft {
  if (hasPoints(given)) return withPoints(given, (at, axis) => at + by[axis]);
  return AXES.filter((axis) => by[axis] !== 0).reduce((element, axis) => {
    const fixed = placement ? withFixedSide(element, placement, axis) : element;
    return withNumbers(fixed, { [axis]: (toNumber(fixed[axis]) ?? 0) + by[axis] });
  }, given);
}

/** Gives the element the place and the length that it has now, if they would otherwise not follow a move. */
function withFixedSide(element: Draft, { box, room }: Placement, axis: Axis): Draft {
  const [kind, side] = [kindOf(element), SIDE[axis]];
  const start = box[axis] - room[axis];
  if (STRETCHING.includes(kind))
    return { ...element, [axis]: element[axis] ?? start, [side]: element[side] ?? box[side] };
  const share = SHARE_BEFORE[toWord(element[axis === "x" ? "align" : "valign"]) ?? ""];
  if (kind !== "text" || !share || !isUnset(element[side])) return element;
  const spare = axis === "x" ? SPARE_WIDTH : 0;
  return withNumbers(element, { [axis]: start - spare * share, [side]: box[side] + spare });
}

export function sized(element: Draft, { box, room }: Placement, to: Box): Draft {
  const kind = kindOf(element);
  const axes = AXES.filter((axis) => to[axis] !== box[axis] || to[SIDE[axis]] !== box[SIDE[axis]]);
  if (kind === "pixel" || axes.length === 0) return element;
  if (hasPoints(element)) {
    return withPoints(element, (at, axis, index) => {
      const length = box[SIDE[axis]] - 1;
      const part = length > 0 ? (at + room[axis] - box[axis]) / length : Math.min(index, 1);
      return to[axis] - room[axis] + Math.round(part * (to[SIDE[axis]] - 1));
    });
  }
  if (kind === "circle" || kind === "arc") {
    const across = Math.max(...axes.map((axis) => to[SIDE[axis]])) - 1;
    const radius = (across > box.width - 1 ? Math.ceil : Math.floor)(across / 2);
    const centre = (axis: Axis): number =>
      (to[axis] === box[axis] ? to[axis] + radius : to[axis] + to[SIDE[axis]] - 1 - radius) - room[axis];
    return withNumbers(element, { x: centre("x"), y: centre("y"), radius });
  }
  // A text or a list keeps the other side open. A widget would work it out anew, and so jump.
  const fields = (kind === "text" || kind === "list" ? axes : AXES).flatMap((axis) => [
    [axis, to[axis] - room[axis]] as const,
    [SIDE[axis], to[SIDE[axis]]] as const,
  ]);
  return withNumbers(element, Object.fromEntries(fields));
}

/** The first place from the top at which this size covers none of the boxes, counted from the room's corner. */
export function freeSpot(size: Size, taken: readonly Box[], room: Box, lefts?: readonly number[]): Point {
  const after = (axis: Axis, gap: number): number[] =>
    [0, ...taken.map((box) => box[axis] + box[SIDE[axis]] + gap - room[axis])]
      .filter((start) => start >= 0 && start + size[SIDE[axis]] <= room[SIDE[axis]])
      .sort((a, b) => a - b);
  const isFree = (spot: Point): boolean =>
    !taken.some((box) => overlap(box, shifted({ ...spot, ...size }, room)));
  // A new line is likelier to be wanted than a place beside another element, whose value may grow.
  for (const x of lefts ?? after("x", 4)) {
    const y = after("y", 1).find((top) => isFree({ x, y: top }));
    if (y !== undefined) return { x, y };
  }
  return { x: lefts?.[0] ?? 0, y: Math.max(0, (room.height - size.height) >> 1) };
}
