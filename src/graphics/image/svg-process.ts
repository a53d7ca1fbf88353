// The memory that an SVG takes cannot be told from its text: one line of a pattern or filter can ask for gigabytes,
// and sharp cannot be stopped. So an intricate SVG is drawn by a process of its own, which can be.
import { type ChildProcess, fork } from "node:child_process";
import path from "node:path";
import { InputError } from "../../input/errors";
import { MAX_IMAGE_MEMORY } from "../../input/limits";
import type { ImageTarget } from "./render";
import type { DrawnSvg } from "./sharp-decoder";
import type { SvgJob, SvgReply } from "./svg-worker";

/** What a process takes before it draws, and how far it can outgrow its limit before it notices. */
const PROCESS_BYTES = 22e6;
/** The file, its XML if it was compressed, and the message to the process. */
const XML_COPIES = 3;
/** A process that has grown more would leave the next drawing too little. */
const MOST_KEPT_BYTES = 45e6;
/** Starting takes about a second on a small board, so the process stays this long for the next drawing. */
const IDLE_MS = 10_000;

let resting: { child: ChildProcess; timer: NodeJS.Timeout } | undefined;

/** One drawing at a time. */
export async function drawSvgApart(
  xml: Buffer,
  { style, screen }: ImageTarget,
  signal: AbortSignal,
): Promise<DrawnSvg> {
  signal.throwIfAborted();
  const mostBytes = MAX_IMAGE_MEMORY - PROCESS_BYTES - XML_COPIES * xml.length;
  const child = hire();
  const job = { xml, placement: style, screen: { width: screen.width, height: screen.height }, mostBytes };
  const reply = await ask(child, job, signal);
  if (reply.grownBytes > MOST_KEPT_BYTES) child.kill("SIGKILL");
  else release(child);
  if ("refusal" in reply) throw new InputError(reply.refusal);
  return reply;
}

function ask(child: ChildProcess, job: SvgJob, signal: AbortSignal): Promise<SvgReply> {
  const stop = (): void => void child.kill("SIGKILL");
  signal.addEventListener("abort", stop);
  return new Promise<SvgReply>((resolve, reject) => {
    child.on("message", resolve).on("error", reject);
    child.on("exit", (code, cause) => {
      reject(
        cause === "SIGKILL"
          ? tooIntricate()
          : new Error(`The process that draws SVGs ended with ${code ?? cause}`),
      );
    });
    // If the process ends before it has read the job, its exit says why.
    child.send(job, () => undefined);
  }).finally(() => {
    signal.removeEventListener("abort", stop);
    // A failure that comes after the job must not end Node-RED.
    child
      .removeAllListeners("message")
      .removeAllListeners("exit")
      .removeAllListeners("error")
      .on("error", () => undefined);
  });
}

function tooIntricate(): InputError {
  return new InputError(
    `The SVG image needs more memory than the limit of ${MAX_IMAGE_MEMORY / 1e6} MB. ` +
      "Save it as PNG, or with smaller pictures, patterns and filters in it",
  );
}

function hire(): ChildProcess {
  const rested = resting;
  resting = undefined;
  clearTimeout(rested?.timer);
  if (rested?.child.connected) {
    rested.child.ref();
    return rested.child;
  }
  // What Node-RED was started with, such as a preloaded script or a debugger, is not meant for this process.
  return fork(path.join(__dirname, "svg-worker.js"), {
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: "" },
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
}

function release(child: ChildProcess): void {
  const timer = setTimeout(() => {
    resting = undefined;
    child.kill("SIGKILL");
  }, IDLE_MS).unref();
  resting = { child, timer };
  child.unref();
  child.channel?.unref();
}
