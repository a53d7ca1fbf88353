import type { Bus } from "../bus/bus";
import { BusError, Interrupted, isFault } from "../bus/errors";
import { Bitmap } from "../graphics/bitmap";
import type { Box } from "../graphics/box";
import { messageOf } from "../input/errors";
import type { Timer, Timers } from "../system/timers";
import type { DeviceSettings } from "./settings";
import type { Cause } from "./cause";
import type { Source } from "./frame-writer";
import type { Look } from "./look";
import { Sequencer } from "./sequencer";
import type { Shift } from "./mapping";

/** What has to be done before frames can go out. A greater need includes the lesser ones. */
const NEED = { nothing: 0, refresh: 1, initialise: 2, reset: 3, connect: 4 };

const RETRY_MS = 400;
/** A write that failed may have been a loose supply wire, so a refresh follows, but not one for each failure. */
const REFRESH_AFTER_FAILURE_MS = 1000;

export type Connection = { state: "starting" | "online" } | { state: "offline"; cause: Cause };

export interface DriverOptions {
  readonly settings: DeviceSettings;
  readonly bus: Bus;
  readonly timers: Timers;
  /** The finished frame. The driver reads it whenever the bus is free, so the latest picture wins. */
  readonly picture: Bitmap;
  readonly look: Look;
  /** Whether the module is set up and lit from before a redeploy. */
  readonly isLit: boolean;
  /** Resolves when a display that gave way to this one has finished powering the module down. */
  readonly placeIsFree: Promise<void>;
  readonly onConnection: () => void;
}

/**
 * Keeps a module showing the picture and the look that it is given, through faults and resets.
 *
 * Callers only note what they want. One loop then makes passes, each of which meets the present `need` and sends what
 * has changed. The driver is in one of these states:
 *
 * - standing by, with `onStop: keep` only: the bus is open, and the module is left as it was found until there is
 *   something new to show
 * - starting: the first pass connects, resets, sets up and lights the module
 * - online: passes send frames and looks, and now and then everything again
 * - offline after a fault: the need is to connect, and a pass tries it every 0.4 s
 * - offline because the bus is held up: the pass is still under way, and goes on from where it was if the bus does
 */
export class Driver {
  connection: Connection = { state: "starting" };
  framesSent = 0;
  /** Set while it is shown in place of the display's own picture. */
  trial?: Source;
  readonly sequencer: Sequencer;
  private readonly timers: Record<"resume" | "refresh" | "repair" | "primed", Timer>;
  private need = NEED.connect;
  private look: Look;
  private isLit: boolean;
  private isStandingBy: boolean;
  private isBusOpen = false;
  private isResetAsked = false;
  private mustPrimePump = false;
  /** The fault that has held the bus up during the pass under way. */
  private heldUpBy?: BusError;
  private onHang?: () => void;
  private hasChanges = false;
  private shift?: Shift;
  private lastShift?: Shift;
  /** Callbacks of `whenShown`: those that wait for the pass under way, and those that wait for the next. */
  private served: (() => void)[] = [];
  private waiting: (() => void)[] = [];
  private lastFrameAt = -Infinity;
  private hasWork = false;
  private running?: Promise<void>;
  private isStopped = false;

  constructor(private readonly options: DriverOptions) {
    const { settings, bus, timers } = options;
    this.sequencer = new Sequencer(options, bus);
    this.look = options.look;
    this.isLit = options.isLit;
    this.isStandingBy = settings.onStop === "keep" && settings.wiring !== undefined;
    this.timers = {
      resume: timers.create(),
      refresh: timers.create(),
      repair: timers.create(),
      primed: timers.create(),
    };
    bus.onReset = () => this.afterReset();
    bus.onHeldUp = (cause) => this.holdUp(cause);
    this.timers.resume.set(0, () => this.wake());
    this.timers.refresh.repeat(settings.refreshSeconds * 1000, () => this.refresh());
  }

  /** Commands and pixels since the deploy, without the bus's own framing. */
  get bytesSent(): number {
    return this.sequencer.writer.bytesSent;
  }

  show(look: Look, changes: readonly Box[], shift?: Shift): void {
    if (this.isStandingBy && (changes.length > 0 || this.isWorthDisturbing(look))) this.isStandingBy = false;
    this.look = look;
    this.hasChanges ||= changes.length > 0;
    if (this.sequencer.frames.source === this.options) this.sequencer.frames.note(changes);
    this.shift = shift ?? this.shift;
    this.wake();
  }

  /** Shows a still picture in another orientation or at other offsets. Without one, goes back to the display's own. */
  tryOut(trial: Source | undefined): void {
    if (trial === this.trial) return;
    this.trial = trial;
    this.isStandingBy = false;
    this.wake();
  }

