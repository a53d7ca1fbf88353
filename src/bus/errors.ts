// Turns the kernel's error codes into messages that name the device and the cure.
import { hex, messageOf } from "../input/errors";

export class BusError extends Error {
  override name = "BusError";

  constructor(
    /** The cause, short enough for a node's status. */
    readonly summary: string,
    cure: string,
    /** Whether the same write may well succeed if it is simply tried again. */
    readonly isTransient = false,
  ) {
    super(`${summary}: ${cure}`);
  }
}

/** Ends a sequence of writes that no longer makes sense: the module was reset, or is being stopped. */
export class Interrupted extends Error {}

/** Linux's numbers. Native modules name only some of them, and not all alike. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  ENXIO: 6,
  EACCES: 13,
  EBUSY: 16,
  ENODEV: 19,
  EINVAL: 22,
  EOPNOTSUPP: 95,
  EREMOTEIO: 121,
} as const;

export function errnoOf(error: unknown): number | undefined {
  const { errno } = Object(error) as { errno?: unknown };
  return typeof errno === "number" ? Math.abs(errno) : undefined;
}

const KINDS = {
  i2c: "enable I2C (on a Raspberry Pi: sudo raspi-config, Interface Options) or correct i2cBus",
  spi: "enable SPI (on a Raspberry Pi: sudo raspi-config, Interface Options) or correct spiBus and spiDevice",
  gpio: "correct gpioChip, or pass the device to the container",
};

export function deviceError(error: unknown, device: string, kind: keyof typeof KINDS): BusError {
  if (error instanceof BusError) return error;
  switch (errnoOf(error)) {
    case ERRNO.ENOENT:
    case ERRNO.ENODEV:
      return new BusError(`${device} not found`, KINDS[kind]);
    case ERRNO.EACCES:
    case ERRNO.EPERM:
      return new BusError(
        `no permission for ${device}`,
        `let Node-RED's user join the ${kind} group (sudo usermod -aG ${kind} <user>) and log in again`,
      );
    default:
      return new BusError(`${device} failed`, `${messageOf(error)}. Check the wiring`, true);
  }
}

export function i2cError(error: unknown, device: string, address: number): BusError {
  const place = `0x${hex(address)} on ${device}`;
  switch (errnoOf(error)) {
    case ERRNO.EREMOTEIO:
    case ERRNO.ENXIO:
      return new BusError(`no answer at ${place}`, "check the wiring, the supply and the address", true);
    case ERRNO.EBUSY:
      return new BusError(`${place} is in use`, "a kernel driver holds it; remove its overlay or unload it");
    default:
      return deviceError(error, device, "i2c");
  }
}

export function libraryMissing(wanted: string, cause: unknown): BusError {
  const repair = `run it in Node-RED's user folder, or install this package again with its optional dependencies`;
  return new BusError(`${wanted} not usable, run npm rebuild`, `${repair} (${messageOf(cause)})`);
}

export function notOpen(device: string): BusError {
  return new BusError(`${device} is not open`, "it is opened again shortly");
}
