// Gives the modules that share a bus or a line their turns, first come first served, and notices transfers that hang.
import { BusError } from "./errors";
import { noteHang } from "./hung-exit";

const HANG_MS = 2000;

export interface Turn {
  /** Makes one call into the kernel. It throws once the call is overdue by two seconds. */
  transfer<T>(call: () => Promise<T>, expectedMs?: number): Promise<T>;
}

interface Request {
  readonly resources: readonly string[];
  readonly start: () => void;
  /** Without it, the request outlasts a hang. */
  readonly refuse?: (error: BusError) => void;
}

const inUse = new Set<string>();
const hung = new Map<string, BusError>();
let waiting: Request[] = [];

/** Runs `work` with the resources to itself. The first of them names the device. While one hangs, it throws at once. */
export async function takeTurn<T>(
  resources: readonly string[],
  work: (turn: Turn) => Promise<T> | T,
): Promise<T> {
  await new Promise<void>((start, refuse) => enqueue({ resources, start, refuse }));
  try {
    return await work({ transfer: (call, expectedMs = 0) => watch(resources, call, expectedMs) });
  } finally {
    release(resources);
  }
}

/** Waits until no transfer uses the resources, however long that takes. A descriptor must not be closed before. */
export async function whenUnused(resources: readonly string[], action: () => void): Promise<void> {
  await new Promise<void>((start) => enqueue({ resources, start }));
  try {
    action();
  } finally {
    release(resources);
  }
}

function enqueue(request: Request): void {
  waiting.push(request);
  dispatch();
}

function release(resources: readonly string[]): void {
  for (const name of resources) inUse.delete(name);
  dispatch();
}

function hangOf(resources: readonly string[]): BusError | undefined {
  return hung.size > 0 ? resources.map((name) => hung.get(name)).find(Boolean) : undefined;
}

function dispatch(): void {
  const askedEarlier = new Set<string>();
  waiting = waiting.filter(({ resources, start, refuse }) => {
    const hang = hangOf(resources);
    if (hang && refuse) {
      refuse(hang);
      return false;
    }
    const mustWait = Boolean(hang) || resources.some((name) => inUse.has(name) || askedEarlier.has(name));
    for (const name of resources) (mustWait ? askedEarlier : inUse).add(name);
    if (!mustWait) start();
    return mustWait;
  });
}

async function watch<T>(
  resources: readonly string[],
  call: () => Promise<T>,
  expectedMs: number,
): Promise<T> {
  const earlier = hangOf(resources);
  if (earlier) throw earlier;
  const running = call();
  return new Promise((resolve, reject) => {
    let verdict: NodeJS.Immediate | undefined;
    // If other flows have blocked the event loop, the call may be finished and only waiting to be collected.
    const timer = setTimeout(() => {
      verdict = setImmediate(() => reject(markHung(resources, running)));
    }, HANG_MS + expectedMs);
    running
      .then(resolve, reject)
      .finally(() => {
        clearTimeout(timer);
        clearImmediate(verdict);
      })
      .catch(reject);
  });
}

/** The call keeps one of libuv's four threads, so no other may follow it until it returns. */
function markHung(resources: readonly string[], running: Promise<unknown>): BusError {
  const error = new BusError(
    `${resources[0]} hangs`,
    "a transfer has not returned for 2 s. Check the wiring for a line that is held low",
  );
  for (const name of resources) hung.set(name, error);
  const endHang = noteHang();
  const recover = (): void => {
    for (const name of resources) hung.delete(name);
    endHang();
    dispatch();
  };
  running.then(recover, recover);
  dispatch();
  return error;
}
