import { type Box, overlap, wholeOf } from "../graphics/box";
import type { Drawing, Motion, Picture, Screen } from "../graphics/drawing";
import { type Imprint, Page } from "../graphics/page";
import type { Timers } from "../system/timers";
import { Playback } from "./playback";

/** Beyond this many places, the oldest picture stays for good, like a shape. */
const MOST_SLOTS = 1024;
/** A motion that is cleared and sent again within this time, as by clear → text, keeps its place. */
const RESUME_WITHIN_MS = 1000;

/** Who draws, and where. A new picture in the same slot replaces the last. */
export interface SlotName {
  readonly node: string;
  readonly position: string;
}

interface Slot {
  readonly node: string;
  imprint?: Imprint;
  playback?: Playback;
  endedAt: number;
}

/** One page, with the pictures that the nodes last put on it and those of them that move. */
export class Stage {
  readonly page: Page;
  private readonly slots = new Map<string, Slot>();
  private readonly moving = new Set<Slot>();
  private readonly retired = new Set<string>();
  private isPlaying = false;

  constructor(
    screen: Screen,
    private readonly timers: Timers,
    private readonly onMotion: () => void,
  ) {
    this.page = new Page(screen);
  }

  draw(name: SlotName, drawing: Drawing): void {
    if (this.retired.delete(name.node))
      for (const slot of this.slotsOf(name.node)) this.page.paint([], slot.imprint);
    if (drawing.kind === "clearing") this.clear(drawing.box);
    else if (drawing.kind === "picture") this.paint(this.slotFor(name), drawing);
    else this.page.addShapes(drawing.sprites, this.moving.size ? (box) => this.endMotionsIn(box) : undefined);
  }

  setPlaying(isPlaying: boolean): void {
    if (isPlaying === this.isPlaying) return;
    this.isPlaying = isPlaying;
    for (const { playback } of this.moving) {
      if (isPlaying) playback?.play();
      else playback?.pause();
    }
  }

  /** A copy of the page from which one node's pictures are erased. */
  copyWithout(node: string): Page {
    const copy = this.page.copy();
    for (const slot of this.slotsOf(node)) copy.paint([], slot.imprint);
    return copy;
  }

  /** What a stopped node drew stands still, until the node is deployed again and draws, perhaps elsewhere. */
  retire(node: string): void {
    for (const slot of this.slotsOf(node)) {
      this.endMotion(slot);
      this.retired.add(node);
    }
  }

  private slotsOf(node: string): Slot[] {
    return [...this.slots.values()].filter((slot) => slot.node === node);
  }

  private clear(box: Box): void {
    this.endMotionsIn(box);
    this.page.clear(box);
  }

  private paint(slot: Slot, { sprites, motion, clearsPage }: Picture): void {
    if (clearsPage) this.clear(wholeOf(this.page.bitmap));
    this.endMotion(slot);
    if (motion) this.endMotionsIn(motion.box);
    for (const { box } of sprites) this.endMotionsIn(box);
    slot.playback = motion && this.playbackFor(slot, motion);
    slot.imprint = this.page.paint(slot.playback?.frame.sprites ?? sprites, slot.imprint);
    if (slot.playback) this.moving.add(slot);
    if (this.isPlaying) slot.playback?.play();
  }

  private playbackFor(slot: Slot, motion: Motion): Playback {
    const { playback } = slot;
    const isRecent = playback && performance.now() - slot.endedAt <= RESUME_WITHIN_MS;
    const step = isRecent ? motion.resume(playback.motion, playback.step) : undefined;
    const paint = ({ sprites }: Pick<Picture, "sprites">): void => {
      slot.imprint = this.page.paint(sprites, slot.imprint);
      this.onMotion();
    };
    const next = new Playback(motion, this.timers.create(), paint, step);
    if (playback && step !== undefined) next.due = playback.due;
    return next;
  }

  private slotFor({ node, position }: SlotName): Slot {
    const key = `${node} ${position}`;
    const slot = this.slots.get(key) ?? { node, endedAt: -Infinity };
    // A Map keeps the order of insertion, so the first slot is the one that was used longest ago.
    this.slots.delete(key);
    this.slots.set(key, slot);
    if (this.slots.size > MOST_SLOTS) {
      const [[oldestKey, oldest]] = this.slots;
      this.endMotion(oldest);
      this.slots.delete(oldestKey);
    }
    return slot;
  }

  private endMotionsIn(box: Box): void {
    for (const slot of this.moving)
      if (slot.playback && overlap(slot.playback.motion.box, box)) this.endMotion(slot);
  }

  private endMotion(slot: Slot): void {
    if (!this.moving.delete(slot)) return;
    slot.playback?.pause();
    slot.endedAt = performance.now();
    this.dropOldPlaybacks();
  }

  /** An ended animation holds all its frames, so it is kept only while it may yet return. */
  private dropOldPlaybacks(): void {
    const now = performance.now();
    for (const slot of this.slots.values()) {
      if (!this.moving.has(slot) && now - slot.endedAt > RESUME_WITHIN_MS) slot.playback = undefined;
    }
  }
}
