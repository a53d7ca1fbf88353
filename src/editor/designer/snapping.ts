// Snaps a box that is being moved or sized to the edges and centres of its neighbours.
import type { Box } from "../../graphics/box";
import { type Axis, type Grip, SIDE } from "../dragging";

export interface Snap {
  readonly distance: number;
  /** Where the box then lines up with a neighbour. */
  readonly guides: readonly number[];
}

/** Corrects the distance of a drag by at most `reach`, if that lines the box up with a neighbour. */
export function snap(
  box: Box,
  axis: Axis,
  grip: Grip,
  distance: number,
  neighbours: readonly Box[],
  reach: number,
): Snap {
  const [start, end] = [box[axis], box[axis] + box[SIDE[axis]]];
  const edges = { whole: [start, end], start: [start], end: [end] }[grip];
  const matches = neighbours.flatMap((other) => {
    const theirs = [other[axis], other[axis] + other[SIDE[axis]]];
    const pairs = theirs.flatMap((guide) => edges.map((own) => [guide, own]));
    if (grip === "whole") pairs.push([(theirs[0] + theirs[1]) / 2, (start + end) / 2]);
    return pairs.map(([guide, own]) => ({ guide, distance: Math.floor(guide - own) }));
  });
  const miss = (match: { distance: number }): number => Math.abs(match.distance - distance);
  const best = matches
    .filter((match) => miss(match) <= reach)
    .sort((a, b) => miss(a) - miss(b))
    .at(0);
  const guides = matches.filter((match) => match.distance === best?.distance).map(({ guide }) => guide);
  return { distance: best?.distance ?? distance, guides: [...new Set(guides)] };
}
