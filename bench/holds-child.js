// A real Node-RED that is sent the slowest messages, while the turns of its event loop are timed.
const fs = require("node:fs");
const red = require("../test/support/embedded");
const { serve } = require("../test/support/ipc");
const CASES = require("./holds-messages");

/** The time that this thread has run, which other processes do not add to. Only Linux tells it. */
function threadMs() {
  try {
    return parseInt(fs.readFileSync("/proc/thread-self/schedstat", "latin1")) / 1e6;
  } catch {
    return NaN;
  }
}

async function longestHold(work) {
  const longest = { ms: 0, cpuMs: 0 };
  let last = { ms: performance.now(), cpuMs: threadMs() };
  const look = () => {
    const now = { ms: performance.now(), cpuMs: threadMs() };
    for (const clock in now) longest[clock] = Math.max(longest[clock], now[clock] - last[clock]);
    last = now;
  };
  const startedAt = last.ms;
  const timer = setInterval(look, 1);
  await work();
  look();
  clearInterval(timer);
  return { ...longest, totalMs: last.ms - startedAt };
}

let folder;
let runs = 0;

serve({
  start: (userDir) => red.start((folder = userDir)),

  /** Gives nothing for a case that needs a font which is not installed. */
  async run(title, display) {
    const { nodes, before = [], send } = CASES[title](folder) ?? {};
    if (!nodes) return undefined;
    // A screen's values outlive a deploy, by its id.
    const run = ++runs;
    await red.deploy([
      { id: "display", type: "oled-display", maxFps: 0, ...display },
      ...nodes.map((node) => ({ ...node, id: node.id + run })),
    ]);
    const deliver = async ([id, ...message]) => {
      const error = await red.send(id + run, ...message);
      if (error) throw new Error(`${title}: ${error.message}`);
    };
    await Promise.all(before.map(deliver));
    global.gc();
    return longestHold(async () => {
      for (const message of send) {
        await deliver(message);
        await new Promise((resolve) => setTimeout(resolve, 2));
      }
    });
  },
});
