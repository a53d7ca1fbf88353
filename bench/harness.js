const fs = require("node:fs");
const { Board } = require("../test/support/board");
const { forkServer } = require("../test/support/ipc");
const { linkedUserDir } = require("../test/support/node-red");

/** Runs `work({ call, board })` with a fresh process on a fresh board, whose transfers take the wire's time. */
async function withChild(file, work) {
  const board = new Board({ realtime: true });
  const child = forkServer(require.resolve(file), { env: board.env, execArgv: ["--expose-gc"] });
  try {
    return await work({ call: child.call, board });
  } finally {
    await child.kill();
    board.dispose();
  }
}

/** The same, with Node-RED started on these nodes. `work` also gets how long that took. */
function withNodeRed(nodes, work, { installed = true, file = "./child" } = {}) {
  const userDir = linkedUserDir();
  if (!installed) fs.rmSync(`${userDir}/node_modules`, { recursive: true });
  return withChild(file, async (child) =>
    work({ ...child, startMs: await child.call("start", userDir, nodes) }),
  ).finally(() => fs.rmSync(userDir, { recursive: true }));
}

/** One display with an image node and a text node, powered up. `work` also gets the module's probe. */
function withDisplay(settings, work) {
  const nodes = [
    { id: "display", type: "oled-display", maxFps: 0, refreshSeconds: 0, ...settings },
    { id: "image", type: "oled-image" },
    { id: "text", type: "oled-text" },
  ];
  return withNodeRed(nodes, async (child) => {
    await child.call("send", "text", "");
    return work({ ...child, probe: settings.bus && child.board.attach(settings) });
  });
}

const percentile = (values, fraction) =>
  [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * fraction)];

function printTable(title, rows) {
  console.log(`\n## ${title}\n`);
  const lines = [rows[0], rows[0].map(() => "---"), ...rows.slice(1)];
  for (const line of lines) console.log(`| ${line.join(" | ")} |`);
}

const verdict = (isMet) => (isMet ? "met" : "MISSED");

module.exports = { withChild, withNodeRed, withDisplay, percentile, printTable, verdict };
