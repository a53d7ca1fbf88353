// Finds a GPIO chip and requests its lines, through version 2 of the character device (linux/gpio.h).
import fs from "node:fs";
import { listDevices } from "./devices";
import { BusError, deviceError, ERRNO, errnoOf } from "./errors";
import { type Ioctl, loadIoctl } from "./ioctl";

const CHIP_INFO = { request: 0x8044b401, size: 68, label: 32, lines: 64 };
const LINE_INFO = { request: 0xc100b405, size: 256, consumer: 32, offset: 64 };
const LINE_REQUEST = { request: 0xc250b407, size: 592, consumer: 256, count: 560, fd: 588 };
const CONSUMER = "node-red-oled";

/** The header's chip has not the same number on every Raspberry Pi. */
const HEADER_LABELS = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

export interface GpioChip {
  readonly path: string;
  readonly label: string;
  readonly lineCount: number;
}

const textAt = (struct: Buffer, start: number): string =>
  struct.toString("utf8", start, start + 32).split("\0")[0];

function withChip<T>(path: string, work: (fd: number, ioctl: Ioctl) => T): T {
  const { ioctl } = loadIoctl();
  let fd: number | undefined;
  try {
    fd = fs.openSync(path, "r+");
    return work(fd, ioctl);
  } catch (error) {
    throw deviceError(error, path, "gpio");
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function readChip(name: string): GpioChip {
  const path = `/dev/${name}`;
  return withChip(path, (fd, ioctl) => {
    const info = Buffer.alloc(CHIP_INFO.size);
    ioctl(fd, CHIP_INFO.request, info);
    return { path, label: textAt(info, CHIP_INFO.label), lineCount: info.readUInt32LE(CHIP_INFO.lines) };
  });
}

/** The board's chips, without those that cannot be opened. */
export function readableChips(): GpioChip[] {
  return listDevices(/^gpiochip\d+$/).flatMap((name) => {
    try {
      return [readChip(name)];
    } catch {
      return [];
    }
  });
}

/** `wanted` is a name, a number or a label. Without it, the Raspberry Pi's header or the board's only chip is meant. */
export function findChip(wanted: string | undefined): GpioChip {
  const number = /^(?:(?:\/dev\/)?gpiochip)?(\d+)$/.exec(wanted ?? "")?.[1];
  if (number !== undefined) return readChip(`gpiochip${number}`);

  const names = listDevices(/^gpiochip\d+$/);
  const others: string[] = [];
  let firstFailure: unknown;
  for (const name of names) {
    try {
      const chip = readChip(name);
      if (wanted ? chip.label === wanted : HEADER_LABELS.includes(chip.label) || names.length === 1)
        return chip;
      others.push(`${name} (${chip.label})`);
    } catch (error) {
      firstFailure ??= error;
    }
  }
  if (firstFailure instanceof Error) throw firstFailure;
  if (names.length === 0) throw deviceError({ errno: ERRNO.ENOENT }, "/dev/gpiochip*", "gpio");
  throw new BusError(
    `GPIO chip ${wanted ?? "of the header"} not found`,
    `set gpioChip to one of ${others.join(", ")}`,
  );
}

/** Returns the lines' descriptor. They stay as they are until they are driven, so that claiming them resets no module. */
export function requestLines(chip: GpioChip, lines: readonly number[]): number {
  const missing = lines.find((line) => line >= chip.lineCount);
  if (missing !== undefined) {
    throw new BusError(
      `no GPIO ${missing} on ${chip.path}`,
      `its lines are 0 to ${chip.lineCount - 1}. Use GPIO numbers, not header pins`,
    );
  }
  return withChip(chip.path, (fd, ioctl) => {
    const request = Buffer.alloc(LINE_REQUEST.size);
    lines.forEach((line, index) => request.writeUInt32LE(line, 4 * index));
    request.write(CONSUMER, LINE_REQUEST.consumer);
    request.writeUInt32LE(lines.length, LINE_REQUEST.count);
    try {
      ioctl(fd, LINE_REQUEST.request, request);
    } catch (error) {
      throw errnoOf(error) === ERRNO.EBUSY
        ? busyError(chip, lines, (line) => holderOf(line, fd, ioctl))
        : error;
    }
    return request.readInt32LE(LINE_REQUEST.fd);
  });
}

function holderOf(line: number, chipFd: number, ioctl: Ioctl): string {
  const info = Buffer.alloc(LINE_INFO.size);
  info.writeUInt32LE(line, LINE_INFO.offset);
  ioctl(chipFd, LINE_INFO.request, info);
  return textAt(info, LINE_INFO.consumer);
}

function busyError(chip: GpioChip, lines: readonly number[], holder: (line: number) => string): BusError {
  const line = lines.find(holder) ?? lines[0];
  const name = holder(line) || "the kernel";
  return new BusError(
    `GPIO ${line} is held by ${name}`,
    `stop that user of ${chip.path}, or choose another line`,
  );
}
