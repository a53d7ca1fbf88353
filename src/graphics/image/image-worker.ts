// What a worker thread runs.
import { parentPort } from "node:worker_threads";
import { InputError } from "../../input/errors";
import { type Job, type Reply, runJob } from "./job";

function answer(job: Job): Reply {
  try {
    return { tile: runJob(job) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(answer(job)));
