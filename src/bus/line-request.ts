// GPIO lines that this process holds, through version 2 of the character device (linux/gpio.h).
import fs from "node:fs";
import { closeFile } from "./device-files";
import { BusError, deviceError, ERRNO, errnoOf } from "./errors";
import { type GpioChip, textAt } from "./gpio-chip";
import { loadIoctls } from "./ioctl";
import { type LineClaim, registerLines } from "./line-register";
import type { Lock } from "./lock";

const LINE_INFO = { request: 0xc100b405, size: 256, consumer: 32, offset: 64 };
const LINE_REQUEST = {
  request: 0xc250b407,
  size: 592,
  consumer: 256,
  flags: 288,
  count: 560,
  queueLength: 564,
  fd: 588,
};
const CONSUMER = "node-red-oled";
/** The name under which the kernel holds one of an SPI bus's selects. */
const SPI_SELECT = /^spi(\d+) CS(\d+)$/;

/** For inputs, since the length of their queue of edges cannot be set later. */
interface EdgeSettings {
  readonly flags: number;
  readonly queueLength: number;
}

/** Without `edges` the lines stay as they are until they are configured, so that requesting them resets no module. */
export class LineRequest {
  private constructor(
    private readonly chip: GpioChip,
    readonly fd: number,
    private readonly unregister: () => void,
  ) {}

  static async open(lock: Lock, claim: LineClaim, edges?: EdgeSettings): Promise<LineRequest> {
    const unregister = registerLines(claim);
    let chipFd: number | undefined;
    try {
      chipFd = fs.openSync(claim.chip.path, "r+");
      return new LineRequest(claim.chip, await requestLines(lock, claim, chipFd, edges), unregister);
    } catch (error) {
      unregister();
      throw deviceError(error, claim.chip.path, "gpio");
    } finally {
      if (chipFd !== undefined) fs.closeSync(chipFd);
    }
  }

  async ioctl(lock: Lock, request: number, argument: Buffer): Promise<void> {
    try {
      await chipIoctl(lock, this.chip, this.fd, request, argument);
    } catch (error) {
      throw deviceError(error, this.chip.path, "gpio");
    }
  }

  async close(lock: Lock): Promise<void> {
    try {
      if (this.chip.isHeader) fs.closeSync(this.fd);
      else await lock.watch(closeFile(this.fd));
    } finally {
      this.unregister();
    }
  }
}

/** A Raspberry Pi's header is a few registers. Any other chip may be an expander on I2C or USB, and wait for its bus. */
async function chipIoctl(
  lock: Lock,
  chip: GpioChip,
  fd: number,
  request: number,
  argument: Buffer,
): Promise<void> {
  const { ioctl, ioctlInPool } = loadIoctls();
  if (chip.isHeader) ioctl(fd, request, argument);
  else await lock.watch(ioctlInPool(fd, request, argument));
}

async function requestLines(
  lock: Lock,
  claim: LineClaim,
  chipFd: number,
  edges?: EdgeSettings,
): Promise<number> {
  const request = Buffer.alloc(LINE_REQUEST.size);
  claim.lines.forEach((line, index) => request.writeUInt32LE(line, 4 * index));
  request.write(CONSUMER, LINE_REQUEST.consumer);
  request.writeUInt32LE(claim.lines.length, LINE_REQUEST.count);
  request.writeUInt32LE(edges?.flags ?? 0, LINE_REQUEST.flags);
  request.writeUInt32LE(edges?.queueLength ?? 0, LINE_REQUEST.queueLength);
  try {
    await chipIoctl(lock, claim.chip, chipFd, LINE_REQUEST.request, request);
  } catch (error) {
    if (edges && errnoOf(error) === ERRNO.ENXIO) throw noInterruptError(claim);
    throw errnoOf(error) === ERRNO.EBUSY ? busyError(claim, chipFd) : error;
  }
  return request.readInt32LE(LINE_REQUEST.fd);
}

function noInterruptError({ chip, lines }: LineClaim): BusError {
  return new BusError(
    `${chip.path} reports no edges`,
    `one of GPIO ${lines.join(", ")} has no interrupt. Choose lines that have one, or wire an expander's INT pin and name it in its overlay`,
  );
}

function holderOf(line: number, chipFd: number): string {
  const info = Buffer.alloc(LINE_INFO.size);
  info.writeUInt32LE(line, LINE_INFO.offset);
  loadIoctls().ioctl(chipFd, LINE_INFO.request, info);
  return textAt(info, LINE_INFO.consumer);
}

function busyError({ chip, lines, field }: LineClaim, chipFd: number): BusError {
  const line = lines.find((candidate) => holderOf(candidate, chipFd)) ?? lines[0];
  const holder = holderOf(line, chipFd) || "the kernel";
  const select = SPI_SELECT.exec(holder);
  if (select && field === "csPin") {
    const [, bus, device] = select;
    const cure = `the kernel drives this select itself. Set spiBus to ${bus} and spiDevice to ${device}`;
    return new BusError(`GPIO ${line} is CE${device}, leave csPin empty`, cure, "taken");
  }
  const cure = `stop that user of ${chip.path}, or choose another line`;
  return new BusError(`GPIO ${line} is held by ${holder}`, cure, "taken");
}
