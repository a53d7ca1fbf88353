export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export function wholeOf({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}

/** A box whose missing parts reach to the edges of the screen. */
export function completeBox(given: Partial<Box>, screen: Size): Box {
  const { x = 0, y = 0 } = given;
  const { width = Math.max(0, screen.width - x), height = Math.max(0, screen.height - y) } = given;
  return { x, y, width, height };
}

export function isEmpty(box: Box): boolean {
  return box.width <= 0 || box.height <= 0;
}

/** The part that both boxes cover; it may be empty. */
export function intersect(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) &&
    Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height)
  );
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}

/** The smallest box around both. */
export function union(a: Box, b: Box): Box {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}

/** More changed boxes than this are merged into one. */
const MOST_CHANGES = 8;

/** Adds a box to a short list of changed boxes. */
export function addChange(changes: Box[], box: Box): Box[] {
  if (changes.some((known) => contains(known, box))) return changes;
  const apart = changes.filter((known) => !contains(box, known));
  return apart.length < MOST_CHANGES ? [...apart, box] : [apart.reduce(union, box)];
}

/** What is left of a box outside a hole, in up to four pieces. */
export function subtract(box: Box, hole: Box): Box[] {
  const cut = intersect(box, hole);
  if (isEmpty(cut)) return [box];
  const [right, bottom] = [cut.x + cut.width, cut.y + cut.height];
  return [
    { ...box, height: cut.y - box.y },
    { ...cut, x: box.x, width: cut.x - box.x },
    { ...cut, x: right, width: box.x + box.width - right },
    { ...box, y: bottom, height: box.y + box.height - bottom },
  ].filter((piece) => !isEmpty(piece));
}
