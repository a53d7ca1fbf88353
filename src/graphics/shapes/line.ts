import type { Pen, Run } from "./pen";
import type { Line, Point } from "./shape";

/**
 * The pixels of a Bresenham line in one of its rows. They are worked out for that row alone, so rows off the
 * screen cost nothing and clipping moves no pixel. Where two pixels are equally near, the one nearer `from` wins.
 */
export function lineRun(from: Point, to: Point, y: number): Run {
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  const row = Math.abs(y - from.y);
  let first = 0;
  let last = across;
  if (across > down) {
    if (row > 0) first = Math.floor(((row - 0.5) * across) / down) + 1;
    if (row < down) last = Math.floor(((row + 0.5) * across) / down);
  } else if (across > 0) {
    first = last = Math.floor((row * across + (down - 1) / 2) / down);
  }
  return to.x < from.x ? [from.x - last, from.x - first] : [from.x + first, from.x + last];
}

export function drawLine(pen: Pen, { from, to, color }: Line): void {
  const top = Math.max(Math.min(from.y, to.y), pen.top);
  const bottom = Math.min(Math.max(from.y, to.y), pen.bottom);
  if (from.x === to.x) {
    pen.block(from.x, top, from.x, bottom, color);
    return;
  }
  for (let y = top; y <= bottom; y++) {
    const run = lineRun(from, to, y);
    pen.run(y, run[0], run[1], color);
  }
}
