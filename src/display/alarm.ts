/** A timer that is set at most once at a time. */
export interface Alarm {
  readonly isSet: boolean;
  set(ms: number, action: () => void): void;
  /** A period of 0 only clears the alarm. */
  repeat(periodMs: number, action: () => void): void;
  clear(): void;
}

/** The timers of one display. None outlives it, and what their actions throw goes to `onError`. */
export class Alarms {
  private readonly timers = new Map<Alarm, NodeJS.Timeout>();
  private isStopped = false;

  constructor(private readonly onError: (error: unknown) => void) {}

  create(): Alarm {
    const { timers } = this;
    const alarm: Alarm = {
      get isSet() {
        return timers.has(alarm);
      },
      set: (ms, action) => {
        alarm.clear();
        const ring = (): void => {
          timers.delete(alarm);
          this.guard(action);
        };
        if (!this.isStopped) timers.set(alarm, setTimeout(ring, ms));
      },
      repeat(periodMs, action) {
        alarm.clear();
        if (periodMs <= 0) return;
        alarm.set(periodMs, () => {
          alarm.repeat(periodMs, action);
          action();
        });
      },
      clear() {
        clearTimeout(timers.get(alarm));
        timers.delete(alarm);
      },
    };
    return alarm;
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
    for (const alarm of this.timers.keys()) alarm.clear();
  }
}
