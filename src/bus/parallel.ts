import { once } from "node:events";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Packet } from "./bus";
import type { Carrier } from "./carrier";
import { chunks } from "./devices";
import { deviceError, notOpen } from "./errors";
import { loadIoctl } from "./ioctl";
import type { Pins } from "./pins";
import { STROBE_HIGH, strobeBytes, type StrobeJob } from "./strobe";
import type { Turn } from "./turns";
import type { ParallelWiring } from "./wiring";

/** With no worker, this many bytes keep the event loop for a millisecond or so. */
const SLICE = 128;
/** A slow board needs seconds to start a thread. */
const WORKER_START_MS = 5000;

/** The 8080 and 6800 buses on GPIO lines. A frame is thousands of system calls, so a worker thread makes them. */
export class ParallelCarrier implements Carrier {
  readonly device: string;
  /** A round trip to the worker takes as long as some 30 bytes. */
  readonly packetPrice = 30;
  readonly lengthMultiple = 1;
  private readonly rest: number;
  private worker?: Worker;
  private isOpen = false;

  constructor(
    wiring: ParallelWiring,
    private readonly pins: Pins,
  ) {
    this.device = `the ${wiring.bus} bus on GPIO ${wiring.strobePin}`;
    this.rest = wiring.bus === "8080" ? STROBE_HIGH : 0;
  }

  async open(turn: Turn): Promise<void> {
    this.pins.parallel?.set(this.rest);
    this.isOpen = true;
    if (!loadIoctl().worksInWorker) return;
    this.worker = new Worker(path.join(__dirname, "strobe-worker.js"), { execArgv: [] });
    // A job that is under way gets the error; without a listener an idle worker's error would end the process.
    this.worker.on("error", () => (this.isOpen = false));
    await this.strobe(new Uint8Array(), turn, WORKER_START_MS);
  }

  async write(packets: readonly Packet[], turn: Turn): Promise<void> {
    for (const { isData, bytes } of packets) {
      this.pins.dc?.set(Number(isData));
      await this.strobe(bytes, turn);
    }
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.isOpen = false;
  }

  private async strobe(bytes: Uint8Array, turn: Turn, expectedMs = 0): Promise<void> {
    const { worker } = this;
    const fd = this.pins.parallel?.fd;
    if (!this.isOpen || fd === undefined) throw notOpen(this.device);
    const job = { fd, rest: this.rest, bytes };
    try {
      await (worker ? turn.transfer(() => runIn(worker, job), expectedMs) : runInSlices(job));
    } catch (error) {
      throw deviceError(error, this.device, "gpio");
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
    strobeBytes(loadIoctl().ioctl, { ...job, bytes });
    await nextTurn();
  }
}
