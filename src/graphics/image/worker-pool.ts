import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { InputError } from "../../input/errors";
import type { Tile } from "../drawing";
import type { Reply } from "./image-worker";
import type { Job } from "./job";

/** A thread stays this long for the next picture of a stream; then its memory is given back. */
const IDLE_MS = 2000;

const idle: { worker: Worker; timer: NodeJS.Timeout }[] = [];

/** A job's data is handed over to the thread, not copied, so it must have a buffer of its own. */
export async function runInWorker(job: Job, signal: AbortSignal): Promise<Tile> {
  const worker = hire();
  let reply: Reply;
  try {
    worker.postMessage(job, [job.input.data.buffer as ArrayBuffer]);
    [reply] = (await once(worker, "message", { signal })) as [Reply];
  } catch (error) {
    await worker.terminate();
    throw error;
  }
  release(worker);
  if ("refusal" in reply) throw new InputError(reply.refusal);
  return reply.tile;
}

function hire(): Worker {
  const resting = idle.pop();
  if (resting) {
    clearTimeout(resting.timer);
    resting.worker.ref();
    return resting.worker;
  }
  // What Node-RED was started with, such as a preloaded script, is not meant for this thread.
  const worker = new Worker(path.join(__dirname, "image-worker.js"), { execArgv: [] });
  // A job hears of its thread's failure by itself. One that comes after the job must not end the process.
  return worker.on("error", () => undefined);
}

function release(worker: Worker): void {
  const timer = setTimeout(() => {
    idle.splice(idle.indexOf(resting), 1);
    void worker.terminate();
  }, IDLE_MS).unref();
  const resting = { worker, timer };
  idle.push(resting);
  worker.unref();
}
