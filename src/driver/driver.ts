import type { Bus } from "../bus/bus";
import { BusError, Interrupted } from "../bus/errors";
import type { Bitmap } from "../graphics/bitmap";
import { addChange, type Box } from "../graphics/box";
import { messageOf } from "../input/errors";
import type { Timer, Timers } from "../system/timers";
import type { DeviceSettings } from "./settings";
import type { Cause } from "./cause";
import type { Look } from "./look";
import { Sequencer } from "./sequencer";
import type { Shift } from "./mapping";

/** What has to be done before frames can go out. Each includes those above it. */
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
  /** The bus is left alone until then, since a display that gave way may still be powering the module down. */
  readonly placeIsFree: Promise<void>;
  readonly onConnection: () => void;
}

/** Keeps a module showing the picture and the look that it is given, through faults and resets. */
export class Driver {
  connection: Connection = { state: "starting" };
  framesSent = 0;
  readonly sequencer: Sequencer;
  private readonly timers: Record<"resume" | "refresh" | "repair" | "primed", Timer>;
  private need = NEED.connect;
  private look: Look;
  private isLit: boolean;
  private mustPrimePump = false;
  private changes: Box[] = [];
  private shift?: Shift;
  private waiting: (() => void)[] = [];
  private lastFrameAt = -Infinity;
  private hasWork = false;
  private running?: Promise<void>;
  private isStopped = false;

  constructor(private readonly options: DriverOptions) {
    const { settings, bus, timers } = options;
    this.sequencer = new Sequencer(settings, bus);
    this.look = options.look;
    this.isLit = options.isLit;
    this.timers = {
      resume: timers.create(),
      refresh: timers.create(),
      repair: timers.create(),
      primed: timers.create(),
    };
    bus.onReset = () => {
      this.isLit = false;
      this.sequencer.writer.isInterrupted = true;
      this.require(NEED.initialise);
    };
    this.timers.resume.set(0, () => this.wake());
    this.timers.refresh.repeat(settings.refreshSeconds * 1000, () => this.refresh());
  }

  /** Commands and pixels since the deploy, without the bus's own framing. */
  get bytesSent(): number {
    return this.sequencer.writer.bytesSent;
  }

  show(look: Look, changes: readonly Box[], shift?: Shift): void {
    this.look = look;
    this.changes = changes.reduce(addChange, this.changes);
    this.shift = shift ?? this.shift;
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
    this.require(NEED.reset);
  }

  /** Ends the work, after sending what is due if `finish` is set. Returns whether the module is left lit. */
  async stop(finish: boolean): Promise<boolean> {
    this.isStopped = true;
    this.sequencer.writer.isInterrupted ||= !finish;
    await this.running;
    if (finish && this.connection.state === "online") await this.pass();
    this.release(this.waiting.splice(0));
    return this.isLit;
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
      const tooEarlyBy =
        maxFps && this.changes.length ? this.lastFrameAt + 1000 / maxFps - performance.now() : 0;
      if (tooEarlyBy >= 1) this.timers.resume.set(tooEarlyBy, () => this.wake());
      else await this.pass();
    }
    this.running = undefined;
  }

  private async pass(): Promise<void> {
    this.hasWork = false;
    const served = this.waiting;
    this.waiting = [];
    try {
      await this.reconcile();
      if (this.connection.state !== "online") this.report({ state: "online" });
      this.release(served);
    } catch (error) {
      this.waiting = served.concat(this.waiting);
      if (!(error instanceof Interrupted)) this.goOffline(error);
    }
  }

  private async reconcile(): Promise<void> {
    const { sequencer } = this;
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

  private async connect(): Promise<void> {
    const { bus, placeIsFree } = this.options;
    await placeIsFree;
    await bus.open();
    if (this.isLit) {
      bus.skipReset();
      bus.switchSupply(true);
      this.need = NEED.refresh;
      return;
    }
    if (this.connection.state === "offline") {
      // A reset may hit neighbours too, so it has to wait until the module is back.
      bus.skipReset();
      this.sequencer.writer.isInterrupted = this.isStopped;
      await this.sequencer.probe();
    }
    this.need = NEED.reset;
  }

  private async resetModule(): Promise<void> {
    await this.options.bus.reset();
    this.need = NEED.initialise;
  }

  private async initialise(): Promise<void> {
    this.need = NEED.refresh;
    this.isLit = false;
    if (!this.isStopped) this.sequencer.writer.isInterrupted = false;
    await this.sequencer.silence();
  }

  private async writeFrame(): Promise<void> {
    const { changes, shift } = this;
    this.changes = [];
    this.shift = undefined;
    if (shift) this.sequencer.ram.shiftTo(shift);
    const startedAt = performance.now();
    if (!(await this.sequencer.writeFrame(this.options.picture, changes))) return;
    this.lastFrameAt = startedAt;
    this.framesSent++;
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

  private goOffline(error: unknown): void {
    const { summary, message } =
      error instanceof BusError ? error : new BusError("driver fault", messageOf(error));
    this.need = NEED.connect;
    this.isLit = false;
    this.timers.resume.set(RETRY_MS, () => this.wake());
    const { connection } = this;
    if (connection.state !== "offline" || connection.cause.summary !== summary)
      this.report({ state: "offline", cause: { summary, message } });
    this.release(this.waiting.splice(0));
  }

  private report(connection: Connection): void {
    this.connection = connection;
    this.options.timers.guard(this.options.onConnection);
  }

  private release(callbacks: readonly (() => void)[]): void {
    for (const callback of callbacks) this.options.timers.guard(callback);
  }
}
