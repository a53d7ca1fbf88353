// Turns the kernel's error codes into messages that name the device and the cure.
import { hex, messageOf } from "../input/errors";
import { permissionCure } from "./permission";

/**
 * - glitch, unanswered: the same write may well succeed if it is simply tried again
 * - timeout: the bus is stuck, and each further try would cost a second
 * - hang: a call has not returned yet
 * - taken: somebody else has the address or the line
 * - lasting: nothing changes until the user does something
 */
export type FaultKind = "glitch" | "unanswered" | "timeout" | "hang" | "taken" | "lasting";

export class BusError extends Error {
  override name = "BusError";

  constructor(
    /** The cause, short enough for a node's status. */
    readonly summary: string,
    cure: string,
    readonly kind: FaultKind = "lasting",
  ) {
    super(`${summary}: ${cure}`);
  }
}

export function isFault(error: unknown, ...kinds: FaultKind[]): error is BusError {
  return error instanceof BusError && kinds.includes(error.kind);
}

/** Ends a sequence of writes that no longer makes sense: the module was reset, or is being stopped. */
export class Interrupted extends Error {}

/** The kernel would not aim a descriptor at an I2C address. Its EBUSY means something else in a transfer. */
export class AddressRefused extends Error {}

/** Linux's numbers. Native modules name only some of them, and not all alike. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  ENXIO: 6,
  EAGAIN: 11,
  EACCES: 13,
  EBUSY: 16,
  ENODEV: 19,
  EINVAL: 22,
  EOPNOTSUPP: 95,
  ETIMEDOUT: 110,
  EREMOTEIO: 121,
} as const;

export function errnoOf(error: unknown): number | undefined {
  const { errno } = Object(error) as { errno?: unknown };
  return typeof errno === "number" ? Math.abs(errno) : undefined;
}

const CURES_FOR_MISSING = {
  i2c: "enable I2C (on a Raspberry Pi: sudo raspi-config, Interface Options) or correct i2cBus",
  spi: "enable SPI (on a Raspberry Pi: sudo raspi-config, Interface Options) or correct spiBus and spiDevice",
  gpio: "correct gpioChip, or pass the device to the container",
};

export function deviceError(error: unknown, path: string, kind: keyof typeof CURES_FOR_MISSING): BusError {
  if (error instanceof BusError) return error;
  switch (errnoOf(error)) {
    case ERRNO.ENOENT:
    case ERRNO.ENODEV:
      return new BusError(`${path} not found`, CURES_FOR_MISSING[kind]);
    case ERRNO.EACCES:
      return new BusError(`no permission for ${path}`, permissionCure(path, kind));
    case ERRNO.EPERM:
      return new BusError(
        `no permission for ${path} in this container`,
        `pass the device in (Docker: --device ${path}; a systemd service: DeviceAllow). Home Assistant's add-on cannot be given it`,
      );
    case ERRNO.ETIMEDOUT:
      return timeout(path);
    default:
      return new BusError(`${path} failed`, `${messageOf(error)}. Check the wiring`, "glitch");
  }
}

export function i2cError(error: unknown, path: string, address: number): BusError {
  const place = `0x${hex(address)} on ${path}`;
  if (error instanceof AddressRefused) {
    const isMultiplexer = address >= 0x70;
    const cure = isMultiplexer
      ? "leave muxAddress and muxChannel empty, and set i2cBus to the bus that the driver made for the channel"
      : "remove its overlay or unload it";
    return new BusError(`${place} is in use`, `a kernel driver holds it; ${cure}`, "taken");
  }
  switch (errnoOf(error)) {
    case ERRNO.EREMOTEIO:
    case ERRNO.ENXIO:
      return new BusError(
        `no answer at ${place}`,
        "check the wiring, the supply and the address",
        "unanswered",
      );
    // A BeagleBone's word for a bus that it could not free.
    case ERRNO.EBUSY:
      return timeout(path);
    default:
      return deviceError(error, path, "i2c");
  }
}

function timeout(path: string): BusError {
  const cure =
    "check for a line that is held low, as by a short, a missing pull-up or a module with no supply";
  return new BusError(`${path} times out`, cure, "timeout");
}

export function libraryMissing(wanted: string, cause: unknown): BusError {
  const repair = `run it in Node-RED's user folder, or install this package again with its optional dependencies`;
  return new BusError(`${wanted} not usable, run npm rebuild`, `${repair} (${messageOf(cause)})`);
}

export function notOpen(device: string): BusError {
  return new BusError(`${device} is not open`, "it is opened again shortly");
}
