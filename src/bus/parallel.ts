import { once } from "node:events";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Packet } from "./bus";
import { chunks } from "./device-files";
import { deviceError, notOpen } from "./errors";
import { HardwareBus } from "./hardware";
import { loadIoctls } from "./ioctl";
import type { Lock } from "./lock";
import { strobeRestOf } from "./pins";
import { strobeBytes, type StrobeJob } from "./strobe";
import type { ParallelWiring } from "./wiring";

/** With no worker, this many bytes keep the event loop for a millisecond or so. */
const SLICE = 128;
/** A slow board needs seconds to start a thread. */
const WORKER_START_MS = 5000;
/** What a byte takes where the lines are those of an I2C expander. */
const SLOW_BYTE_MS = 2;

/** The 8080 and 6800 buses on GPIO lines. A frame is thousands of system calls, so a worker thread makes them. */
export class ParallelBus extends HardwareBus {
  /** A round trip to the worker takes as long as some 30 bytes. */
  readonly packetPrice = 30;
  readonly lengthMultiple = 1;
  private readonly name: string;
  private readonly rest: number;
  private worker?: Worker;
  private isOpen = false;

  constructor(wiring: ParallelWiring, resetPulseMs: number) {
    const name = `the ${wiring.bus} bus on GPIO ${wiring.strobePin.line}`;
    super(wiring, resetPulseMs, [name]);
    this.name = name;
    this.rest = strobeRestOf(wiring);
  }

  protected async openDevice(lock: Lock): Promise<void> {
    this.isOpen = true;
    if (!loadIoctls().isKoffi) return;
    this.worker = new Worker(path.join(__dirname, "strobe-worker.js"), { execArgv: [] });
    // A job that is under way gets the error; without a listener an idle worker's error would end the process.
    this.worker.on("error", () => (this.isOpen = false));
    await this.strobe(new Uint8Array(), lock, WORKER_START_MS);
  }

  protected closeDevice(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.isOpen = false;
  }

  protected async send(packets: readonly Packet[], lock: Lock): Promise<void> {
    for (const { isData, bytes } of packets) {
      await this.pins.dc?.set(lock, Number(isData));
      await this.strobe(bytes, lock, bytes.length * SLOW_BYTE_MS);
    }
  }

  private async strobe(bytes: Uint8Array, lock: Lock, expectedMs: number): Promise<void> {
    const { worker } = this;
    const fd = this.pins.parallel?.fd;
    if (!this.isOpen || fd === undefined) throw notOpen(this.name);
    const job = { fd, rest: this.rest, bytes };
    try {
      await (worker ? lock.watch(runIn(worker, job), expectedMs) : runInSlices(job));
    } catch (error) {
      throw deviceError(error, this.name, "gpio");
    }
  }
}

async function runIn(worker: Worker, job: StrobeJob): Promise<void> {
  // A copy of just these bytes: a view would take its whole buffer along.
  worker.postMessage({ ...job, bytes: new Uint8Array(job.bytes) });
  const [failure] = (await once(worker, "message")) as [string | undefined];
  if (failure) throw new Error(failure);
}

async function runInSlices(job: StrobeJob): Promise<void> {
  for (const bytes of chunks(job.bytes, SLICE)) {
    strobeBytes(loadIoctls().ioctl, { ...job, bytes });
    await nextTurn();
  }
}
