// GPIO inputs, and the edges that the kernel queues for them with their times (linux/gpio.h).
import fs from "node:fs";
import { deviceError, ERRNO, errnoOf } from "./errors";
import { findChip } from "./gpio-chip";
import { LineRequest } from "./line-request";
import { GET_VALUES, lineValues } from "./line-values";
import { type Lock, withLock } from "./lock";
import { lockNameOf } from "./pins";
import { watchReadable } from "./readable";

const FLAG = {
  activeLow: 1 << 1,
  input: 1 << 2,
  risingEdge: 1 << 4,
  fallingEdge: 1 << 5,
  pullUp: 1 << 8,
  pullDown: 1 << 9,
  noPull: 1 << 10,
};
const PULL_FLAGS = {
  up: FLAG.pullUp | FLAG.activeLow,
  down: FLAG.pullDown,
  none: FLAG.noPull | FLAG.activeLow,
};
const EVENT = { size: 48, time: 0, id: 8, line: 12 };
/** The kernel's "rising" is from inactive to active, whichever level that is. */
const RISING_EDGE = 1;
/** The most that the kernel grants. */
const QUEUE_LENGTH = 1024;

export interface InputWiring {
  readonly chip?: string;
  /** Up to 32. */
  readonly lines: readonly number[];
  /** With `down` a line is active while it is high, and else while it is low. */
  readonly pull: keyof typeof PULL_FLAGS;
}

export interface Edge {
  readonly line: number;
  readonly isActive: boolean;
  /** On the clock of `edgeClockMs`. */
  readonly atMs: number;
}

/** Node and the kernel's edges both go by CLOCK_MONOTONIC. */
export const edgeClockMs = (): number => Number(process.hrtime.bigint()) / 1e6;

/** The kernel's debouncing is not used: it counts in ticks, too coarse for an encoder, and some chips refuse it. */
export class InputLines {
  private readonly events = Buffer.alloc(QUEUE_LENGTH * EVENT.size);
  private endWatch?: () => void;

  private constructor(
    private readonly lines: readonly number[],
    private readonly path: string,
    private readonly request: LineRequest,
  ) {}

  /** `field` stands for the lines in messages. */
  static open({ chip: wanted, lines, pull }: InputWiring, field: string): Promise<InputLines> {
    return withLines(lines, async (lock) => {
      const chip = findChip(wanted);
      const flags = FLAG.input | FLAG.risingEdge | FLAG.fallingEdge | PULL_FLAGS[pull];
      const edges = { flags, queueLength: QUEUE_LENGTH };
      return new InputLines(lines, chip.path, await LineRequest.open(lock, { chip, lines, field }, edges));
    });
  }

  /** Calls the listener whenever `takeEdges` may have some. It must not throw. */
  watch(listener: () => void): void {
    this.endWatch = watchReadable(this.request.fd, listener);
  }

  /** The edges since the last call, oldest first. Only after `watch` does this not wait for one. */
  takeEdges(): Edge[] {
    const { events } = this;
    return Array.from({ length: this.readEvents() }, (_, index) => {
      const start = index * EVENT.size;
      return {
        line: events.readUInt32LE(start + EVENT.line),
        isActive: events.readUInt32LE(start + EVENT.id) === RISING_EDGE,
        atMs: Number(events.readBigUInt64LE(start + EVENT.time)) / 1e6,
      };
    });
  }

  async activeLines(): Promise<Set<number>> {
    const values = lineValues(this.lines.length, 0);
    await withLines(this.lines, (lock) => this.request.ioctl(lock, GET_VALUES, values));
    return new Set(this.lines.filter((_, index) => (values.readUInt32LE(0) >>> index) & 1));
  }

  close(): Promise<void> {
    this.endWatch?.();
    return withLines(this.lines, (lock) => this.request.close(lock));
  }

  private readEvents(): number {
    try {
      return fs.readSync(this.request.fd, this.events, 0, this.events.length, null) / EVENT.size;
    } catch (error) {
      if (errnoOf(error) === ERRNO.EAGAIN) return 0;
      throw deviceError(error, this.path, "gpio");
    }
  }
}

function withLines<T>(lines: readonly number[], work: (lock: Lock) => Promise<T>): Promise<T> {
  return withLock({ wires: lines.map((line) => lockNameOf({ line })) }, work);
}
