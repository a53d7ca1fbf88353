import fs from "node:fs";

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
export function writeDevice(fd: number, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    fs.write(fd, bytes, (error, written) => {
      const failure = error ?? shortWrite(written, bytes);
      if (failure) reject(failure);
      else resolve();
    });
  });
}

export function shortWrite(written: number, bytes: Uint8Array): Error | undefined {
  return written < bytes.length ? new Error("a write was cut short") : undefined;
}

/** Opens a device and sets it up, and leaves no descriptor behind if that fails. */
export function openDevice(path: string, setUp: (fd: number) => void): number {
  const fd = fs.openSync(path, "r+");
  try {
    setUp(fd);
    return fd;
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
}

export function* chunks(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}