  /** Calls back once all that was given so far is on the glass, or cannot be for now. */
  whenShown(callback: () => void): void {
    if (this.isStopped || this.connection.state === "offline") {
      callback();
    } else {
      this.waiting.push(callback);
      this.wake();
    }
  }

  reset(): void {
    this.isStandingBy = false;
    this.isResetAsked = true;
    this.require(NEED.reset);
  }

  /** Ends the work, after sending what is due if `finish` is set. Returns whether the module is left lit. */
  async stop(finish: boolean): Promise<boolean> {
    this.isStopped = true;
    this.sequencer.writer.isInterrupted ||= !finish;
    await this.running;
    if (finish && this.connection.state === "online") await this.pass();
    this.releaseAll();
    return this.isLit;
  }

  /** Resolves when a call hangs, since there is then no point in waiting for `stop`. */
  untilHang(): Promise<undefined> {
    return new Promise((resolve) => {
      this.onHang = () => resolve(undefined);
      if (this.heldUpBy?.kind === "hang") this.onHang();
    });
  }

  /** A module in an unknown state loses its picture when it is set up, which a new contrast does not justify. */
  private isWorthDisturbing(look: Look): boolean {
    const { asleep, contrast, night, inverted } = this.look;
    if (look.asleep !== asleep) return true;
    return this.isLit && (look.contrast !== contrast || look.night !== night || look.inverted !== inverted);
  }

  private afterReset(): void {
    // A neighbour's pulse leaves nothing to stand by for, and a second pulse would only blank that neighbour.
    if (this.isStandingBy && this.isBusOpen) this.need = NEED.initialise;
    this.isStandingBy = false;
    this.isLit = false;
    this.sequencer.writer.isInterrupted = true;
    this.require(NEED.initialise);
  }

  private require(need: number): void {
    this.need = Math.max(this.need, need);
    this.wake();
  }

  private wake(): void {
    this.hasWork = true;
    // The run begins in a microtask, so that it is on record before anything that it does calls back here.
    if (!this.timers.resume.isSet) this.running ??= Promise.resolve().then(() => this.run());
  }

  private async run(): Promise<void> {
    while (this.hasWork && !this.isStopped && !this.timers.resume.isSet) {
      const { maxFps } = this.options.settings;
      const tooEarlyBy = maxFps && this.hasChanges ? this.lastFrameAt + 1000 / maxFps - performance.now() : 0;
      if (tooEarlyBy >= 1) this.timers.resume.set(tooEarlyBy, () => this.wake());
      else await this.pass();
    }
    this.running = undefined;
  }

  private async pass(): Promise<void> {
    this.hasWork = false;
    this.served = this.waiting;
    this.waiting = [];
    try {
      await this.reconcile();
      // What came in while the bus was held up is not shown yet, and whatever held it may have upset the module.
      if (this.heldUpBy) this.refresh();
      else if (this.connection.state !== "online") this.report({ state: "online" });
      this.releaseServed();
    } catch (error) {
      this.waiting = this.served.splice(0).concat(this.waiting);
      if (!(error instanceof Interrupted)) this.fail(error);
    } finally {
      if (this.heldUpBy) this.hasWork = true;
      this.heldUpBy = undefined;
    }
  }

  private async reconcile(): Promise<void> {
    const { sequencer } = this;
    if (!this.isBusOpen) await this.openBus();
    if (this.isStandingBy) return;
    const isFromScratch = this.need > NEED.refresh;
    if (this.need >= NEED.connect) await this.connect();
    if (this.need >= NEED.reset) await this.resetModule();
    if (this.need >= NEED.initialise) await this.initialise();

    const { look } = this;
    const isRefresh = this.need >= NEED.refresh;
    if (isRefresh) this.need = NEED.nothing;
    if (look.asleep) {
      if (this.isLit || isRefresh) await sequencer.switchOff();
      this.isLit = false;
      return;
    }
    const { repairs } = sequencer.writer;
    const isRepairing = isRefresh || this.mustPrimePump;
    // The module may have lost power in its sleep, so waking it sets it up again.
    if (isRefresh || !this.isLit) await sequencer.setUp(look, this.isLit || !isFromScratch);
    else await sequencer.adjust(look);
    await this.writeFrame();
    await this.keepLit(isRefresh);
    if (!isRepairing && sequencer.writer.repairs > repairs && !this.timers.repair.isSet) {
      this.timers.repair.set(REFRESH_AFTER_FAILURE_MS, () => this.refresh());
    }
  }

