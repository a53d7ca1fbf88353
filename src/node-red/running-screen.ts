import type { Node, NodeMessage } from "node-red";
import type { Display } from "../display/display";
import { partOf, type Receipt, withoutAnswer } from "../display/receipt";
import type { Drawing, PendingDrawing } from "../graphics/drawing";
import { messageOf } from "../input/errors";
import { toWord } from "../input/fields";
import { LiveLayout, type LivePage } from "../screen/layout/live-layout";
import { Memory } from "../screen/layout/memory";
import type { LayoutElement } from "../screen/layout/read";
import type { Surroundings } from "../screen/values/surroundings";
import { Timers } from "../system/timers";
import { screenMemories } from "./displays";
import { surroundingsOf } from "./surroundings";

/** A timer that is set to the very millisecond may fire just before it. */
const TIMER_SLACK_MS = 1;
const NO_MEMBERS: Drawing = { kind: "group", members: [] };

/**
 * Keeps a display in step with a layout. It draws at the start, at each message, when a page of its own comes into
 * sight, and when the time or the board changes something on a page that is seen. For that alone it has a timer.
 */
export class RunningScreen {
  private readonly memory: Memory;
  private readonly surroundings: Surroundings;
  private readonly timers = new Timers((error) => this.complain(error));
  private readonly nextChange = this.timers.create();
  private layout: LiveLayout;
  /** Set while it runs. */
  private stopWatching?: () => void;
  private isAwaitingBoard = false;
  /** The one that is being drawn, by which a failure reaches the Catch nodes. */
  private message?: NodeMessage;

  constructor(
    elements: readonly LayoutElement[],
    private readonly display: Display,
    private readonly node: Node,
  ) {
    this.memory = screenMemories.get(node.id) ?? new Memory();
    screenMemories.set(node.id, this.memory);
    this.surroundings = surroundingsOf(display.settings, node);
    this.layout = this.bringToLife(elements);
  }

  get pages(): readonly string[] {
    return this.layout.pages;
  }

  start(): void {
    this.stopWatching = this.display.sight.watch(() => this.drawChanges());
    this.draw(this.update(), [], this.withoutMessage);
  }

  stop(): void {
    this.stopWatching?.();
    this.stopWatching = undefined;
    this.timers.stop();
  }

  /** Throws an InputError for a bad message, and then changes nothing. */
  receive(msg: NodeMessage, elements: readonly LayoutElement[] | undefined, receipt: Receipt): void {
    const data = msg as Record<string, unknown>;
    const [earlier, layout] = [this.layout, elements ? this.bringToLife(elements) : this.layout];
    if (earlier.takesSamples) earlier.takeSamples();
    if (isReset(data.reset)) this.memory.forget();
    // A message that only brings a layout says nothing new about any value.
    else if (!elements || data.payload !== undefined) this.memory.hear(data);
    this.layout = layout;
    this.message = msg;
    // Unchanged pages are given too, since a clear or another node may have taken something off them.
    const pages = this.update();
    this.message = undefined;
    this.draw(
      pages,
      earlier.pages.filter((page) => !layout.pages.includes(page)),
      receipt,
    );
  }

  private bringToLife(elements: readonly LayoutElement[]): LiveLayout {
    const { memory, surroundings } = this;
    return new LiveLayout(elements, {
      memory,
      surroundings,
      screen: this.display.settings.screen,
      onFailure: (error) => this.complain(error),
    });
  }

  private drawChanges(): void {
    if (!this.stopWatching) return;
    this.draw(
      this.update().filter(({ hasChanged }) => hasChanged),
      [],
      this.withoutMessage,
    );
  }

  private update(): LivePage[] {
    const pages = this.layout.update();
    const needs = pages.flatMap((page) => (page.needs && this.display.isSeen(page.name) ? page.needs : []));
    const refreshing = needs.flatMap(({ outside }) => outside.refresh() ?? []);
    if (refreshing.length > 0 && !this.isAwaitingBoard) this.drawAfter(Promise.all(refreshing));
    const ms = Math.min(...needs.map(({ wakeInMs }) => wakeInMs));
    if (ms === Infinity) this.nextChange.clear();
    else this.nextChange.set(Math.ceil(ms) + TIMER_SLACK_MS, () => this.drawChanges());
    return pages;
  }

  private drawAfter(refreshed: Promise<unknown>): void {
    this.isAwaitingBoard = true;
    void refreshed.then(() => {
      this.isAwaitingBoard = false;
      this.timers.guard(() => this.drawChanges());
    });
  }

  /** Each page is drawn by itself, so that a slow picture holds back no other. */
  private draw(pages: readonly LivePage[], pagesToEmpty: readonly string[], receipt: Receipt): void {
    const drawings: [page: string, drawing: Drawing | PendingDrawing][] = [
      ...pagesToEmpty.map((page): [string, Drawing] => [page, NO_MEMBERS]),
      ...pages.map(({ name, group }): [string, Drawing | PendingDrawing] => [name, group()]),
    ];
    const part = partOf(receipt, drawings.length);
    for (const [page, drawing] of drawings)
      this.display.draw({ page, layer: 0, position: "" }, drawing, part);
  }

  private get withoutMessage(): Receipt {
    const finished = (error?: unknown): void => {
      if (error !== undefined && this.stopWatching) this.complain(error);
    };
    return { ...withoutAnswer(this.node.id), finished };
  }

  private complain(error: unknown): void {
    if (this.message) this.node.error(messageOf(error), { ...this.message });
    else this.node.error(messageOf(error));
  }
}

function isReset(value: unknown): boolean {
  return value !== undefined && value !== null && toWord(value) !== "false";
}
