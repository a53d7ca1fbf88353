// Long work that leaves the event loop to others. It is written as a generator, which yields after each few
// milliseconds' worth. Work that never yields is small, and its result is there at once.
import type { Pending } from "./drawing";

export type Steps<Result> = Generator<void, Result, void>;

/** Tells when to yield. It counts work and not time, so that a message takes the same way on every machine. */
export class Pace {
  private done = 0;

  constructor(private readonly workInAStep: number) {}

  add(work: number): void {
    this.done += work;
  }

  /** Counts the work too. After a yes, the next step begins. */
  endsStep(work: number): boolean {
    this.done += work;
    if (this.done < this.workInAStep) return false;
    this.done = 0;
    return true;
  }
}

const waiting: (() => void)[] = [];

/** Each caller gets a turn of the event loop to itself. A thousand setImmediates would all run in one. */
export function ownTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(giveTurn);
  });
}

function giveTurn(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(giveTurn);
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** For a result that is there already. */
export function noSteps<Result>(value: Result): Iterator<void, Result> {
  return { next: () => ({ done: true, value }) };
}

export async function inTurns<Result>(steps: Iterator<void, Result>): Promise<Result> {
  for (;;) {
    await ownTurn();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Takes the first step now, and leaves any others until the drawing is loaded. */
export function nowOrPending<Result>(steps: Steps<Result>, bytes: number): Result | Pending<Result> {
  const first = steps.next();
  if (first.done) return first.value;
  let loading: Promise<Result> | undefined;
  // The next setImmediate may still come in this round of the loop, before any timer or socket has had its turn.
  return { kind: "pending", bytes, load: () => (loading ??= ownTurn().then(() => inTurns(steps))) };
}