  private async openBus(): Promise<void> {
    const { bus, placeIsFree } = this.options;
    await placeIsFree;
    await bus.open();
    // Some kernels let a released line fall low, so a module that was left lit may have lost its picture since.
    if (this.isLit && (await bus.isHeldDown())) this.isLit = this.isStandingBy = false;
    this.isBusOpen = true;
  }

  private async connect(): Promise<void> {
    const { bus } = this.options;
    if (this.isLit && !this.isResetAsked) {
      this.need = NEED.refresh;
      await bus.skipReset();
      await bus.switchSupply(true);
      return;
    }
    if (this.connection.state === "offline" && !this.isResetAsked) await this.checkWorthResetting();
    this.need = NEED.reset;
  }

  /** Some modules answer only after a pulse on RES#. But while one is absent, its neighbours must not be blanked. */
  private async checkWorthResetting(): Promise<void> {
    const { bus } = this.options;
    await bus.skipReset();
    this.sequencer.writer.isInterrupted = this.isStopped;
    try {
      await this.sequencer.probe();
    } catch (error) {
      if (!(isFault(error, "unanswered", "timeout") && bus.canResetHarmlessly)) throw error;
    }
  }

  private async resetModule(): Promise<void> {
    await this.options.bus.reset();
    this.isResetAsked = false;
    this.need = NEED.initialise;
  }

  private async initialise(): Promise<void> {
    this.need = NEED.refresh;
    this.isLit = false;
    if (!this.isStopped) this.sequencer.writer.isInterrupted = false;
    await this.sequencer.silence();
  }

  private async writeFrame(): Promise<void> {
    const source = this.trial ?? this.options;
    if (source !== this.sequencer.frames.source) await this.changeSource(source);
    const { frames } = this.sequencer;
    if (source !== this.options) {
      await frames.write();
      return;
    }
    const { shift } = this;
    this.hasChanges = false;
    this.shift = undefined;
    this.lastShift = shift ?? this.lastShift;
    if (shift) frames.shiftTo(shift);
    const startedAt = performance.now();
    if (!(await frames.write())) return;
    this.lastFrameAt = startedAt;
    this.framesSent++;
  }

  /** The old picture is blanked first, since at other offsets the new one would not cover all of it. */
  private async changeSource(source: Source): Promise<void> {
    const { sequencer } = this;
    const { settings } = sequencer.frames.source;
    sequencer.changeSource({ settings, picture: new Bitmap(settings.screen) });
    await sequencer.frames.write();
    sequencer.changeSource(source);
    this.shift ??= this.lastShift;
  }

  private async keepLit(isRefresh: boolean): Promise<void> {
    const { sequencer, mustPrimePump } = this;
    this.mustPrimePump = false;
    if (!this.isLit) {
      this.isLit = true;
      await sequencer.switchOn();
    } else if (isRefresh) {
      await sequencer.relight();
    } else if (mustPrimePump) {
      await sequencer.primePump();
      this.timers.primed.set(this.options.settings.panel.timing.supply + 2, () => this.require(NEED.refresh));
    }
  }

  /** A module that lost power needs time between its pump and "display on". Frames go on meanwhile. */
  private refresh(): void {
    if (!this.isLit || !this.sequencer.usesPump) {
      this.require(NEED.refresh);
    } else if (!this.timers.primed.isSet) {
      this.mustPrimePump = true;
      this.wake();
    }
  }

  private holdUp(cause: BusError): void {
    this.heldUpBy = cause;
    this.goOffline(cause);
    if (cause.kind === "hang") this.onHang?.();
  }

  private fail(error: unknown): void {
    this.need = NEED.connect;
    this.isBusOpen = false;
    this.isLit = false;
    this.timers.resume.set(RETRY_MS, () => this.wake());
    this.goOffline(error instanceof BusError ? error : new BusError("driver fault", messageOf(error)));
  }

  private goOffline({ summary, message }: Cause): void {
    const { connection } = this;
    if (connection.state !== "offline" || connection.cause.summary !== summary)
      this.report({ state: "offline", cause: { summary, message } });
    this.releaseAll();
  }

  private report(connection: Connection): void {
    this.connection = connection;
    this.options.timers.guard(this.options.onConnection);
  }

  private releaseServed(): void {
    const served = this.served.splice(0);
    // A tick comes after the promises that put the next frame on the wire, which thus need not wait for these.
    if (this.hasWork) process.nextTick(() => this.release(served));
    else this.release(served);
  }

  private releaseAll(): void {
    this.release([...this.served.splice(0), ...this.waiting.splice(0)]);
  }

  private release(callbacks: readonly (() => void)[]): void {
    for (const callback of callbacks) this.options.timers.guard(callback);
  }
}
