const BUSY_MS = 100;
const IDLE_MS = 550;
/** A motion of a few frames a second must not count as idle between its frames. */
const IDLE_AFTER_MS = 400;
const RETRY_MS = 2000;

export type Outcome = "changed" | "unchanged" | "failed";

/** Runs `step` again and again, but only while the element can be seen, and seldom while nothing changes. */
export class Poll {
  private isOnScreen = false;
  private isRunning = false;
  private changedAt = 0;
  private endPause?: () => void;

  constructor(
    target: HTMLElement,
    private readonly step: () => Promise<Outcome>,
  ) {
    new IntersectionObserver((entries) => {
      this.isOnScreen = entries[entries.length - 1].isIntersecting;
      this.hurry();
    }).observe(target);
    document.addEventListener("visibilitychange", () => this.hurry());
  }

  /** Ends the pause, when the next answer is likely to differ. */
  hurry(): void {
    this.changedAt = performance.now();
    this.endPause?.();
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.isOnScreen && !document.hidden) {
      const started = performance.now();
      const outcome = await this.step();
      const now = performance.now();
      if (outcome === "changed") this.changedAt = now;
      const period = now - this.changedAt < IDLE_AFTER_MS ? BUSY_MS : IDLE_MS;
      const taken = now - started;
      // A slow board gets a rest as long as its answer took.
      const pause = outcome === "failed" ? RETRY_MS : Math.max(period - taken, Math.min(taken, RETRY_MS));
      await new Promise<void>((resolve) => setTimeout((this.endPause = resolve), pause));
    }
    this.isRunning = false;
  }
}
