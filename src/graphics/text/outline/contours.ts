// A glyph's outline. Lengths are in pixels, and y goes up from the baseline.
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A straight line or a Bézier curve: its start, any control points, and its end. */
export type Stroke = readonly Point[];

/** The strokes of all of a glyph's closed contours. */
export type Outline = readonly Stroke[];

export function movePoints(outline: Outline, move: (point: Point) => Point): Outline {
  return outline.map((stroke) => stroke.map(move));
}

/** The straight lines from each point of a stroke to its next. */
export function legsOf(outline: Outline): [Point, Point][] {
  return outline.flatMap((stroke) => stroke.slice(1).map((to, i): [Point, Point] => [stroke[i], to]));
}

export function boundsOf(outline: Outline): Record<"left" | "right" | "bottom" | "top", number> {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of outline.flat()) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  return bounds;
}

/** The outline with each curve replaced by short straight lines. */
export function flatten(outline: Outline): Outline {
  return outline.map((stroke) => {
    if (stroke.length === 2) return stroke;
    const { left, right, bottom, top } = boundsOf([stroke]);
    const steps = 2 + Math.ceil(2 * Math.sqrt(right - left + top - bottom));
    return Array.from({ length: steps + 1 }, (_, step) => pointOn(stroke, step / steps));
  });
}

function pointOn(stroke: Stroke, share: number): Point {
  if (stroke.length === 1) return stroke[0];
  const between = (from: number, to: number): number => from * (1 - share) + to * share;
  return pointOn(
    stroke.slice(1).map(({ x, y }, i) => ({ x: between(stroke[i].x, x), y: between(stroke[i].y, y) })),
    share,
  );
}
