// Gives the wires that modules share to one of them at a time, first come first served.
//
// A request waits, holds its wires, and then lets go. When a call of the holder hangs, or its bus times out, all who
// wait for those wires are told, and go on waiting: the call may yet succeed, and then nothing has been lost.
import { BusError } from "./errors";
import { noteHang } from "./hung-exit";
import { HANG_MS, startWatchdog } from "./watchdog";

export interface Lock {
  /** Awaits a call into the kernel, and reports a hang if it takes two seconds longer than expected. */
  watch<T>(call: Promise<T>, expectedMs?: number): Promise<T>;
}

export interface LockRequest {
  /** The names of the devices and lines that are wanted. The first stands for them all in messages. */
  readonly wires: readonly string[];
  /** It must not throw. */
  readonly onHeldUp?: (cause: BusError) => void;
}

interface Waiter extends LockRequest {
  readonly start: () => void;
}

const held = new Set<string>();
const hangs = new Map<string, BusError>();
let waiters: Waiter[] = [];

export async function withLock<T>(request: LockRequest, work: (lock: Lock) => Promise<T> | T): Promise<T> {
  const { wires } = request;
  await new Promise<void>((start) => {
    waiters.push({ ...request, start });
    dispatch();
    const hang = hangOn(wires);
    if (hang) request.onHeldUp?.(hang);
  });
  try {
    return await work({ watch: (call, expectedMs = 0) => watch(request, call, expectedMs) });
  } catch (error) {
    // Each waiter would need a second of its own to find the same.
    if (error instanceof BusError && error.kind === "timeout") tellWaiters([wires[0]], error);
    throw error;
  } finally {
    for (const wire of wires) held.delete(wire);
    dispatch();
  }
}

function dispatch(): void {
  const askedForEarlier = new Set<string>();
  waiters = waiters.filter(({ wires, start }) => {
    // One who waits for a hung wire must not keep others from its sound ones.
    if (hangOn(wires)) return true;
    const mustWait = wires.some((wire) => held.has(wire) || askedForEarlier.has(wire));
    for (const wire of wires) (mustWait ? askedForEarlier : held).add(wire);
    if (!mustWait) start();
    return mustWait;
  });
}

function hangOn(wires: readonly string[]): BusError | undefined {
  return hangs.size > 0 ? wires.map((wire) => hangs.get(wire)).find(Boolean) : undefined;
}

function tellWaiters(wires: readonly string[], cause: BusError): void {
  for (const waiter of waiters.filter((other) => other.wires.some((wire) => wires.includes(wire))))
    waiter.onHeldUp?.(cause);
}

async function watch<T>(holder: LockRequest, call: Promise<T>, expectedMs: number): Promise<T> {
  let endHang: (() => void) | undefined;
  const stopWatchdog = startWatchdog(expectedMs, () => (endHang = beginHang(holder)));
  try {
    return await call;
  } finally {
    stopWatchdog();
    endHang?.();
  }
}

/** Returns the function that ends the hang. */
function beginHang({ wires, onHeldUp }: LockRequest): () => void {
  const cause = new BusError(
    `${wires[0]} hangs`,
    `a transfer has not returned for ${HANG_MS / 1000} s. Check the wiring for a line that is held low, and other programs on this bus`,
    "hang",
  );
  for (const wire of wires) hangs.set(wire, cause);
  const allowNormalExit = noteHang();
  onHeldUp?.(cause);
  tellWaiters(wires, cause);
  dispatch();
  return () => {
    for (const wire of wires) hangs.delete(wire);
    allowNormalExit();
  };
}
