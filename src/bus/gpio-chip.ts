// Finds the board's GPIO chips, through their character devices (linux/gpio.h). Nothing here waits for a wire.
import fs from "node:fs";
import { listDevices } from "./device-files";
import { BusError, deviceError, ERRNO } from "./errors";
import { loadIoctls } from "./ioctl";
import { HEADER_LABELS, INTERNAL_LABEL } from "./raspberry-pi";
import { chipNameOf } from "./wiring";

const CHIP_INFO = { request: 0x8044b401, size: 68, name: 0, label: 32, lines: 64 };
const TEXT_SIZE = 32;

export interface GpioChip {
  /** The kernel's own name for it. The path may be a link to it, as gpiochip4 is on some Pi 5. */
  readonly name: string;
  readonly path: string;
  readonly label: string;
  readonly lineCount: number;
  /** Whether it is the chip of a Raspberry Pi's header. */
  readonly isHeader: boolean;
}

export const textAt = (struct: Buffer, start: number): string =>
  struct.toString("utf8", start, start + TEXT_SIZE).split("\0")[0];

export const listChipFiles = (): string[] => listDevices(/^gpiochip\d+$/);

function readChip(file: string): GpioChip {
  const path = `/dev/${file}`;
  const { ioctl } = loadIoctls();
  const info = Buffer.alloc(CHIP_INFO.size);
  let fd: number | undefined;
  try {
    fd = fs.openSync(path, "r+");
    ioctl(fd, CHIP_INFO.request, info);
  } catch (error) {
    throw deviceError(error, path, "gpio");
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
  const label = textAt(info, CHIP_INFO.label);
  const lineCount = info.readUInt32LE(CHIP_INFO.lines);
  return {
    name: textAt(info, CHIP_INFO.name),
    path,
    label,
    lineCount,
    isHeader: HEADER_LABELS.includes(label),
  };
}

/** Each chip that can be opened, once, and what went wrong with the others. */
export function readChips(): { chips: GpioChip[]; failures: unknown[] } {
  const chips: GpioChip[] = [];
  const failures: unknown[] = [];
  for (const file of listChipFiles()) {
    try {
      const chip = readChip(file);
      if (!chips.some(({ name }) => name === chip.name)) chips.push(chip);
    } catch (error) {
      failures.push(error);
    }
  }
  return { chips, failures };
}

/** `wanted` is a name, a number or a label. Without it, the Raspberry Pi's header or the board's only chip is meant. */
export function findChip(wanted: string | undefined): GpioChip {
  const file = chipNameOf(wanted);
  if (file !== undefined) return readChip(file);

  const { chips, failures } = readChips();
  const hasOneChip = chips.length === 1 && failures.length === 0;
  const isDefault = (chip: GpioChip): boolean =>
    chip.isHeader || (hasOneChip && !INTERNAL_LABEL.test(chip.label));
  const found = chips.find((chip) => (wanted ? chip.label === wanted : isDefault(chip)));
  if (found) return found;

  if (failures.length > 0) throw failures[0];
  if (chips.length === 0) throw deviceError({ errno: ERRNO.ENOENT }, "/dev/gpiochip*", "gpio");
  const choices = chips.filter(({ label }) => !INTERNAL_LABEL.test(label));
  throw new BusError(
    `GPIO chip ${wanted ?? "of the header"} not found`,
    choices.length > 0
      ? `set gpioChip to one of ${choices.map(({ name, label }) => `${name} (${label})`).join(", ")}`
      : "only the Pi's internal chips are here. Pass the one labelled pinctrl-rp1 to the container",
  );
}
