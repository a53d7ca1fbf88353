// What a worker thread runs.
import { parentPort } from "node:worker_threads";
import { InputError } from "../../input/errors";
import type { Tile } from "../drawing";
import { type Job, runJob } from "./job";
import { discard } from "./memory";

export type Reply = { readonly tile: Tile } | { readonly refusal: string };

function answer(job: Job): Reply {
  try {
    return { tile: runJob(job) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  } finally {
    discard(job.input.data);
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(answer(job)));
