import type { Ioctl } from "./ioctl";
import { lineValues, SET_VALUES } from "./line-values";

const DATA_LINES = 8;
export const STROBE_HIGH = 1 << DATA_LINES;

export interface StrobeJob {
  /** The request for DB0 to DB7 and the strobe. */
  readonly fd: number;
  /** The strobe's bit at rest. The edge back to it latches a byte. */
  readonly rest: number;
  readonly bytes: Uint8Array;
}

/** A system call takes longer than any of the chips' set-up and hold times, so no delay is needed. */
export function strobeBytes(ioctl: Ioctl, { fd, rest, bytes }: StrobeJob): void {
  const values = lineValues(DATA_LINES + 1, rest);
  const set = (levels: number): void => {
    values.writeUInt32LE(levels, 0);
    ioctl(fd, SET_VALUES, values);
  };
  for (const byte of bytes) {
    set(byte | (rest ^ STROBE_HIGH));
    set(byte | rest);
  }
}
