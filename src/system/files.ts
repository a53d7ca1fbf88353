import { constants, type Stats } from "node:fs";
import fs from "node:fs/promises";
import { InputError, messageOf } from "../input/errors";

const MEGABYTE = 1024 * 1024;
const LONGEST_PATH_SHOWN = 200;
const REASONS = new Map([
  ["ENOENT", "does not exist"],
  ["ENOTDIR", "does not exist"],
  ["ENAMETOOLONG", "does not exist"],
  ["ERR_INVALID_ARG_VALUE", "does not exist"],
  ["EACCES", "may not be read by the user that runs Node-RED"],
]);

/** Reads a file that a user named. Anything but a regular file of at most `maxBytes` is an InputError. */
export async function readRegularFile(path: string, maxBytes: number): Promise<Buffer> {
  try {
    // Merely opening a device can set it off, so look first. The flag and the second look cover a swap in between.
    check(path, await fs.stat(path), maxBytes);
    const file = await fs.open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = await file.stat();
      check(path, stats, maxBytes);
      return await readUpTo(file, stats.size);
    } finally {
      await file.close();
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "" } = error as NodeJS.ErrnoException;
    throw refusal(path, REASONS.get(code) ?? `cannot be read: ${messageOf(error)}`);
  }
}

function check(path: string, stats: Stats, maxBytes: number): void {
  if (stats.isDirectory()) throw refusal(path, "is a folder; name a file in it");
  if (!stats.isFile()) throw refusal(path, "is a device, pipe or socket; name a regular file");
  if (stats.size <= maxBytes) return;
  const limit = maxBytes % MEGABYTE === 0 ? `${maxBytes / MEGABYTE} MB` : `${maxBytes} bytes`;
  throw refusal(path, `has ${stats.size} bytes; the limit is ${limit}`);
}

/** Stops at the size that was checked: a file may grow meanwhile, and some under /proc have no end. */
async function readUpTo(file: fs.FileHandle, size: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(size);
  let filled = 0;
  while (filled < size) {
    const { bytesRead } = await file.read(buffer, filled, size - filled, filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return buffer.subarray(0, filled);
}

function refusal(path: string, reason: string): InputError {
  const shown = path.length > LONGEST_PATH_SHOWN ? `${path.slice(0, LONGEST_PATH_SHOWN)}…` : path;
  return new InputError(`The file ${JSON.stringify(shown)} ${reason}`);
}
