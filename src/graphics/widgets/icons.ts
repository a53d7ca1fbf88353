import { type Box, wholeOf } from "../box";
import { type Color, LIT } from "../color";
import type { Surface } from "../drawing";
import type { Widget } from "./canvas";
import { findIcon, ICON_GRID } from "./icon-set";

export { iconNames } from "./icon-set";

/** Strokes are two grid points wide, so they all keep one whole width at each multiple of half the grid. */
const SIZE_STEP = ICON_GRID / 2;

export function icon(name: string): Widget {
  return {
    size: ({ width, height }, room) => {
      const natural = Math.min(room.width, room.height) < ICON_GRID ? SIZE_STEP : ICON_GRID;
      return { width: width ?? height ?? natural, height: height ?? width ?? natural };
    },
    draw: (canvas) => drawIcon(canvas, name),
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
  const isLit = findIcon(name);
  const side = Math.min(box.width, box.height);
  const size = side < SIZE_STEP ? side : side - (side % SIZE_STEP);
  const left = box.x + ((box.width - size) >> 1);
  const top = box.y + ((box.height - size) >> 1);
  if (size < SIZE_STEP) {
    drawShrunk(surface, isLit, { x: left, y: top, width: size, height: size }, color);
    return;
  }
  const edge = (point: number): number => Math.floor((point * size) / ICON_GRID);
  for (let y = 0; y < ICON_GRID; y++) {
    for (let x = 0; x < ICON_GRID; x++) {
      if (isLit(x, y))
        surface.fill(left + edge(x), top + edge(y), edge(x + 1) - edge(x), edge(y + 1) - edge(y), color);
    }
  }
}

/** A pixel is lit if strokes cover this much of it: less than half, or they would break up. */
const LEAST_COVER = 0.4;

function drawShrunk(
  surface: Surface,
  isLit: (x: number, y: number) => boolean,
  box: Box,
  color: Color,
): void {
  const edge = (pixel: number): number => Math.round((pixel * ICON_GRID) / box.width);
  for (let row = 0; row < box.height; row++) {
    for (let column = 0; column < box.width; column++) {
      let [lit, all] = [0, 0];
      for (let y = edge(row); y < edge(row + 1); y++) {
        for (let x = edge(column); x < edge(column + 1); x++, all++) if (isLit(x, y)) lit++;
      }
      if (lit >= all * LEAST_COVER) surface.fill(box.x + column, box.y + row, 1, 1, color);
    }
  }
}
