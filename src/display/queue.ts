// Lets operations take effect in the order of their arrival, although some take a while to prepare.
import { InputError } from "../input/errors";
import type { Batch, Stroke } from "./batch";

/** With more slow operations waiting than this, a new one takes the place of an older one that it would erase. */
const COMFORTABLE = { count: 8, bytes: 64 * 1024 * 1024 };
const MOST = { count: 256, bytes: 128 * 1024 * 1024 };
const LONGEST_QUEUE = 250_000;

export interface Slow {
  /** Operations with the same key replace each other's picture. */
  readonly key?: string;
  readonly bytes: number;
  /** Resolves with what makes the change. */
  prepare(): Promise<() => void>;
}

export interface Operation extends Stroke {
  /** What makes the change. It throws if it cannot, before it has changed anything. */
  work: (() => void) | Slow;
  /** Exactly one of these two is called. */
  applied(): void;
  failed(error: unknown): void;
}

const skip = (): void => undefined;

export class OperationQueue {
  private operations: (Operation | undefined)[] = [];
  private head = 0;
  private slow: { operation: Operation; work: Slow }[] = [];
  private preparing?: Operation;

  constructor(private readonly batch: Batch) {}

  add(operation: Operation): void {
    const { work } = operation;
    try {
      if (this.operations.length - this.head >= LONGEST_QUEUE) {
        throw new InputError(
          `${LONGEST_QUEUE} messages, the limit, already wait behind an image: send them more slowly`,
        );
      }
      if (typeof work !== "function") this.makeRoom(work);
    } catch (error) {
      operation.failed(error);
      return;
    }
    if (typeof work !== "function") this.slow.push({ operation, work });
    this.operations.push(operation);
    this.advance();
  }

  /** Takes out all that has not taken effect. */
  drain(): Operation[] {
    const left = [this.preparing, ...this.operations].filter((operation) => operation !== undefined);
    this.operations = [];
    this.slow = [];
    this.head = 0;
    this.preparing = undefined;
    return left;
  }

  private makeRoom({ key, bytes }: Slow): void {
    const exceeds = (limit: typeof MOST): boolean =>
      this.slow.length > 0 &&
      (this.slow.length >= limit.count ||
        this.slow.reduce((sum, { work }) => sum + work.bytes, bytes) > limit.bytes);
    const outdated = exceeds(COMFORTABLE) ? this.slow.findIndex(({ work }) => key && work.key === key) : -1;
    if (outdated >= 0) {
      this.slow.splice(outdated, 1)[0].operation.work = skip;
    } else if (exceeds(MOST)) {
      throw new InputError(
        `Too many images wait to be decoded: the limit is ${MOST.count} or ${MOST.bytes >> 20} MB. Send them more slowly`,
      );
    }
  }

  private advance(): void {
    while (!this.preparing && this.head < this.operations.length) {
      const operation = this.operations[this.head];
      this.operations[this.head++] = undefined;
      if (!operation) continue;
      this.batch.cutBefore(operation);
      const { work } = operation;
      if (typeof work === "function")
        this.apply(operation, work, work === skip ? { clears: true } : operation);
      else void this.prepare(operation, work);
    }
    if (this.head * 2 >= this.operations.length) {
      this.operations = this.operations.slice(this.head);
      this.head = 0;
    }
    this.batch.setBlocked(this.preparing !== undefined);
  }

  private async prepare(operation: Operation, slow: Slow): Promise<void> {
    this.preparing = operation;
    this.slow.shift();
    // A failure takes its turn like a success.
    const work = await slow.prepare().catch((error: unknown) => () => {
      throw error;
    });
    if (this.preparing !== operation) return;
    this.preparing = undefined;
    this.apply(operation, work, { event: operation.event, wasSlow: true });
    this.advance();
  }

  private apply(operation: Operation, work: () => void, stroke: Stroke): void {
    try {
      work();
    } catch (error) {
      operation.failed(error);
      return;
    }
    this.batch.add(stroke);
    operation.applied();
  }
}
