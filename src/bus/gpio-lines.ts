// GPIO outputs. Modules that share a line share its one request, since the kernel gives a line to one holder.
import fs from "node:fs";
import { deviceError } from "./errors";
import { findChip, type GpioChip, requestLines } from "./gpio-chip";
import { type Ioctl, loadIoctl } from "./ioctl";

const LINE_CONFIG = {
  request: 0xc110b40d,
  size: 272,
  flags: 0,
  attributeCount: 8,
  attribute: 32,
  values: 40,
  mask: 48,
};
const FLAG_OUTPUT = 1 << 3;
const ATTRIBUTE_OUTPUT_VALUES = 2;
const SET_VALUES = 0xc010b40f;

/** Returns a function that sets a request's lines from the bits of a number. The lines must be outputs already. */
export function lineWriter(ioctl: Ioctl, fd: number, count: number): (levels: number) => void {
  const values = Buffer.alloc(16);
  values.writeUInt32LE(2 ** count - 1, 8);
  return (levels) => {
    values.writeUInt32LE(levels, 0);
    ioctl(fd, SET_VALUES, values);
  };
}

export interface LineUser {
  /** On a supply line: whether this module needs it on. */
  needsHigh?: boolean;
  /** On a reset line. */
  readonly pulseMs?: number;
  readonly onPulse?: () => void;
}

const requested = new Map<string, OutputLines>();

export class OutputLines {
  readonly users = new Set<LineUser>();
  readonly fd: number;
  private readonly write: (levels: number) => void;
  private levels?: number;
  /** Whether a module that is still lit has let go of the line. */
  private isLeftHigh = false;

  private constructor(
    private readonly key: string,
    private readonly chip: GpioChip,
    private readonly lines: readonly number[],
  ) {
    this.fd = requestLines(chip, lines);
    this.write = lineWriter(loadIoctl().ioctl, this.fd, lines.length);
  }

  static claim(chipName: string | undefined, lines: readonly number[], user: LineUser): OutputLines {
    const chip = findChip(chipName);
    const key = `${chip.path} ${lines.join()}`;
    const output = requested.get(key) ?? new OutputLines(key, chip, lines);
    requested.set(key, output);
    output.users.add(user);
    output.isLeftHigh = false;
    return output;
  }

  /** Bit 0 is the level of the first line. */
  set(levels: number): void {
    try {
      if (this.levels === undefined) this.makeOutputs(levels);
      else if (levels !== this.levels) this.write(levels);
      this.levels = levels;
    } catch (error) {
      throw deviceError(error, this.chip.path, "gpio");
    }
  }

  /** Drives a supply line by its users' needs. One that has not said yet may be lit from before the deploy. */
  followNeeds(): void {
    const needs = [...this.users].map((user) => user.needsHigh);
    if (needs.includes(true)) this.set(1);
    else if (!needs.includes(undefined) && !this.isLeftHigh) this.set(0);
  }

  release(user: LineUser): void {
    this.isLeftHigh ||= user.needsHigh === true;
    if (!this.users.delete(user) || this.users.size > 0) return;
    requested.delete(this.key);
    fs.closeSync(this.fd);
  }

  private makeOutputs(levels: number): void {
    const config = Buffer.alloc(LINE_CONFIG.size);
    config.writeUInt32LE(FLAG_OUTPUT, LINE_CONFIG.flags);
    config.writeUInt32LE(1, LINE_CONFIG.attributeCount);
    config.writeUInt32LE(ATTRIBUTE_OUTPUT_VALUES, LINE_CONFIG.attribute);
    config.writeUInt32LE(levels, LINE_CONFIG.values);
    config.writeUInt32LE(2 ** this.lines.length - 1, LINE_CONFIG.mask);
    loadIoctl().ioctl(this.fd, LINE_CONFIG.request, config);
  }
}
