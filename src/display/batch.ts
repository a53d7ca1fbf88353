// Decides when what has been drawn makes a frame.
import type { Timer, Timers } from "../system/timers";

/**
 * Node-RED passes a message on in the event loop's next turn. So an event is over when nothing waits for that turn,
 * or, where other flows keep the loop busy, when this many turns have brought nothing for the display.
 */
const QUIET_TURNS = 32;
/** Under a stream that never pauses, a frame is cut between two events once it is this old. */
const STREAM_FRAME_MS = 50;
/** And at a less certain place, once it is this old. */
const OVERDUE_MS = 1000;
export const LONGEST_HOLD_MS = 5000;

export interface Stroke {
  /** The id of the message, which its copies share. */
  readonly event?: string;
  /** Whether it leaves the page in a state that is not meant to be seen. */
  readonly clears?: boolean;
  readonly wasSlow?: boolean;
}

interface OpenBatch {
  readonly since: number;
  turns: number;
  quietTurns: number;
  hasClear: boolean;
  hadSlow: boolean;
  last?: Stroke;
}

/** The batches of all displays that wait for the next turn themselves. */
const ticking = new Map<Batch, NodeJS.Immediate>();

function mayMessagesBeUnderWay(): boolean {
  return process.getActiveResourcesInfo().filter((kind) => kind === "Immediate").length > ticking.size;
}

export class Batch {
  private open?: OpenBatch;
  private isBlocked = false;
  private readonly deadline: Timer;

  constructor(
    private readonly timers: Timers,
    private readonly onFrame: () => void,
  ) {
    this.deadline = timers.create();
  }

  /** Something has changed: by a message's stroke, or without one by a timer. */
  add(stroke?: Stroke): void {
    if (!this.open) this.deadline.set(LONGEST_HOLD_MS, () => this.close());
    const open = (this.open ??= {
      since: performance.now(),
      turns: 0,
      quietTurns: 0,
      hasClear: false,
      hadSlow: false,
    });
    if (stroke) {
      open.quietTurns = 0;
      open.hasClear ||= stroke.clears === true;
      open.hadSlow ||= stroke.wasSlow === true;
      open.last = stroke;
    }
    this.keepTicking();
  }

  /** While an image is being decoded, its event is not over. */
  setBlocked(isBlocked: boolean): void {
    this.isBlocked = isBlocked;
    this.keepTicking();
  }

  /** Makes a frame now if one is overdue and the next stroke begins a new event. */
  cutBefore(next: Stroke): void {
    const { open } = this;
    // A burst takes long but few turns: all its messages pass one node before any reaches the next.
    if (!open || (open.turns < 2 * QUIET_TURNS && !open.hadSlow)) return;
    const { last, hasClear } = open;
    if (last && (last.clears || (last.event !== undefined && last.event === next.event))) return;
    // After a slow image, what its message goes on to draw has not even arrived.
    const isBetweenEvents = !hasClear || (next.clears === true && !last?.wasSlow);
    if (performance.now() - open.since > (isBetweenEvents ? STREAM_FRAME_MS : OVERDUE_MS)) this.close();
  }

  close(): void {
    clearImmediate(ticking.get(this));
    ticking.delete(this);
    this.deadline.clear();
    this.open = undefined;
    this.onFrame();
  }

  private keepTicking(): void {
    if (this.open && !this.isBlocked && !ticking.has(this)) ticking.set(this, setImmediate(this.tick));
  }

  private readonly tick = (): void => {
    ticking.delete(this);
    if (!this.open || this.isBlocked) return;
    this.open.turns++;
    if (++this.open.quietTurns < QUIET_TURNS && mayMessagesBeUnderWay()) this.keepTicking();
    else this.timers.guard(() => this.close());
  };
}
