// What all the files under /dev have in common. Opening and closing can wait on a driver, as writing does.
import fs from "node:fs";
import { promisify } from "node:util";

/** About what a call through libuv's threads into the kernel takes on a Raspberry Pi. */
export const CALL_SECONDS = 60e-6;

export const openFile = promisify(fs.open);
export const closeFile = promisify(fs.close);

/** The names under /dev that match, in the order of their numbers. */
export function listDevices(pattern: RegExp): string[] {
  try {
    const names = fs.readdirSync("/dev").filter((name) => pattern.test(name));
    return names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  } catch {
    return [];
  }
}

/** Writes on one of libuv's threads, as one message. */
export function writeMessage(fd: number, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    fs.write(fd, bytes, (error, written) => {
      if (error ?? written < bytes.length) reject(error ?? shortWrite());
      else resolve();
    });
  });
}

export function shortWrite(): Error {
  return new Error("a write was cut short");
}

export function* chunks(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}
