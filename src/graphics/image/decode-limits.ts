// Limits how many pictures are decoded at once, and for how long.
// The buses need libuv's four threads too, and no picture may hold up a display for ever.
import { InputError } from "../../input/errors";

const TIME_LIMIT_SECONDS = 20;

/** Lets a number of tasks run at once, and the others in the order in which they came. */
class TaskLimit {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  /** A task that is given up while it runs keeps its place until it ends, since its thread is still busy. */
  async run<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.wait(signal);
    try {
      return await task();
    } finally {
      const next = this.waiting.values().next();
      if (next.done) this.free++;
      else next.value();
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

export const decoders = new TaskLimit(2);
/** Drawing an SVG can take any time and cannot be stopped, so SVGs never get both decoders. */
export const svgDecoders = new TaskLimit(1);

export function withinTimeLimit<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const error = new InputError(
        `The image was not ready within the limit of ${TIME_LIMIT_SECONDS} seconds; use a smaller or simpler one`,
      );
      reject(error);
      controller.abort(error);
    }, TIME_LIMIT_SECONDS * 1000).unref();
    task(controller.signal)
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
}
