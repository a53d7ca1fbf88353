import type { Bitmap } from "../graphics/bitmap";
import type { Drawing, PendingDrawing } from "../graphics/drawing";
import { Page } from "../graphics/page";
import { drawTestCard } from "../graphics/test-card";
import type { Contrast } from "../input/contrast";
import { type Timer, Timers } from "../system/timers";
import { Appearance } from "./appearance";
import { Batch, LONGEST_HOLD_MS } from "./batch";
import { Framebuffer } from "./framebuffer";
import { Device } from "../driver/device";
import { Pager, type PageRequest } from "./pager";
import { type Operation, OperationQueue } from "./queue";
import type { DisplaySettings } from "./settings";
import type { SlotName } from "./stage";
import type { DisplayReport, DisplayStatus } from "./status";

/** How a display answers one message. Neither function may throw. */
export interface Receipt {
  /** The id of the message. */
  readonly event?: string;
  /** It is in the framebuffer. */
  readonly accepted: () => void;
  /** It is on the glass, or need not be waited for, or has failed. Called exactly once. */
  readonly finished: (error?: unknown) => void;
}

export interface DisplayListener {
  readonly onStatus: (status: DisplayStatus) => void;
  /** For a fault that no message is to blame for. */
  readonly onError: (error: unknown) => void;
}

const NO_RECEIPT: Receipt = { accepted: () => undefined, finished: () => undefined };

/** One running display: what the nodes talk to. Every call takes effect in the order in which it was made. */
export class Display {
  readonly framebuffer: Framebuffer;
  readonly device: Device;
  private readonly timers: Timers;
  private readonly batch: Batch;
  private readonly queue: OperationQueue;
  private readonly appearance: Appearance;
  private readonly pager: Pager;
  /** Set while frames are held back. */
  private readonly holdEnd: Timer;
  /** Set while the test card stays whatever is drawn. */
  private readonly testCardEnd: Timer;
  /** Messages of the open batch that wait for the glass. */
  private unshown: Receipt["finished"][] = [];
  private toldStatus: DisplayStatus = { state: "starting" };
  private hasReleased = false;
  private batches = 0;
  private stopping?: Promise<void>;

  constructor(
    readonly settings: DisplaySettings,
    private readonly listener: DisplayListener,
    placeIsFree = Promise.resolve(),
  ) {
    const timers = (this.timers = new Timers(listener.onError));
    const changed = (): void => this.batch.add();
    this.batch = new Batch(timers, () => this.commit());
    this.queue = new OperationQueue(this.batch);
    this.framebuffer = new Framebuffer(settings.screen, timers, changed);
    this.pager = new Pager(timers, () => this.framebuffer.pageNames, changed);
    this.appearance = new Appearance(settings, timers, changed);
    this.holdEnd = timers.create();
    this.testCardEnd = timers.create();
    this.device = new Device({
      settings,
      timers,
      frame: this.framebuffer.frame,
      look: this.appearance.look,
      placeIsFree,
      onConnection: () => this.tellStatus(),
    });
  }

  get status(): DisplayStatus {
    const { connection } = this.device.driver;
    if (connection.state === "offline") return connection;
    return { state: connection.state === "online" && this.appearance.asleep ? "asleep" : connection.state };
  }

  get report(): DisplayReport {
    const { contrast, night } = this.appearance.look;
    const { framesSent, bytesSent } = this.device.driver;
    return {
      ...this.status,
      page: this.pager.current,
      pages: this.framebuffer.pageNames,
      contrast,
      night,
      framesSent,
      bytesSent,
      revision: this.batches + bytesSent,
    };
  }

  view(): Bitmap {
    return this.device.view(this.appearance.look);
  }

  draw(page: string, slot: SlotName, drawing: Drawing | PendingDrawing, receipt: Receipt): void {
    const toWork = (ready: Drawing) => (): void => {
      this.framebuffer.findOrAdd(page).draw(slot, ready);
      if (page === this.pager.current) this.dismissTestCard();
    };
    const work: Operation["work"] =
      drawing.kind === "pending"
        ? {
            key: `${slot.node} ${slot.position} ${page}`,
            bytes: drawing.bytes,
            prepare: async () => toWork(await drawing.load()),
          }
        : toWork(drawing);
    const reachesGlass = (): boolean =>
      page === this.pager.current && !this.holdEnd.isSet && !this.appearance.asleep;
    this.enqueue(work, receipt, reachesGlass, drawing.kind === "clearing");
  }

