// Looks for modules on an I2C bus: at 0x3C, 0x3D and the multiplexer's address, and at no other.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../input/errors";
import { type BusError, isFault } from "./errors";
import { findChip } from "./gpio-chip";
import { OutputLines } from "./gpio-outputs";
import { COMMANDS_FOLLOW } from "./i2c";
import { I2cFile } from "./i2c-file";
import { type Lock, withLock } from "./lock";
import { throughChannel } from "./multiplexer";
import { lockNameOf } from "./pins";
import { linesOfBus } from "./raspberry-pi";
import type { Pin } from "./wiring";

const MODULE_ADDRESSES = [0x3c, 0x3d];
const USUAL_MUX_ADDRESS = 0x70;
const MUX_CHANNELS = 8;
/** The longest pulse, and the longest wait after it, that an I2C module asks for. */
const RESET_MS = 100;

export interface ScanRequest {
  readonly i2cBus: number;
  /** Other chips use 0x70 too, so channels are switched only on a multiplexer that the user has named. */
  readonly muxAddress?: number;
  /** Some modules answer only after a pulse on RES#. */
  readonly resetPin?: Pin;
}

export interface I2cFindings {
  readonly modules: { address: number; muxChannel?: number }[];
  /** Set if something answers at the multiplexer's address. */
  muxAddress?: number;
  /** What kept the scan from looking everywhere, each with its cure. */
  readonly problems: string[];
}

/** Rejects if a fault ends the scan before it has found a module. */
export async function findModules(request: ScanRequest): Promise<I2cFindings> {
  const scan = new Scan(request);
  try {
    await scan.run();
  } catch (error) {
    if (scan.findings.modules.length === 0) throw error;
    scan.findings.problems.push(messageOf(error));
  }
  return scan.findings;
}

class Scan {
  readonly findings: I2cFindings = { modules: [], problems: [] };
  private readonly file: I2cFile;
  /** Set once the scan has given up waiting for its bus. It must not go on later, when nobody expects it. */
  private heldUpBy?: BusError;

  constructor(private readonly request: ScanRequest) {
    this.file = new I2cFile(request.i2cBus);
  }

  run(): Promise<void> {
    const { resetPin } = this.request;
    const wires = [this.file.path, ...(resetPin ? [lockNameOf(resetPin)] : [])];
    return new Promise((resolve, reject) => {
      const onHeldUp = (cause: BusError): void => reject((this.heldUpBy = cause));
      withLock({ wires, onHeldUp }, (lock) => this.runLocked(lock)).then(resolve, reject);
    });
  }

  private async runLocked(lock: Lock): Promise<void> {
    if (this.heldUpBy) return;
    let resetLine: OutputLines | undefined;
    try {
      await this.file.open(lock);
      resetLine = await this.claimFreeResetLine(lock);
      // The line is held to the end, since the kernel may let a released one fall low.
      if (resetLine) await pulse(resetLine, lock);
      await this.search(lock);
    } finally {
      this.file.close();
      await resetLine?.release(lock, SCAN_AS_USER);
    }
  }

  /** A display that has the line may be lit, and pulses it by itself if it is not. */
  private async claimFreeResetLine(lock: Lock): Promise<OutputLines | undefined> {
    const { resetPin, i2cBus } = this.request;
    if (!resetPin) return undefined;
    try {
      const reserved = linesOfBus({ bus: "i2c", i2cBus });
      const claim = { chip: findChip(resetPin.chip), lines: [resetPin.line], field: "resetPin", reserved };
      return await OutputLines.claim(lock, { ...claim, isExclusive: true }, SCAN_AS_USER);
    } catch (error) {
      if (!isFault(error, "taken")) this.findings.problems.push(messageOf(error));
      return undefined;
    }
  }

  private async search(lock: Lock): Promise<void> {
    const { file, findings, request } = this;
    // Not every chip answers a read, and a control byte with nothing after it changes nothing.
    const knock = (address: number, channel?: number): Promise<Answer> => {
      const mux = channel === undefined ? undefined : { address: muxAddress, channel };
      return this.answerTo(throughChannel(file, lock, mux, () => file.write(lock, address, COMMANDS_FOLLOW)));
    };
    const muxAddress = request.muxAddress ?? USUAL_MUX_ADDRESS;
    const silent: number[] = [];
    for (const address of MODULE_ADDRESSES) {
      const answer = await knock(address);
      if (answer === "answered") findings.modules.push({ address });
      if (answer === "silent") silent.push(address);
    }
    if ((await this.answerTo(file.readByte(lock, muxAddress))) !== "answered") return;
    findings.muxAddress = muxAddress;
    if (request.muxAddress === undefined) return;
    for (let muxChannel = 0; muxChannel < MUX_CHANNELS; muxChannel++) {
      for (const address of silent)
        if ((await knock(address, muxChannel)) === "answered") findings.modules.push({ address, muxChannel });
    }
  }

  private async answerTo(call: Promise<void>): Promise<Answer> {
    try {
      await call;
      return "answered";
    } catch (error) {
      if (isFault(error, "unanswered", "glitch")) return "silent";
      if (!isFault(error, "taken")) throw error;
      this.findings.problems.push(error.message);
      return "taken";
    }
  }
}

type Answer = "answered" | "silent" | "taken";

/** The scan shares its line with nobody, so it has nothing to tell. */
const SCAN_AS_USER = {};

async function pulse(line: OutputLines, lock: Lock): Promise<void> {
  for (const level of [0, 1]) {
    await line.set(lock, level);
    await sleep(RESET_MS);
  }
}
