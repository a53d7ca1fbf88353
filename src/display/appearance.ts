import type { Contrast } from "../input/contrast";
import type { Timer, Timers } from "../system/timers";
import type { Look } from "../driver/look";
import type { Shift } from "../driver/mapping";
import type { DisplaySettings } from "./settings";

const DIM_FRACTION = 1 / 8;
/** The segment current goes with the contrast, so 0 with the night's weak drive would probably be black. */
const NIGHT_CONTRAST = 1;
const FADE_STEP_MS = 25;
const SHIFTS: readonly Shift[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];

/** Contrast, inversion and sleep, as messages and the burn-in timers set them. */
export class Appearance {
  inverted = false;
  asleep = false;
  private contrast: number;
  private night = false;
  isIdle = false;
  private shifts = 0;
  private takenShifts = 0;
  private fade?: { readonly target: Contrast; readonly onEnd: () => void };
  private readonly timers: Record<"fade" | "dim" | "sleep", Timer>;

  constructor(
    private readonly settings: DisplaySettings,
    timers: Timers,
    /** Called for the changes that timers make. */
    private readonly onChange: () => void,
  ) {
    this.contrast = settings.panel.contrast;
    this.timers = { fade: timers.create(), dim: timers.create(), sleep: timers.create() };
    timers.create().repeat(settings.pixelShift * 1000, () => {
      this.shifts++;
      onChange();
    });
    this.wake();
  }

  get look(): Look {
    const contrast = this.isIdle ? Math.min(this.contrast, this.levelOf("dim")) : this.contrast;
    return { contrast, night: this.night, inverted: this.inverted, asleep: this.asleep };
  }

  /** Goes on from before a redeploy, apart from what a changed setting governs: that is what the user wants to see. */
  takeOver(earlier: Appearance): void {
    const [was, is] = [earlier.settings, this.settings];
    if (is.onStop !== "keep" || was.panel.module.id !== is.panel.module.id) return;
    if (was.panel.contrast === is.panel.contrast)
      [this.contrast, this.night] = [earlier.contrast, earlier.night];
    if (was.dimAfter === is.dimAfter) this.isIdle = earlier.isIdle;
    if (was.sleepAfter === is.sleepAfter) this.asleep = earlier.asleep;
  }

  /** The place to move the picture to, if that has changed since the last call. */
  takeShift(): Shift | undefined {
    if (this.takenShifts === this.shifts) return undefined;
    this.takenShifts = this.shifts;
    return SHIFTS[this.shifts % SHIFTS.length];
  }

  /** Only this restarts the burn-in timers, so a clock that redraws does not keep the display awake. */
  wake(): void {
    this.asleep = this.isIdle = false;
    const after = (timer: Timer, seconds: number, change: () => void): void => {
      if (seconds <= 0) return;
      timer.set(seconds * 1000, () => {
        change();
        this.onChange();
      });
    };
    after(this.timers.dim, this.settings.dimAfter, () => (this.isIdle = true));
    after(this.timers.sleep, this.settings.sleepAfter, () => (this.asleep = true));
  }

  setContrast(target: Contrast): void {
    this.stopFade();
    this.contrast = this.levelOf(target);
    this.night = target === "night";
  }

  /** `onEnd` is called when the fade is over, or when something else has taken its place. */
  fadeTo(target: Contrast, ms: number, onEnd: () => void): void {
    this.stopFade();
    this.fade = { target, onEnd };
    this.night &&= target === "night";
    const from = this.contrast;
    const startedAt = performance.now();
    this.timers.fade.repeat(FADE_STEP_MS, () => {
      const progress = (performance.now() - startedAt) / ms;
      if (progress >= 1) this.setContrast(target);
      else this.contrast = Math.round(from + (this.levelOf(target) - from) * progress);
      this.onChange();
    });
  }

  finishFade(): void {
    if (this.fade) this.setContrast(this.fade.target);
  }

  private stopFade(): void {
    const { fade } = this;
    this.fade = undefined;
    this.timers.fade.clear();
    fade?.onEnd();
  }

  private levelOf(contrast: Contrast): number {
    const normal = this.settings.panel.contrast;
    return typeof contrast === "number"
      ? contrast
      : { normal, dim: Math.round(normal * DIM_FRACTION), night: NIGHT_CONTRAST }[contrast];
  }
}
