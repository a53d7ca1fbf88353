// The parts of a menu that are not text. They are shapes, so that they suit any font's size and need no language.
import type { Box } from "../../graphics/box";
import type { Color } from "../../graphics/color";
import type { Shape } from "../../graphics/shapes/shape";

const TRACK_GREY = 51;
const SHORTEST_THUMB = 4;

export interface Mark {
  readonly shapes: Shape[];
  readonly width: number;
}

export function rectangle(box: Box, color: Color, fill: boolean, radius = 0): Shape {
  return { shape: "rectangle", ...box, radius, fill, color };
}

export function plate(box: Box, color: Color, fill: boolean): Shape {
  return rectangle(box, color, fill, Math.min(2, box.height >> 2));
}

/** At the right end of a row, or pointing back at its left end. */
export function arrow(row: Box, lineHeight: number, pointsBack: boolean, color: Color): Mark {
  const reach = Math.max(2, Math.round(lineHeight / 4));
  const y = row.y + (row.height >> 1) - (1 - (row.height % 2));
  const [tip, base] = pointsBack
    ? [row.x, row.x + reach]
    : [row.x + row.width - 1, row.x + row.width - 1 - reach];
  const points = [
    { x: tip, y },
    { x: base, y: y - reach },
    { x: base, y: y + reach },
  ];
  return { shapes: [{ shape: "polygon", points, fill: true, color }], width: reach + 1 };
}

/** At the right end of a row: a box, which is filled while it is on. */
export function toggle(row: Box, lineHeight: number, isOn: boolean, color: Color): Mark {
  const side = Math.max(5, Math.round(lineHeight * 0.7));
  const box = {
    x: row.x + row.width - side,
    y: row.y + ((row.height - side) >> 1),
    width: side,
    height: side,
  };
  const inset = Math.max(2, side >> 2);
  const inner = { x: box.x + inset, y: box.y + inset, width: side - 2 * inset, height: side - 2 * inset };
  return {
    shapes: [rectangle(box, color, false), ...(isOn ? [rectangle(inner, color, true)] : [])],
    width: side,
  };
}

/** `before` and `shown` are the shares of the rows that lie above those in view, and that are in view. */
export function scrollMark(
  track: Box,
  before: number,
  shown: number,
  color: Color,
  hasGreys: boolean,
): Shape[] {
  const height = Math.max(SHORTEST_THUMB, Math.round(track.height * shown));
  const y = track.y + Math.round(((track.height - height) * before) / (1 - shown));
  const dots = Array.from({ length: (track.height + 1) >> 1 }, (_, n): Shape => ({
    shape: "pixel",
    x: track.x + 1,
    y: track.y + 2 * n,
    color,
  }));
  const thumb = rectangle({ ...track, y, height }, color, true);
  return [...(hasGreys ? [rectangle(track, TRACK_GREY, true)] : dots), thumb];
}
