import { Device } from "../driver/device";
import type { Source } from "../driver/frame-writer";
import type { Bitmap } from "../graphics/bitmap";
import type { Drawing, PendingDrawing, Place } from "../graphics/drawing";
import type { Contrast } from "../input/contrast";
import { EVERY_PAGE } from "../input/pages";
import { type Timer, Timers } from "../system/timers";
import { Appearance } from "./appearance";
import { Batch, LONGEST_HOLD_MS } from "./batch";
import { type Element, testCardElement } from "./element";
import { Framebuffer } from "./framebuffer";
import { slotOf } from "./page";
import { Pager, type PageRequest } from "./pager";
import { Pages, type Role } from "./pages";
import { type Lane, type Operation, OperationQueue } from "./queue";
import type { Receipt } from "./receipt";
import type { DisplaySettings } from "./settings";
import { Sight } from "./sight";
import type { DisplayReport, DisplayStatus } from "./status";

export interface DisplayOptions {
  readonly onStatus: (status: DisplayStatus) => void;
  /** For a fault that no message is to blame for. */
  readonly onError: (error: unknown) => void;
  /** See BatchOptions. */
  readonly countMessages?: () => number;
  /** Settles when no other display is still powering the module down. */
  readonly placeIsFree: Promise<void>;
  /** The same display before a redeploy, if that left its module as it was. */
  readonly predecessor?: Display;
}

const STOPPED = "The display was stopped before it could show this message";

/** The lane of what decides which list shows, and when. */
const VIEW = Symbol("view");
/** The lane of contrast, sleep and inversion. */
const APPEARANCE = Symbol("appearance");

/**
 * One running display: what the nodes talk to. A call goes through three states.
 *
 * 1. **Queued**, for as long as earlier work in its lane is unfinished.
 * 2. **Applied** to the pages or the appearance, and accepted. The glass still shows the list from before the event.
 * 3. **Shown.** When the batch ends, `publish` gives the page's list to the framebuffer, and `refresh` gives the frame
 *    to the driver. Motion and fades only refresh, so they go on however long an event takes.
 */
export class Display {
  readonly pages: Pages;
  readonly device: Device;
  readonly sight: Sight;
  private readonly timers: Timers;
  private readonly queue = new OperationQueue();
  private readonly batch: Batch;
  private readonly framebuffer: Framebuffer;
  private readonly pager: Pager;
  private readonly appearance: Appearance;
  /** Set while frames are held back. */
  private readonly holdEnd: Timer;
  private hasReleased = false;
  private testCard?: readonly Element[];
  private readonly trialEnd: Timer;
  private readonly awaiting: Record<"publish" | "refresh", Receipt["finished"][]> = {
    publish: [],
    refresh: [],
  };
  /** Those whose frame is being painted. */
  private awaitingPaint: Receipt["finished"][] = [];
  private readonly onStatus: DisplayOptions["onStatus"];
  private toldStatus: DisplayStatus = { state: "starting" };
  private changes = 0;
  private stopping?: Promise<void>;

