import { type Box, wholeOf } from "../graphics/box";
import type { Drawing, Member, Motion, Picture, Place, Screen, Shapes } from "../graphics/drawing";
import { patchesOf } from "../graphics/sprite";
import { areHidden, backToFront, boxesOf, cut, type Element, joinRuns, stoodStill, touches } from "./element";
import { Playback } from "./playback";

/** When a node has drawn at more positions than this, its oldest picture stays for good, like a shape. */
const MOST_POSITIONS = 1024;
/** Nodes that take turns at drawing shapes make a run each time. Beyond this many, the oldest runs are joined. */
const MOST_RUNS = 64;
/** A motion that is cleared and sent again within this time, as by clear → text, keeps its place. */
const RESUME_WITHIN_MS = 1000;

let drawings = 0;

export const slotOf = (node: string, position: string): string => `${node} ${position}`;

/** A list of elements from back to front: by layer, and within a layer in the order in which they were drawn. */
export class Page {
  /** By slot: the motions that a clear or a cover has just ended. */
  private readonly ended = new Map<string, { readonly playback: Playback; readonly at: number }>();

  constructor(
    private readonly screen: Screen,
    /** Each change makes a new array. */
    public elements: readonly Element[] = [],
    /** The elements of other pages that show together with these. */
    private readonly companions: () => readonly Element[] = () => [],
  ) {}

  draw(node: string, { layer, position }: Place, drawing: Drawing): void {
    if (drawing.kind === "clearing") this.clear(drawing.box);
    else if (drawing.kind === "group") this.replaceGroup(node, drawing.members);
    else if (drawing.kind === "shapes") this.add(this.elementOf(node, layer, drawing));
    else this.replace(node, slotOf(node, position), layer, drawing);
    this.joinRuns();
  }

  erase(node: string): void {
    this.elements = this.elements.filter(({ nodes }) => !nodes.includes(node));
  }

  private clear(box: Box): void {
    this.elements = this.elements.flatMap((element) => {
      if (!touches(element, box, this.screen)) return element;
      this.noteEnd(element);
      const rest = cut(element, box);
      return rest.patches.length > 0 ? rest : [];
    });
  }

  private replace(node: string, slot: string, layer: number, picture: Picture): void {
    if (picture.clearsPage) this.clear(wholeOf(this.screen));
    const playback = picture.motion && this.playbackFor(slot, picture.motion);
    this.ended.delete(slot);
    this.elements = this.elements.filter((element) => element.slot !== slot);
    this.add({ ...this.elementOf(node, layer, picture), slot, playback });
    if (this.elements.length > MOST_POSITIONS) this.forgetOldestPosition(node);
  }

  /** The members go on top as a whole, and never cover each other for good: the group says what is to be there. */
  private replaceGroup(node: string, members: readonly Member[]): void {
    const earlier = new Map<string | undefined, Element>();
    const others: Element[] = [];
    for (const element of this.elements) {
      if (element.nodes[0] === node) earlier.set(element.slot, element);
      else others.push(element);
    }
    const added = members.map(({ position, layer, drawing }): Element => {
      const slot = slotOf(node, position);
      const kept = earlier.get(slot);
      earlier.delete(slot);
      if (kept?.source === drawing) return { ...kept, layer, order: ++drawings };
      const playback =
        drawing.kind === "picture" && drawing.motion ? this.playbackFor(slot, drawing.motion) : undefined;
      return { ...this.elementOf(node, layer, drawing), slot, playback, source: drawing };
    });
    for (const gone of earlier.values()) this.noteEnd(gone);
    this.elements = [...this.notHiddenBy(added, others), ...added].sort(backToFront);
  }

  private elementOf(node: string, layer: number, { sprites }: Picture | Shapes): Element {
    return { nodes: [node], layer, order: ++drawings, patches: patchesOf(sprites, this.screen) };
  }

  private add(added: Element): void {
    if (added.patches.length === 0 && !added.playback) return;
    const elements = this.notHiddenBy([added], this.elements);
    elements.splice(elements.findLastIndex(({ layer }) => layer <= added.layer) + 1, 0, added);
    this.elements = elements;
  }

  private notHiddenBy(covers: readonly Element[], elements: readonly Element[]): Element[] {
    // Elements come in many shapes, whose fields are slow to read, and a thousand may be asked about a thousand.
    const plainCovers = covers.map(({ layer, patches }) => ({ layer, patches }));
    return elements.filter((element) => {
      const { layer } = element;
      const boxes = boxesOf(element, this.screen);
      const isHidden = plainCovers.some((cover) => cover.layer === layer && areHidden(boxes, cover.patches));
      if (isHidden) this.noteEnd(element);
      return !isHidden;
    });
  }

  private playbackFor(slot: string, motion: Motion): Playback {
    this.forgetOldEnds();
    const earlier =
      this.elements.find((element) => element.slot === slot)?.playback ?? this.ended.get(slot)?.playback;
    return earlier?.continuedBy(motion) ?? Playback.start(motion, this.screen);
  }

  private noteEnd({ slot, playback }: Element): void {
    if (slot === undefined || !playback) return;
    this.forgetOldEnds();
    this.ended.set(slot, { playback, at: performance.now() });
  }

  /** An ended animation holds all its frames, so it is kept only while it may yet return. */
  private forgetOldEnds(): void {
    for (const [slot, { at }] of this.ended)
      if (performance.now() - at > RESUME_WITHIN_MS) this.ended.delete(slot);
  }

  private forgetOldestPosition(node: string): void {
    const pictures = this.elements.filter(({ slot, nodes }) => slot !== undefined && nodes[0] === node);
    if (pictures.length <= MOST_POSITIONS) return;
    const oldest = pictures.reduce((a, b) => (a.order < b.order ? a : b));
    this.elements = this.elements.with(this.elements.indexOf(oldest), {
      ...stoodStill(oldest),
      slot: undefined,
    });
  }

  /** Two runs that follow each other become one if they are one node's, or if there are too many. */
  private joinRuns(): void {
    const runs = this.elements.reduce((count, element) => count + Number(isRun(element)), 0);
    if (runs < 2) return;
    const joined: Element[] = [];
    for (const [index, upper] of this.elements.entries()) {
      const lower = joined.at(-1);
      const areTooMany = runs - (index - joined.length) > MOST_RUNS;
      const areNeighbours = lower && isRun(lower) && isRun(upper) && lower.layer === upper.layer;
      if (areNeighbours && (areTooMany || this.isOneRun(lower, upper)))
        joined.splice(-1, 1, joinRuns(lower, upper, this.screen));
      else joined.push(upper);
    }
    this.elements = joined;
  }

  private isOneRun(lower: Element, upper: Element): boolean {
    const liesBetween = ({ layer, order }: Element): boolean =>
      layer === lower.layer && order > lower.order && order < upper.order;
    return lower.nodes.join() === upper.nodes.join() && !this.companions().some(liesBetween);
  }
}

function isRun({ slot }: Element): boolean {
  return slot === undefined;
}
