// The thread that drives a parallel bus. It answers each job with nothing, or with the text of an error.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../input/errors";
import { loadIoctls } from "./ioctl";
import { strobeBytes, type StrobeJob } from "./strobe";

parentPort?.on("message", (job: StrobeJob) => {
  try {
    strobeBytes(loadIoctls().ioctl, job);
    parentPort?.postMessage(undefined);
  } catch (error) {
    parentPort?.postMessage(messageOf(error));
  }
});