  constructor(
    readonly settings: DisplaySettings,
    { onStatus, onError, countMessages, placeIsFree, predecessor }: DisplayOptions,
  ) {
    const timers = (this.timers = new Timers(onError));
    this.onStatus = onStatus;
    const refresh = (): void => this.refresh();
    this.pages = new Pages(settings.screen);
    this.batch = new Batch({
      timers,
      countMessages,
      onQuiet: () => (this.isPageBusy ? this.refresh() : this.makeFrame()),
      onOverdue: () => this.makeFrame(),
    });
    this.framebuffer = new Framebuffer(settings.screen, timers.create(), refresh);
    this.pager = new Pager(timers, this.pages, () => this.afterTurn());
    this.appearance = new Appearance(settings, timers, refresh);
    if (predecessor) this.appearance.takeOver(predecessor.appearance);
    this.sight = new Sight(timers, () => (this.appearance.asleep ? undefined : this.pager.current));
    this.holdEnd = timers.create();
    this.trialEnd = timers.create();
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
      pages: this.pages.names,
      contrast,
      night,
      framesSent,
      bytesSent,
      revision: this.changes + bytesSent,
    };
  }

  view(): Bitmap {
    return this.device.view(this.appearance.look);
  }

  /** Asleep, or dimmed for want of a wake message. */
  get isResting(): boolean {
    return this.appearance.asleep || this.appearance.isIdle;
  }

  get showsAlert(): boolean {
    return this.pager.alert !== undefined;
  }

  isSeen(page: string): boolean {
    return this.shows(page) && !this.appearance.asleep;
  }

  /** A node has been deployed. */
  join(node: string, role: Role): void {
    this.pages.setRole(node, role);
  }

  /** A node has been closed. What it drew stays until the deploy is over, since it may come back. */
  leave(node: string): void {
    this.queue.drop("The node was stopped before it could show this message", node);
    this.pager.dismiss(node);
    this.pages.noteDeparture(node);
  }

  endDeploy(): void {
    this.pages.eraseDeparted();
    this.pager.leaveVanishedPage();
    this.afterTurn();
  }

  draw(place: Place, drawing: Drawing | PendingDrawing, receipt: Receipt): void {
    const { node } = receipt;
    const { page } = place;
    const slot = slotOf(node, place.position);
    const toChange = (ready: Drawing) => (): void => {
      if (this.shows(page)) this.batch.addStroke({ node, slot, clears: ready.kind === "clearing" });
      this.pages.draw(node, place, ready);
      if (this.shows(page)) this.testCard = undefined;
    };
    const change: Operation["change"] =
      drawing.kind === "pending"
        ? {
            key: `${slot} ${page}`,
            bytes: drawing.bytes,
            prepare: async () => toChange(await drawing.load()),
            refused: drawing.refused,
          }
        : toChange(drawing);
    this.enqueue([page], change, receipt, () =>
      this.shows(page) && !this.holdEnd.isSet && !this.appearance.asleep ? "publish" : undefined,
    );
  }

  setContrast(contrast: Contrast, fadeMs: number, receipt: Receipt): void {
    let isFading = false;
    const change = (): void => {
      isFading = fadeMs > 0 && !this.appearance.asleep && this.status.state !== "offline";
      if (isFading)
        this.appearance.fadeTo(contrast, fadeMs, () => this.awaiting.refresh.push(receipt.finished));
      else this.appearance.setContrast(contrast);
    };
    this.changeAppearance(change, {
      ...receipt,
      finished: (error) => (isFading ? undefined : receipt.finished(error)),
    });
  }

  setAsleep(action: "sleep" | "wake" | "toggle", receipt: Receipt): void {
    this.changeAppearance(() => {
      if (action === "wake" || (action === "toggle" && this.appearance.asleep)) this.appearance.wake();
      else this.appearance.asleep = true;
    }, receipt);
  }

  setInverted(inverted: boolean, receipt: Receipt): void {
    this.changeAppearance(() => (this.appearance.inverted = inverted), receipt);
  }

  reset(receipt: Receipt): void {
    this.changeAppearance(() => this.device.driver.reset(), receipt);
  }

  showPage(request: PageRequest, receipt: Receipt): void {
    const change = (): void => {
      this.pager.follow(request, receipt.node);
      if (request.page !== undefined || request.inFront) this.testCard = undefined;
    };
    this.enqueue([VIEW], change, receipt, () => "publish");
  }

  /** A second hold does not prolong the first. */
  hold(receipt: Receipt): void {
    const change = (): void => {
      // Else a hold that follows a release at once would keep the released frame back too.
      if (this.hasReleased) this.makeFrame();
      if (!this.holdEnd.isSet) this.holdEnd.set(LONGEST_HOLD_MS, () => this.batch.add());
    };
    this.enqueue(this.viewLanes, change, receipt, () => undefined);
  }

  release(receipt: Receipt): void {
    const change = (): void => {
      this.hasReleased ||= this.holdEnd.isSet;
      this.holdEnd.clear();
    };
    this.enqueue(this.viewLanes, change, receipt, () => "publish");
  }

  /** The card covers the page and changes nothing on it. It stays until the next drawing. */
  showTestCard(receipt: Receipt): void {
    const change = (): void => {
      this.testCard = [testCardElement(this.settings.screen)];
    };
    this.enqueue(this.viewLanes, change, receipt, () => "publish");
  }

  /** Shows a picture with settings that are not deployed, whatever is drawn meanwhile, and then the page again. */
  tryOut(trial: Source, seconds: number): void {
    const show = (source?: Source): void => {
      this.changes++;
      this.device.driver.tryOut(source);
    };
    show(trial);
    this.trialEnd.set(seconds * 1000, () => show());
  }

  /** Calls `take` when all that came before is on the glass and nothing that came after is. */
  snapshot(take: (view: Bitmap) => void, receipt: Receipt): void {
    const prepare = async (): Promise<() => void> => {
      await new Promise((shown) => {
        this.awaiting.publish.push(shown);
        this.makeFrame();
      });
      return () => take(this.view());
    };
    this.enqueue([...this.viewLanes, APPEARANCE], { bytes: 0, prepare }, receipt, () => undefined);
  }

  stop(): Promise<void> {
    if (this.stopping) return this.stopping;
    this.queue.drop(STOPPED);
    this.device.driver.tryOut(undefined);
    this.appearance.finishFade();
    // A frame that is being painted has to end before the last one can begin.
    this.finishPainting();
    this.makeFrame();
    this.finishPainting();
    this.timers.stop();
    return (this.stopping = this.device.stop());
  }

  private shows(page: string): boolean {
    return page === EVERY_PAGE || page === this.pager.current;
  }

  private get viewLanes(): Lane[] {
    return [VIEW, this.pager.current, EVERY_PAGE];
  }

  /** While an image for the page is being decoded, its event is not over. */
  private get isPageBusy(): boolean {
    return this.queue.isBusy(this.pager.current) || this.queue.isBusy(EVERY_PAGE);
  }

  private changeAppearance(change: () => void, receipt: Receipt): void {
    this.enqueue([APPEARANCE], change, receipt, () => "refresh");
  }

  /** `waitsFor` is asked once the change is made, and names the step after which it is on its way to the glass. */
  private enqueue(
    lanes: readonly Lane[],
    change: Operation["change"],
    { node, accepted, finished }: Receipt,
    waitsFor: () => keyof typeof this.awaiting | undefined,
  ): void {
    if (this.stopping) {
      finished(new Error(STOPPED));
      return;
    }
    const applied = (): void => {
      const step = waitsFor();
      this.changes++;
      this.sight.check();
      if (step || lanes.some((lane) => typeof lane === "symbol" || this.shows(lane))) this.batch.add(node);
      accepted();
      if (step && this.status.state !== "offline") this.awaiting[step].push(finished);
      else finished();
    };
    const failed = (error: unknown): void => {
      // It may have been all that held a frame back.
      if (!this.stopping) this.batch.add();
      finished(error);
    };
    this.queue.add({ node, lanes, change, applied, failed });
  }

  /** Another page may show, although no message has asked for it. */
  private afterTurn(): void {
    this.sight.check();
    this.batch.add();
  }

  private makeFrame(): void {
    this.batch.end();
    this.publish();
    this.refresh();
  }

  private publish(): void {
    const { framebuffer, pages, awaiting, testCard } = this;
    const page = this.pager.current;
    const hasBegun = framebuffer.elements !== undefined || testCard !== undefined || pages.wasDrawnOn(page);
    if (hasBegun && !this.holdEnd.isSet) framebuffer.elements = testCard ?? pages.elementsOn(page);
    this.hasReleased = false;
    awaiting.refresh = awaiting.refresh.concat(awaiting.publish.splice(0));
  }

  private refresh(): void {
    const { appearance, framebuffer } = this;
    const { driver } = this.device;
    if (!framebuffer.isPainting)
      this.awaitingPaint = this.awaitingPaint.concat(this.awaiting.refresh.splice(0));
    this.changes++;
    driver.show(appearance.look, framebuffer.update(!appearance.asleep), appearance.takeShift());
    const shown = framebuffer.isPainting ? [] : this.awaitingPaint.splice(0);
    this.tellStatus();
    this.sight.check();
    if (shown.length > 0) driver.whenShown(() => shown.forEach((finished) => finished()));
  }

  private finishPainting(): void {
    while (this.framebuffer.isPainting) this.refresh();
  }

  private tellStatus(): void {
    const { status, toldStatus } = this;
    if (this.stopping || (status.state === toldStatus.state && status.cause === toldStatus.cause)) return;
    this.toldStatus = status;
    this.onStatus(status);
  }
}
