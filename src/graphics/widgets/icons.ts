import { type Box, wholeOf } from "../box";
import { type Color, LIT } from "../color";
import type { Surface } from "../drawing";
import type { Widget } from "./widget";
import { findIcon, ICON_GRID, type Points } from "./icon-set";

export { iconNames } from "./icon-set";

/** Strokes are two grid points wide, so they all keep one whole width at each multiple of half the grid. */
const SIZE_STEP = ICON_GRID / 2;

export function icon(name: string | undefined): Widget {
  return {
    size: ({ width, height }, room) => {
      const natural = Math.min(room.width, room.height) < ICON_GRID ? SIZE_STEP : ICON_GRID;
      return { width: width ?? height ?? natural, height: height ?? width ?? natural };
    },
    draw(canvas) {
      if (name !== undefined) drawIcon(canvas, name);
    },
  };
}

/**
 * Draws an icon in the middle of a box, at the largest multiple of 12 pixels that fits, or shrunk to a smaller box.
 * It throws an InputError for an unknown name.
 */
export function drawIcon(
  surface: Surface,
  name: string,
  box: Box = wholeOf(surface),
  color: Color = LIT,
): void {
  const points = findIcon(name);
  const side = Math.min(box.width, box.height);
  if (side < 1) return;
  const isSmall = side < SIZE_STEP;
  const rows = isSmall ? shrink(points, side) : points;
  const scale = isSmall ? 1 : (side - (side % SIZE_STEP)) / ICON_GRID;
  const left = box.x + ((box.width - rows[0].length * scale) >> 1);
  const top = box.y + ((box.height - rows.length * scale) >> 1);
  const edge = (point: number): number => Math.floor(point * scale);
  rows.forEach((row, y) => {
    row.forEach((isLit, x) => {
      if (isLit)
        surface.fill(left + edge(x), top + edge(y), edge(x + 1) - edge(x), edge(y + 1) - edge(y), color);
    });
  });
}

/** Scaling would break up strokes of one pixel, so rows and columns that repeat their neighbours go instead. */
function shrink(points: Points, size: number): Points {
  const isOdd = (_: unknown, i: number): boolean => i % 2 === 1;
  const half = points.filter(isOdd).map((row) => row.filter(isOdd));
  return transpose(squeeze(transpose(squeeze(half, size)), size));
}

const transpose = (rows: Points): Points => rows[0].map((_, x) => rows.map((row) => row[x]));

function squeeze(points: Points, count: number): Points {
  const hasInk = (row: boolean[]): boolean => row.includes(true);
  const rows = points.some(hasInk)
    ? points.slice(points.findIndex(hasInk), points.findLastIndex(hasInk) + 1)
    : [...points];
  while (rows.length > count) {
    const differences = rows.slice(1).map((row, y) => row.filter((isLit, x) => isLit !== rows[y][x]).length);
    const at = differences.indexOf(Math.min(...differences));
    rows.splice(
      at,
      2,
      rows[at].map((isLit, x) => isLit || rows[at + 1][x]),
    );
  }
  return rows;
}
