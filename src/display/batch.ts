import type { Timer, Timers } from "../system/timers";

/** Node-RED passes a message on in each turn of the event loop, so about this many nodes may lie between two of ours. */
const QUIET_TURNS = 32;
/** Under a stream that never pauses, a frame goes out about this often. */
const STREAM_FRAME_MS = 50;
export const LONGEST_HOLD_MS = 5000;

/** One drawing on the page that shows. */
export interface Stroke {
  readonly node: string;
  readonly slot: string;
  /** Whether it leaves the page in a state that is not meant to be seen. */
  readonly clears: boolean;
}

export interface BatchOptions {
  readonly timers: Timers;
  /** A count that goes up whenever any node sends or receives a message. Without it, all quiet turns are waited for. */
  readonly countMessages?: () => number;
  /** The flows have fallen quiet. */
  readonly onQuiet: () => void;
  /** What has been drawn has to show now, although more is coming. */
  readonly onOverdue: () => void;
}

interface OpenBatch {
  readonly nodes: Set<string>;
  readonly slots: Set<string>;
  /** The first node that drew at the same position twice: each round of a stream begins with it. */
  leader?: string;
  /** Whether no new node has joined for STREAM_FRAME_MS. */
  isSteady: boolean;
  endsInClear: boolean;
}

/**
 * Decides when the changes to a display make a frame. The first change opens a batch, and its owner ends it.
 *
 * - **Quiet.** An event is over when no message at all follows the last change, or else after QUIET_TURNS.
 * - **A stream** never falls quiet. It is cut where its next round begins, and never just after a clear.
 * - **The deadline.** Whatever else happens, nothing waits longer than LONGEST_HOLD_MS.
 */
export class Batch {
  private open?: OpenBatch;
  private readonly age: Timer;
  private nextTurn?: NodeJS.Immediate;
  private quietTurns = 0;
  private messagesAtChange?: number;

  constructor(private readonly options: BatchOptions) {
    this.age = options.timers.create();
  }

  /** Something has changed, or has stopped holding the frame back. Only a node that is new to the batch prolongs it. */
  add(node = ""): OpenBatch {
    const open = (this.open ??= { nodes: new Set(), slots: new Set(), isSteady: false, endsInClear: false });
    if (!open.nodes.has(node)) this.welcome(node, open);
    if (!this.nextTurn) this.waitForQuiet();
    return open;
  }

  /** To be called just before the stroke is drawn, since a frame may be cut in front of it. */
  addStroke({ node, slot, clears }: Stroke): void {
    const earlier = this.open;
    if (earlier && !earlier.endsInClear) {
      if (earlier.slots.has(slot)) earlier.leader ??= node;
      if (earlier.leader === node && earlier.isSteady) this.options.onOverdue();
    }
    const open = this.add(node);
    open.slots.add(slot);
    open.endsInClear = clears;
    this.waitForQuiet();
  }

  end(): void {
    clearImmediate(this.nextTurn);
    this.age.clear();
    this.open = this.nextTurn = undefined;
  }

  /** A timer and no clock, because a burst takes long within one turn, and its next node comes only in the next. */
  private welcome(node: string, open: OpenBatch): void {
    open.nodes.add(node);
    open.isSteady = false;
    this.age.set(STREAM_FRAME_MS, () => {
      open.isSteady = true;
      this.age.set(LONGEST_HOLD_MS - STREAM_FRAME_MS, this.options.onOverdue);
    });
    this.waitForQuiet();
  }

  private waitForQuiet(): void {
    this.quietTurns = 0;
    this.messagesAtChange = this.options.countMessages?.();
    this.nextTurn ??= setImmediate(this.turn);
  }

  private readonly turn = (): void => {
    const { countMessages, timers, onQuiet } = this.options;
    const isQuiet =
      ++this.quietTurns >= QUIET_TURNS || (countMessages && countMessages() === this.messagesAtChange);
    this.nextTurn = isQuiet ? undefined : setImmediate(this.turn);
    if (isQuiet) timers.guard(onQuiet);
  };
}
