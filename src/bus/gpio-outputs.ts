// GPIO outputs. Modules that share a line share its one request, since the kernel gives a line to one holder.
import type { LineClaim } from "./line-register";
import { LineRequest } from "./line-request";
import { GET_VALUES, lineValues, SET_VALUES } from "./line-values";
import type { Lock } from "./lock";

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

/** What a module tells the others on a line that they share. */
export interface LineUser {
  /** On a supply line: whether this module needs it on. It is not set until the module has said. */
  needsHigh?: boolean;
  /** On a reset line: whether the last write to this module failed, so that a pulse costs it nothing. */
  isFailing?: boolean;
  /** On a reset line: the shortest pulse that this module takes. */
  readonly pulseMs?: number;
  readonly onPulse?: () => void;
}

interface OutputClaim extends LineClaim {
  /** Refuses lines that another module has claimed for the same field, instead of sharing them. */
  readonly isExclusive: boolean;
}

/** By field, chip and lines. */
const outputs = new Map<string, OutputLines>();

/** Lines that are set together. Bit 0 of their levels is the first line. Every call needs the lines' lock. */
export class OutputLines {
  readonly users = new Set<LineUser>();
  /** Not set until the lines have been made outputs. */
  private levels?: number;
  /** Whether a module that may still be lit has let go of the line. */
  private isLeftHigh = false;

  private constructor(
    private readonly key: string,
    private readonly request: LineRequest,
    private readonly count: number,
  ) {}

  static async claim(lock: Lock, claim: OutputClaim, user: LineUser): Promise<OutputLines> {
    const key = `${claim.field} ${claim.chip.name}:${claim.lines.join()}`;
    const shared = claim.isExclusive ? undefined : outputs.get(key);
    const output = shared ?? new OutputLines(key, await LineRequest.open(lock, claim), claim.lines.length);
    outputs.set(key, output);
    output.users.add(user);
    output.isLeftHigh = false;
    return output;
  }

  get fd(): number {
    return this.request.fd;
  }

  /** The levels that the lines have, whoever left them so. */
  async read(lock: Lock): Promise<number> {
    const values = lineValues(this.count, 0);
    await this.request.ioctl(lock, GET_VALUES, values);
    return values.readUInt32LE(0);
  }

  async set(lock: Lock, levels: number): Promise<void> {
    if (levels === this.levels) return;
    if (this.levels === undefined)
      await this.request.ioctl(lock, LINE_CONFIG.request, this.asOutputs(levels));
    else await this.request.ioctl(lock, SET_VALUES, lineValues(this.count, levels));
    this.levels = levels;
  }

  /** Drives a supply line by its users' needs. One that has not said yet may be lit from before the deploy. */
  async followNeeds(lock: Lock): Promise<void> {
    const needs = [...this.users].map((user) => user.needsHigh);
    if (needs.includes(true)) await this.set(lock, 1);
    else if (!needs.includes(undefined) && !this.isLeftHigh) await this.set(lock, 0);
  }

  async release(lock: Lock, user: LineUser): Promise<void> {
    this.isLeftHigh ||= user.needsHigh !== false;
    if (!this.users.delete(user) || this.users.size > 0) return;
    outputs.delete(this.key);
    await this.request.close(lock);
  }

  private asOutputs(levels: number): Buffer {
    const config = Buffer.alloc(LINE_CONFIG.size);
    config.writeUInt32LE(FLAG_OUTPUT, LINE_CONFIG.flags);
    config.writeUInt32LE(1, LINE_CONFIG.attributeCount);
    config.writeUInt32LE(ATTRIBUTE_OUTPUT_VALUES, LINE_CONFIG.attribute);
    config.writeUInt32LE(levels, LINE_CONFIG.values);
    config.writeUInt32LE(2 ** this.count - 1, LINE_CONFIG.mask);
    return config;
  }
}
