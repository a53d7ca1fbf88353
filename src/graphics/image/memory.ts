// A board may have 512 MB in all, so a picture says what it needs before it is decoded, and gives it back at once.
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { InputError } from "../../input/errors";
import { MAX_IMAGE_MEMORY } from "../../input/limits";
import type { Size } from "../box";

/** The memory that decoding takes, with the words for refusing it. */
export interface Need {
  readonly bytes: number;
  /** The kind of file, such as "interlaced PNG". */
  readonly kind: string;
  readonly cure: string;
}

export function checkMemory({ bytes, kind, cure }: Need, size?: Size): void {
  if (bytes <= MAX_IMAGE_MEMORY) return;
  const image = `The ${kind} image${size ? ` of ${size.width}×${size.height} pixels` : ""}`;
  throw new InputError(
    `${image} needs about ${Math.ceil(bytes / 1e6)} MB of memory; the limit is ${MAX_IMAGE_MEMORY / 1e6} MB. ${cure}`,
  );
}

let drain: MessagePort | undefined;

/**
 * Frees an array's memory now; the garbage collector would let 64 MB pile up first. Nothing else may use its buffer.
 * A buffer that is transferred to a closed port is dropped.
 */
export function discard({ buffer }: ArrayBufferView): void {
  // A buffer that has gone to a thread is empty, and newer versions of Node refuse to transfer it again.
  if (buffer.byteLength === 0) return;
  if (!drain) {
    drain = new MessageChannel().port1;
    drain.close();
  }
  drain.postMessage(null, [buffer as ArrayBuffer]);
}
