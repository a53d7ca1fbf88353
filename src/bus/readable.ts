// Waits for a descriptor to have data. Node's own streams refuse a GPIO request, or keep a thread and hang the exit.
import { loadIoctls, loadKoffi } from "./ioctl";

/** asm-generic/ioctls.h: turns O_NONBLOCK on or off. */
const FIONBIO = 0x5421;
const LOOK_EVERY_MS = 20;

/**
 * Makes reads of the descriptor fail with EAGAIN in place of waiting, and calls `read` whenever one may succeed. `read`
 * must not throw. Returns the function that ends the watch, which has to come before the descriptor is closed.
 */
export function watchReadable(fd: number, read: () => void): () => void {
  const { ioctl, isKoffi } = loadIoctls();
  ioctl(fd, FIONBIO, Buffer.from(Int32Array.of(1).buffer));
  return (isKoffi ? watchInEventLoop(fd, read) : undefined) ?? watchOnTimer(read);
}

/** koffi calls this part of its interface open to change, so a failure only means that the timer has to do. */
function watchInEventLoop(fd: number, read: () => void): (() => void) | undefined {
  let pending: NodeJS.Immediate | undefined;
  // Node runs no promise callbacks after koffi's call, so the work is left to a callback of Node's own.
  const readSoon = (): void => {
    clearImmediate(pending);
    pending = setImmediate(read);
  };
  try {
    const handle = loadKoffi().node.poll(fd, { readable: true }, readSoon);
    handle.unref();
    // A handle that is collected stops in silence. This function is what keeps it.
    return () => {
      handle.close();
      clearImmediate(pending);
    };
  } catch {
    return undefined;
  }
}

function watchOnTimer(read: () => void): () => void {
  const timer = setInterval(read, LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
