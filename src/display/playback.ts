import type { Frame, Motion } from "../graphics/drawing";
import type { Timer } from "../system/timers";

/** After a longer delay, as on a busy board, the motion goes on from where it was and skips nothing. */
const LONGEST_CATCH_UP_MS = 250;

/** The place of one scrolling text or animation, which moves on only while it is played. */
export class Playback {
  /** While it plays, the time of the next step; while it is paused, the time left until then. */
  due: number;

  constructor(
    readonly motion: Motion,
    private readonly timer: Timer,
    private readonly paint: (frame: Frame) => void,
    public step = 0,
  ) {
    this.due = motion.duration(step);
  }

  get frame(): Frame {
    return this.motion.frame(this.step);
  }

  play(): void {
    if (this.timer.isSet) return;
    this.due += performance.now();
    this.schedule();
  }

  pause(): void {
    if (!this.timer.isSet) return;
    this.timer.clear();
    this.due -= performance.now();
  }

  private schedule(): void {
    if (Number.isFinite(this.due))
      this.timer.set(Math.max(0, this.due - performance.now()), () => this.advance());
  }

  private advance(): void {
    const now = performance.now();
    if (now - this.due > LONGEST_CATCH_UP_MS) this.due = now;
    do this.due += Math.max(1, this.motion.duration(++this.step));
    while (this.due <= now);
    this.paint(this.frame);
    this.schedule();
  }
}
