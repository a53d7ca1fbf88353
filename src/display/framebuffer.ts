import { Bitmap } from "../graphics/bitmap";
import { addChange, type Box, union, wholeOf } from "../graphics/box";
import { DARK } from "../graphics/color";
import type { Patch, Screen } from "../graphics/drawing";
import { paintInSteps, paintPatches } from "../graphics/sprite";
import { Pace, type Steps } from "../graphics/steps";
import type { Timer } from "../system/timers";
import { currentPatches, type Element } from "./element";
import type { Playback } from "./playback";

/** The largest screen, 64 times over. Only drawings that lie deep upon each other take a second turn. */
const PIXELS_A_TURN = 64 * 256 * 128;

/** The picture of a list of elements, painted afresh. */
export function paintElements(elements: readonly Element[], screen: Screen): Bitmap {
  const bitmap = new Bitmap(screen);
  paintPatches(bitmap, elements.flatMap(currentPatches));
  return bitmap;
}

/** The frame that the driver sends, kept in step with a list of elements and with the motions among them. */
export class Framebuffer {
  readonly frame: Bitmap;
  /** Until this is set the frame is left alone, since it may hold the picture from before a redeploy. */
  elements?: readonly Element[];
  /** What the frame is made of, from back to front. */
  private painted?: readonly Patch[];
  /** Changes are painted here first, so that the frame never holds half of one. */
  private readonly draft: Bitmap;
  private painting?: Steps<Box[]>;
  private playing: readonly Playback[] = [];
  private playedAt = 0;

  constructor(
    screen: Screen,
    private readonly nextStep: Timer,
    /** Called when a motion or more painting is due, for which `update` has to be called. */
    private readonly onStep: () => void,
  ) {
    this.frame = new Bitmap(screen);
    this.draft = new Bitmap(screen);
  }

  /** While this holds, `update` goes on with the elements that it had at the start. */
  get isPainting(): boolean {
    return this.painting !== undefined;
  }

  /** Brings the frame up to date, and returns the boxes that may differ. Motions go on only while it is seen. */
  update(isSeen: boolean): Box[] {
    const { painting: earlier } = this;
    const painting = earlier ?? this.paintChanges(isSeen);
    // A step that throws must not leave its painting behind.
    this.painting = undefined;
    const step = painting.next();
    if (!step.done) this.painting = painting;
    // After the last of several steps, what has come meanwhile is still to be painted.
    if (earlier || !step.done) this.nextStep.set(0, this.onStep);
    return step.done ? step.value : [];
  }

  private *paintChanges(isSeen: boolean): Steps<Box[]> {
    const { elements, frame, draft } = this;
    if (!elements) return [];
    this.play(isSeen ? elements.flatMap(({ playback }) => playback ?? []) : []);
    const patches = elements.flatMap(currentPatches);
    const changes = this.painted ? changesBetween(this.painted, patches) : [wholeOf(frame)];
    this.painted = patches;
    const boxes = withoutMuchOverlap(changes);
    const pace = new Pace(PIXELS_A_TURN);
    for (const box of boxes) {
      draft.fill(box.x, box.y, box.width, box.height, DARK);
      yield* paintInSteps(draft, patches, box, pace);
    }
    for (const box of boxes) frame.copyFrom(draft, box);
    return changes;
  }

  private play(playbacks: readonly Playback[]): void {
    const now = performance.now();
    for (const playback of this.playing) playback.pass(now - this.playedAt);
    this.playing = playbacks;
    this.playedAt = now;
    const ms = playbacks.reduce((soonest, { msToNextStep }) => Math.min(soonest, msToNextStep), Infinity);
    if (ms === Infinity) this.nextStep.clear();
    else this.nextStep.set(Math.ceil(ms), this.onStep);
  }
}

/** Boxes that overlap are painted several times over, so the one box around them all may be less work. */
function withoutMuchOverlap(boxes: readonly Box[]): readonly Box[] {
  if (boxes.length < 2) return boxes;
  const areaOf = ({ width, height }: Box): number => width * height;
  const around = boxes.reduce(union);
  return boxes.reduce((sum, box) => sum + areaOf(box), 0) > areaOf(around) ? [around] : boxes;
}

/** The boxes of the patches that have come or gone, or that lie in front of one that they were behind. */
function changesBetween(before: readonly Patch[], after: readonly Patch[]): Box[] {
  const places = new Map(before.map((patch, index) => [patch, index]));
  let frontmost = -1;
  const changed = after.filter((patch) => {
    const place = places.get(patch) ?? -Infinity;
    places.delete(patch);
    frontmost = Math.max(frontmost, place);
    return place < frontmost;
  });
  return [...places.keys(), ...changed].reduce((changes: Box[], { box }) => addChange(changes, box), []);
}
