// Circles, arcs and rectangles, whose corners are quarter circles.
import type { Pen, Run } from "./pen";
import type { Arc, Circle, Point, Rectangle } from "./shape";

/** How far a disc reaches to either side, this many rows from its centre; -1 beyond its last row. */
function reach(radius: number, row: number): number {
  if (row > radius) return -1;
  // A pixel belongs to the disc if its centre lies less than half a pixel outside the radius.
  return Math.floor(Math.sqrt(Math.max(0, radius * radius + radius - 1 - row * row)));
}

/** How far from the centre the outline starts in that row: it covers what the next row out leaves bare. */
function outlineStart(radius: number, row: number): number {
  return Math.min(reach(radius, row), reach(radius, row + 1) + 1);
}

export function drawRectangle(pen: Pen, rectangle: Rectangle): void {
  const { x, y, width, height, fill, color } = rectangle;
  if (width <= 0 || height <= 0) return;
  const radius = Math.min(rectangle.radius, (Math.min(width, height) - 1) >> 1);
  // The centres of the corners.
  const left = x + radius;
  const right = x + width - 1 - radius;
  const top = y + radius;
  const bottom = y + height - 1 - radius;

  const drawCornerRow = (at: number, row: number): void => {
    const outer = reach(radius, row);
    const inner = outlineStart(radius, row);
    if (fill || row === radius) {
      pen.run(at, left - outer, right + outer, color);
      return;
    }
    pen.run(at, left - outer, left - inner, color);
    pen.run(at, right + inner, right + outer, color);
  };
  for (let at = Math.max(y, pen.top); at <= Math.min(top, pen.bottom); at++) drawCornerRow(at, top - at);
  const lastRow = Math.min(bottom + radius, pen.bottom);
  for (let at = Math.max(bottom, top + 1, pen.top); at <= lastRow; at++) drawCornerRow(at, at - bottom);

  if (fill || width <= 2) {
    pen.block(x, top + 1, x + width - 1, bottom - 1, color);
  } else {
    pen.block(x, top + 1, x, bottom - 1, color);
    pen.block(x + width - 1, top + 1, x + width - 1, bottom - 1, color);
  }
}

export function drawCircle(pen: Pen, { x, y, radius, fill, color }: Circle | Arc): void {
  const size = 2 * radius + 1;
  const [left, top] = [x - radius, y - radius];
  drawRectangle(pen, { shape: "rectangle", x: left, y: top, width: size, height: size, radius, fill, color });
}

const FULL_TURN = 360;
/** Sines are not exact. This margin keeps the pixels that lie exactly on an arc's end. */
const SLACK = 1e-9;

function direction(degrees: number): Point {
  const radians = ((degrees % FULL_TURN) * Math.PI) / 180;
  return { x: Math.cos(radians), y: Math.sin(radians) };
}

/** The part of a row that lies up to half a turn clockwise from a direction, within a disc's reach. */
function halfTurnFrom({ x, y }: Point, row: number, limit: number): Run {
  if (Math.abs(y) < SLACK) return x * row >= 0 ? [-limit, limit] : [limit + 1, limit];
  const edge = (x * row + SLACK) / y;
  return y > 0 ? [-limit, Math.min(limit, Math.floor(edge))] : [Math.max(-limit, Math.ceil(edge)), limit];
}

export function drawArc(pen: Pen, arc: Arc): void {
  const { x, y, radius, start, end, fill, color } = arc;
  if (Math.abs(end - start) >= FULL_TURN) {
    drawCircle(pen, arc);
    return;
  }
  const sweep = (end - start + FULL_TURN) % FULL_TURN;
  if (sweep < Math.sqrt(SLACK)) return;
  const first = direction(start);
  const opposite = direction(end + FULL_TURN / 2);

  const drawPart = (at: number, left: number, right: number): void => {
    const inner = fill ? 0 : outlineStart(radius, Math.abs(at - y));
    if (inner === 0) {
      pen.run(at, x + left, x + right, color);
      return;
    }
    pen.run(at, x + left, x + Math.min(right, -inner), color);
    pen.run(at, x + Math.max(left, inner), x + right, color);
  };
  for (let at = Math.max(y - radius, pen.top); at <= Math.min(y + radius, pen.bottom); at++) {
    const outer = reach(radius, Math.abs(at - y));
    const after = halfTurnFrom(first, at - y, outer);
    const before = halfTurnFrom(opposite, at - y, outer);
    const sharedLeft = Math.max(after[0], before[0]);
    const sharedRight = Math.min(after[1], before[1]);
    // A narrow slice is what the two halves share, and a wide one is both together.
    if (sweep <= FULL_TURN / 2) {
      drawPart(at, sharedLeft, sharedRight);
    } else if (sharedLeft <= sharedRight) {
      drawPart(at, Math.min(after[0], before[0]), Math.max(after[1], before[1]));
    } else {
      drawPart(at, after[0], after[1]);
      drawPart(at, before[0], before[1]);
    }
  }
}
