// Moves a glyph's level edges onto rows of pixels, without which small text is a blur. Widths stay as they are.
import { boundsOf, legsOf, movePoints, type Outline } from "./contours";

type Side = "top" | "bottom";

/** Heights that many letters share: a letter that is flat there, and a round one that goes a little beyond. */
const ZONE_LETTERS: readonly (readonly [Side, string, string])[] = [
  ["bottom", "z", "o"],
  ["bottom", "E", "O"],
  ["top", "z", "o"],
  ["top", "E", "O"],
  ["top", "7", "0"],
  ["top", "h", "f"],
  ["bottom", "p", "g"],
  ["top", "ה", "ס"],
];
/** Small letters read better a little too tall than too short, so their height is rounded up from this fraction. */
const ROUNDS_UP_FROM = 0.375;
/** In ems. */
const ZONE_REACH = 1 / 40;
const THICKEST_BAR = 1 / 4;
/** In pixels. */
const CLEAR_GAP = 0.7;
/** A line counts as level if it is this many times as long as it is high. */
const LEVEL = 14;
/** Edges within the same such part of a pixel are one. */
const EDGES_A_PIXEL = 8;

interface Zone {
  readonly side: Side;
  readonly flat: number;
  readonly round: number;
}

/** A level piece of an outline, which is the top or the bottom of some ink. */
interface Edge {
  readonly side: Side;
  readonly y: number;
  readonly left: number;
  readonly right: number;
}

interface Anchor {
  readonly from: number;
  readonly to: number;
}

/** `outlineOf` gives a character's outline at this size, or an empty one. */
export function createHinter(
  outlineOf: (character: string) => Outline,
  size: number,
  fitsSmallLetters: boolean,
): (outline: Outline) => Outline {
  const heightOf = (character: string, side: Side): number => boundsOf(outlineOf(character))[side];
  const smallHeight = heightOf("o", "top");
  const stretch =
    fitsSmallLetters && smallHeight > 2 ? Math.floor(smallHeight + 1 - ROUNDS_UP_FROM) / smallHeight : 1;
  const zones = ZONE_LETTERS.map(([side, flat, round]) => {
    return { side, flat: heightOf(flat, side) * stretch, round: heightOf(round, side) * stretch };
  }).filter(({ flat }) => Number.isFinite(flat));
  return (outline) => {
    const stretched = movePoints(outline, ({ x, y }) => ({ x, y: y * stretch }));
    const anchors = anchorsOf(edgesOf(stretched), zones, size);
    return movePoints(stretched, ({ x, y }) => ({ x, y: between(anchors, y) }));
  };
}

function edgesOf(outline: Outline): Edge[] {
  const legs = legsOf(outline);
  // TrueType's contours run clockwise round the ink, and those of other fonts the other way.
  const isClockwise = legs.reduce((area, [from, to]) => area + (to.x - from.x) * (to.y + from.y), 0) > 0;
  const edges = new Map<string, Edge>();
  for (const [from, to] of legs) {
    if (Math.abs(to.y - from.y) * LEVEL >= Math.abs(to.x - from.x)) continue;
    const side = to.x > from.x === isClockwise ? "top" : "bottom";
    const y = (from.y + to.y) / 2;
    const key = `${side} ${Math.round(y * EDGES_A_PIXEL)}`;
    const known = edges.get(key) ?? { side, y, left: Infinity, right: -Infinity };
    const [left, right] = [Math.min(known.left, from.x, to.x), Math.max(known.right, from.x, to.x)];
    edges.set(key, { ...known, left, right });
  }
  return [...edges.values()].sort((a, b) => a.y - b.y);
}

/** Edges in a zone go to its row. A bar keeps its thickness, and has one of its edges on a row. */
function anchorsOf(edges: readonly Edge[], zones: readonly Zone[], size: number): Anchor[] {
  const shifts = new Map<Edge, number>();
  for (const edge of edges) {
    const row = rowInZone(edge, zones, Math.min(0.5, size * ZONE_REACH));
    if (row !== undefined) shifts.set(edge, row - edge.y);
  }
  const bars = barsOf(edges, size * THICKEST_BAR);
  const isFree = (bar: readonly Edge[]): number => Number(!bar.some((edge) => shifts.has(edge)));
  for (const bar of bars.sort((a, b) => isFree(a) - isFree(b))) {
    const [nearest] = bar.map(({ y }) => Math.round(y) - y).sort((a, b) => Math.abs(a) - Math.abs(b));
    const shift = shifts.get(bar[0]) ?? shifts.get(bar[1]) ?? Math.max(nearest, leastShift(bar[0], shifts));
    for (const edge of bar) if (!shifts.has(edge)) shifts.set(edge, shift);
  }
  // An edge that would pass one that was placed before it is left to follow its neighbours.
  const anchors: Anchor[] = [];
  for (const [{ y }, shift] of shifts) {
    const keepsOrder = anchors.every(({ from, to }) => from !== y && (from - y) * (to - y - shift) >= 0);
    if (keepsOrder) anchors.push({ from: y, to: y + shift });
  }
  return anchors.sort((a, b) => a.from - b.from);
}

/** An accent or a dot that stands clear of its letter keeps a row between them. */
function leastShift(bottom: Edge, shifts: ReadonlyMap<Edge, number>): number {
  const placed = [...shifts].filter(([edge]) => edge.y < bottom.y).sort(([a], [b]) => a.y - b.y);
  const [below, shift = 0] = placed.at(-1) ?? [];
  const isClear = below?.side === "top" && bottom.y - below.y >= CLEAR_GAP;
  return isClear ? below.y + shift + 1 - bottom.y : -Infinity;
}

function rowInZone({ side, y }: Edge, zones: readonly Zone[], reach: number): number | undefined {
  const distanceTo = ({ flat, round }: Zone): number => Math.min(Math.abs(y - flat), Math.abs(y - round));
  const zone = zones
    .filter((candidate) => candidate.side === side && distanceTo(candidate) < reach)
    .sort((a, b) => distanceTo(a) - distanceTo(b))
    .at(0);
  return zone && Math.round(zone.flat) + Math.round(y - zone.flat);
}

/** Each bottom edge with the nearest top edge that lies over it. */
function barsOf(edges: readonly Edge[], thickest: number): Edge[][] {
  return edges.flatMap((bottom) => {
    if (bottom.side === "top") return [];
    const top = edges.find(
      ({ side, y, left, right }) =>
        side === "top" && y > bottom.y && left < bottom.right && right > bottom.left,
    );
    return top && top.y - bottom.y <= thickest ? [[bottom, top]] : [];
  });
}

/** Where a height goes, given where the anchors above and below it go. */
function between(anchors: readonly Anchor[], y: number): number {
  const below = anchors.findLast(({ from }) => from <= y);
  const above = anchors.find(({ from }) => from > y);
  if (below && above)
    return below.to + ((y - below.from) * (above.to - below.to)) / (above.from - below.from);
  const nearest = below ?? above;
  return nearest ? y + nearest.to - nearest.from : y;
}
