// Pixel fonts are outlines of squares. At the size for which they were made, each square is to be one pixel.
import { legsOf, movePoints, type Outline, type Point } from "./contours";

/** Characters that have curves in any other font. */
export const ROUND_CHARACTERS = "OSos38";
/** How far off the grid an edge may be, since font units seldom divide evenly and squares may overlap a little. */
const TOLERANCE = 0.2;
/** Many fonts lie half a pixel off the grid, and all their glyphs have to be moved the same way. */
const BIAS = 0.13;

export function hasOnlyRightAngles(outline: Outline): boolean {
  return legsOf(outline).every(
    ([from, to]) => Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) < 0.05,
  );
}

export function isWholePixels(outline: Outline): boolean {
  const isWhole = ({ x, y }: Point): boolean => Number.isInteger(x) && Number.isInteger(y);
  return outline.every((stroke) => stroke.every(isWhole)) && hasOnlyRightAngles(outline);
}

/** The outline with its corners on whole pixels, or undefined if it is not made of pixels of this size. */
export function onPixelGrid(outline: Outline): Outline | undefined {
  const origin = outline.at(0)?.[0];
  if (!origin) return undefined;
  const isWhole = (length: number): boolean => Math.abs(length - Math.round(length)) <= TOLERANCE;
  const isOnLine = (from: number, to: number): boolean =>
    isWhole(from) && isWhole(to) && Math.round(from) === Math.round(to);
  const relative = movePoints(outline, ({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
  if (!legsOf(relative).every(([from, to]) => isOnLine(from.x, to.x) || isOnLine(from.y, to.y)))
    return undefined;
  return movePoints(relative, ({ x, y }) => ({
    x: Math.round(x) + Math.round(origin.x - BIAS),
    y: Math.round(y) + Math.round(origin.y - BIAS),
  }));
}