  setContrast(contrast: Contrast, fadeMs: number, receipt: Receipt): void {
    let isFading = false;
    const work = (): void => {
      isFading = fadeMs > 0 && !this.appearance.asleep && this.status.state !== "offline";
      if (isFading) this.appearance.fadeTo(contrast, fadeMs, () => this.unshown.push(receipt.finished));
      else this.appearance.setContrast(contrast);
    };
    this.enqueue(work, { ...receipt, finished: (error) => (isFading ? undefined : receipt.finished(error)) });
  }

  setAsleep(action: "sleep" | "wake" | "toggle", receipt: Receipt): void {
    this.enqueue(() => {
      if (action === "wake" || (action === "toggle" && this.appearance.asleep)) this.appearance.wake();
      else this.appearance.asleep = true;
    }, receipt);
  }

  setInverted(inverted: boolean, receipt: Receipt): void {
    this.enqueue(() => (this.appearance.inverted = inverted), receipt);
  }

  showPage(request: PageRequest, receipt: Receipt): void {
    this.enqueue(() => {
      this.pager.show(request);
      this.dismissTestCard();
    }, receipt);
  }

  rotatePages(seconds: number, among?: readonly string[]): void {
    this.enqueue(() => this.pager.rotate(seconds, among), NO_RECEIPT);
  }

  /** A second hold does not prolong the first. */
  hold(receipt: Receipt): void {
    const work = (): void => {
      // Else a hold that follows a release at once would keep the released frame back too.
      if (this.hasReleased) this.batch.close();
      if (!this.holdEnd.isSet) this.holdEnd.set(LONGEST_HOLD_MS, () => this.batch.add());
    };
    this.enqueue(work, receipt, () => false);
  }

  release(receipt: Receipt): void {
    this.enqueue(() => {
      this.hasReleased ||= this.holdEnd.isSet;
      this.holdEnd.clear();
    }, receipt);
  }

  reset(receipt: Receipt): void {
    this.enqueue(() => this.device.driver.reset(), receipt);
  }

  /** The card covers the page and changes nothing on it. It stays until the next drawing, or else for `seconds`. */
  showTestCard(receipt: Receipt, seconds?: number): void {
    this.enqueue(() => {
      this.framebuffer.cover = new Page(this.settings.screen);
      this.framebuffer.cover.drawShapes(drawTestCard);
      if (seconds === undefined) this.testCardEnd.clear();
      else this.testCardEnd.set(seconds * 1000, () => this.enqueue(() => this.dismissTestCard(), NO_RECEIPT));
    }, receipt);
  }

  /** Calls `take` when all that came before is on the glass and nothing that came after is. */
  snapshot(take: (view: Bitmap) => void, receipt: Receipt): void {
    const prepare = async (): Promise<() => void> => {
      this.batch.close();
      await new Promise<void>((resolve) => this.device.driver.whenShown(resolve));
      return () => take(this.view());
    };
    this.enqueue({ bytes: 0, prepare }, receipt, () => false);
  }

  stop(): Promise<void> {
    if (this.stopping) return this.stopping;
    for (const operation of this.queue.drain()) operation.failed(undefined);
    this.appearance.stopFade();
    this.batch.close();
    this.timers.stop();
    return (this.stopping = this.device.stop());
  }

  private enqueue(
    work: Operation["work"],
    receipt: Receipt,
    reachesGlass = (): boolean => true,
    clears = false,
  ): void {
    const { event, accepted, finished } = receipt;
    if (this.stopping) {
      finished();
      return;
    }
    const applied = (): void => {
      accepted();
      if (reachesGlass() && this.device.driver.connection.state !== "offline") this.unshown.push(finished);
      else finished();
    };
    this.queue.add({ work, event, clears, applied, failed: finished });
  }

  private dismissTestCard(): void {
    if (!this.testCardEnd.isSet) this.framebuffer.cover = undefined;
  }

  /** Hands the state of things to the driver, as one frame. */
  private commit(): void {
    const { appearance, framebuffer, unshown } = this;
    const { driver } = this.device;
    this.unshown = [];
    this.hasReleased = false;
    this.batches++;
    framebuffer.play(appearance.asleep ? undefined : this.pager.current);
    driver.show(
      appearance.look,
      this.holdEnd.isSet ? [] : framebuffer.takeFrame(this.pager.current),
      appearance.takeShift(),
    );
    this.tellStatus();
    if (unshown.length > 0) driver.whenShown(() => unshown.forEach((finished) => finished()));
  }

  private tellStatus(): void {
    const { status, toldStatus } = this;
    if (this.stopping || (status.state === toldStatus.state && status.cause === toldStatus.cause)) return;
    this.toldStatus = status;
    this.listener.onStatus(status);
  }
}
