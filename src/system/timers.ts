/** A timer that is set at most once at a time. */
export interface Timer {
  readonly isSet: boolean;
  set(ms: number, action: () => void): void;
  /** A period of 0 only clears the timer. */
  repeat(periodMs: number, action: () => void): void;
  clear(): void;
}

/** The timers of one owner. None outlives `stop`, and what their actions throw goes to `onError`. */
export class Timers {
  private readonly running = new Map<Timer, NodeJS.Timeout>();
  private isStopped = false;

  constructor(private readonly onError: (error: unknown) => void) {}

  create(): Timer {
    const { running } = this;
    const timer: Timer = {
      get isSet() {
        return running.has(timer);
      },
      set: (ms, action) => {
        timer.clear();
        const fire = (): void => {
          running.delete(timer);
          this.guard(action);
        };
        if (!this.isStopped) running.set(timer, setTimeout(fire, ms));
      },
      repeat(periodMs, action) {
        timer.clear();
        if (periodMs <= 0) return;
        timer.set(periodMs, () => {
          timer.repeat(periodMs, action);
          action();
        });
      },
      clear() {
        clearTimeout(running.get(timer));
        running.delete(timer);
      },
    };
    return timer;
  }

  /** Runs an action that has no caller to throw to. */
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.onError(error);
    }
  }

  stop(): void {
    this.isStopped = true;
    for (const timer of this.running.keys()) timer.clear();
  }
}
