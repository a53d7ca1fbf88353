import type { Motion, Patch, Screen } from "../graphics/drawing";
import { patchesOf } from "../graphics/sprite";

/** After a longer delay, as on a busy board, the motion goes on from where it was and skips nothing. */
const LONGEST_CATCH_UP_MS = 250;

/** How far a motion has come. A text that takes over from another shares this, and so loses no time. */
interface Progress {
  steps: number;
  msToNextStep: number;
}

/** The place of one scrolling text or animation. It moves only as time is passed to it. */
export class Playback {
  private frame?: { readonly step: number; readonly patches: readonly Patch[] };

  private constructor(
    readonly motion: Motion,
    private readonly screen: Screen,
    private readonly progress: Progress,
    /** The motion's own step, less the steps of the progress. */
    private readonly offset: number,
  ) {}

  static start(motion: Motion, screen: Screen): Playback {
    return new Playback(motion, screen, { steps: 0, msToNextStep: motion.duration(0) }, 0);
  }

  /** Infinity once it has played to its end. */
  get msToNextStep(): number {
    return this.progress.msToNextStep;
  }

  get patches(): readonly Patch[] {
    const { step } = this;
    if (this.frame?.step !== step)
      this.frame = { step, patches: patchesOf(this.motion.frame(step).sprites, this.screen) };
    return this.frame.patches;
  }

  /** The playback of a motion that goes on from here, unless that has to start afresh. */
  continuedBy(motion: Motion): Playback | undefined {
    const step = this.msToNextStep === Infinity ? undefined : motion.resume(this.motion, this.step);
    return step === undefined
      ? undefined
      : new Playback(motion, this.screen, this.progress, step - this.progress.steps);
  }

  pass(ms: number): void {
    const { progress } = this;
    progress.msToNextStep -= ms;
    if (progress.msToNextStep < -LONGEST_CATCH_UP_MS) progress.msToNextStep = 0;
    while (progress.msToNextStep <= 0) {
      progress.steps++;
      progress.msToNextStep += Math.max(1, this.motion.duration(this.step));
    }
  }

  private get step(): number {
    return this.progress.steps + this.offset;
  }
}
