import { lineWriter } from "./gpio-lines";
import type { Ioctl } from "./ioctl";

export const STROBE_HIGH = 1 << 8;

export interface StrobeJob {
  /** The request for DB0 to DB7 and the strobe. */
  readonly fd: number;
  /** The strobe's bit at rest. Both buses latch on the edge back to it: WR# rising, E falling. */
  readonly rest: number;
  readonly bytes: Uint8Array;
}

/** A system call takes longer than any of the chips' set-up and hold times, so no delay is needed. */
export function strobeBytes(ioctl: Ioctl, { fd, rest, bytes }: StrobeJob): void {
  const write = lineWriter(ioctl, fd, 9);
  for (const byte of bytes) {
    write(byte | (rest ^ STROBE_HIGH));
    write(byte | rest);
  }
}
