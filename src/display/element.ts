// What a page is a list of. Elements are never changed, so a list can stay on the glass while the next one is made.
import { Bitmap } from "../graphics/bitmap";
import { type Box, intersect, overlap, subtract, union, wholeOf } from "../graphics/box";
import type { Frame, Patch, Screen } from "../graphics/drawing";
import { flatten } from "../graphics/sketch";
import { hides, paintPatches } from "../graphics/sprite";
import defer * as testCard from "../graphics/test-card";
import type { Playback } from "./playback";

/** A run with more patches than this is flattened into one, so that it stays quick to paint. */
const MOST_PATCHES = 8;

/** What one node last drew at one position, or a run of shapes. */
export interface Element {
  /** The ids of the nodes that drew it. Only a run that was joined at a page's limit has several. */
  readonly nodes: readonly string[];
  /** Names the node and the position, at which the next picture replaces this one. A run has none. */
  readonly slot?: string;
  readonly layer: number;
  /** Counts up with each drawing. */
  readonly order: number;
  readonly patches: readonly Patch[];
  /** Set while it moves, and then its patches are the playback's. */
  readonly playback?: Playback;
  /** For a member of a group: the drawing that it shows, for as long as it shows all of it. */
  readonly source?: Frame;
}

export function testCardElement(screen: Screen): Element {
  const card = new Bitmap(screen);
  testCard.drawTestCard(card);
  const box = wholeOf(screen);
  return { nodes: [], layer: 0, order: 0, patches: [{ sprite: { box, pixels: card.pixels }, box }] };
}

export function backToFront(a: Element, b: Element): number {
  return a.layer - b.layer || a.order - b.order;
}

export function currentPatches({ playback, patches }: Element): readonly Patch[] {
  return playback?.patches ?? patches;
}

export function stoodStill(element: Element): Element {
  return { ...element, patches: currentPatches(element), playback: undefined };
}

/** Where it shows, or may show as it moves. */
export function boxesOf({ playback, patches }: Element, screen: Screen): Box[] {
  return playback ? [intersect(playback.motion.box, wholeOf(screen))] : patches.map(({ box }) => box);
}

export function touches(element: Element, box: Box, screen: Screen): boolean {
  return boxesOf(element, screen).some((own) => overlap(own, box));
}

export function areHidden(boxes: readonly Box[], cover: readonly Patch[]): boolean {
  for (const box of boxes) if (!isCovered(box, cover)) return false;
  return true;
}

function isCovered(box: Box, cover: readonly Patch[]): boolean {
  for (const patch of cover) if (hides(patch, box)) return true;
  return false;
}

/** What is left outside the box, standing still. */
export function cut(element: Element, hole: Box): Element {
  const patches: Patch[] = [];
  for (const patch of currentPatches(element)) {
    // A patch that stays the very same is not painted again.
    if (!overlap(patch.box, hole)) patches.push(patch);
    else for (const box of subtract(patch.box, hole)) patches.push({ sprite: patch.sprite, box });
  }
  return { ...element, patches, playback: undefined, source: undefined };
}

export function joinRuns(lower: Element, upper: Element, screen: Screen): Element {
  const nodes = [...new Set([...lower.nodes, ...upper.nodes])];
  const patches = [...lower.patches, ...upper.patches];
  if (patches.length <= MOST_PATCHES) return { ...upper, nodes, patches };
  const box = patches.map((patch) => patch.box).reduce(union);
  const sprite = flatten(screen, box, (bitmap) => paintPatches(bitmap, patches));
  return { ...upper, nodes, patches: [{ sprite, box }] };
}
