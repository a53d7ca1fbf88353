// Limits how many pictures are decoded at once, and for how long.
// The buses need libuv's four threads too, memory holds one large picture, and none may hold up a display for ever.
import { InputError } from "../../input/errors";

const TIME_LIMIT_SECONDS = 20;
const LARGE_BYTES = 4e6;

/** Lets a number of tasks run at once, and the others in the order in which they came. */
class TaskLimit {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  async enter(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.wait(signal);
  }

  leave(): void {
    const next = this.waiting.values().next();
    if (next.done) this.free++;
    else next.value();
  }

  /** A task that is given up while it runs keeps its place until it ends, since its thread is still busy. */
  async run<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
    await this.enter(signal);
    try {
      return await task();
    } finally {
      this.leave();
    }
  }

  private wait(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        this.waiting.delete(start);
        resolve();
      };
      this.waiting.add(start);
      signal.addEventListener("abort", () => {
        if (this.waiting.delete(start)) reject(signal.reason as Error);
      });
    });
  }
}

const decoders = new TaskLimit(2);
const svgDecoders = new TaskLimit(1);
const largePictures = new TaskLimit(1);

/** One picture's way past the limits. It reserves memory only while it holds no decoder, so no two wait for each other. */
export class Turn {
  private isLarge = false;

  /** `signal` tells when the time is up. */
  private constructor(readonly signal: AbortSignal) {}

  static take<T>(task: (turn: Turn) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const turn = new Turn(controller.signal);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const error = new InputError(
          `The image was not ready within the limit of ${TIME_LIMIT_SECONDS} seconds; use a smaller or simpler one`,
        );
        reject(error);
        controller.abort(error);
      }, TIME_LIMIT_SECONDS * 1000).unref();
      task(turn)
        .finally(() => {
          clearTimeout(timer);
          if (turn.isLarge) largePictures.leave();
        })
        .then(resolve, reject);
    });
  }

  /** Comes before taking memory. For much of it, this waits until no other large picture is under way. */
  async reserve(bytes: number): Promise<void> {
    if (this.isLarge || bytes < LARGE_BYTES) return;
    await largePictures.enter(this.signal);
    this.isLarge = true;
  }

  decode<T>(task: () => Promise<T>): Promise<T> {
    return decoders.run(this.signal, task);
  }

  /** Drawing an SVG can take any time and cannot be stopped, so SVGs never get both decoders. */
  drawSvg<T>(task: () => Promise<T>): Promise<T> {
    return svgDecoders.run(this.signal, () => this.decode(task));
  }
}
