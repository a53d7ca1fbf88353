// Tells a call that hangs in the kernel from one that is merely late. A call is late when other flows block the event
// loop, or when it still queues for one of libuv's four threads, which serve the whole process.
import fs from "node:fs";

export const HANG_MS = 2000;
const TICK_MS = 500;
/** All threads may be stuck in transfers, so a tick waits no longer than this for a free one. */
const LONGEST_WAIT_FOR_THREAD_MS = 5000;

/**
 * Calls `onHang` once `expectedMs` and two more seconds have passed, unless the returned function is called first.
 * Time is counted in ticks, and a tick ends only when a trivial job has got through the same queue as the call.
 */
export function startWatchdog(expectedMs: number, onHang: () => void): () => void {
  let ticksLeft = Math.ceil((HANG_MS + expectedMs) / TICK_MS);
  let isStopped = false;
  let timer = setTimeout(waitForThread, TICK_MS);

  function waitForThread(): void {
    const tick = ticksLeft;
    const endTick = (): void => {
      if (isStopped || tick !== ticksLeft) return;
      clearTimeout(timer);
      // The last pause lets the event loop collect a call that has finished meanwhile.
      timer = --ticksLeft > 0 ? setTimeout(waitForThread, TICK_MS) : setTimeout(onHang, 1);
    };
    timer = setTimeout(endTick, LONGEST_WAIT_FOR_THREAD_MS);
    fs.access(__filename, endTick);
  }

  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
