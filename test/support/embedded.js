// The real Node-RED inside this process, for measurements: the test helper keeps every call that it sees.
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const RED = require("node-red");

const waiting = new Map();
let sent = 0;

function toFlows(nodes) {
  const place = { z: "tab", x: 300, y: 200, boxX: "", boxY: "", display: "display", wires: [[]] };
  return [
    { id: "tab", type: "tab" },
    ...nodes.map((node) => (node.type === "oled-display" ? node : { ...place, ...node })),
  ];
}

/** Resolves once the nodes run. `onLog` gets each warning and error of a node. */
async function start(userDir, nodes = [], onLog = () => {}) {
  fs.writeFileSync(path.join(userDir, "flows.json"), JSON.stringify(toFlows(nodes)));
  const logging = {
    custom: { level: "warn", handler: () => (entry) => entry.type && onLog(String(entry.msg)) },
  };
  RED.init({
    userDir,
    flowFile: "flows.json",
    credentialSecret: false,
    httpAdminRoot: false,
    httpNodeRoot: false,
    logging,
    telemetry: { enabled: false },
  });
  RED.hooks.add("onComplete", ({ msg, error }) => {
    waiting.get(msg._msgid)?.(error);
    waiting.delete(msg._msgid);
  });
  await Promise.all([once(RED.events, "flows:started"), RED.start()]);
}

async function deploy(nodes) {
  await Promise.all([
    once(RED.events, "flows:started"),
    RED.runtime.flows.setFlows({ flows: { flows: toFlows(nodes) }, deploymentType: "full" }),
  ]);
}

/** Resolves when the node calls `done`, with its error if there is one. */
function send(id, payload, properties) {
  return new Promise((resolve) => {
    waiting.set(++sent, resolve);
    RED.nodes.getNode(id).receive({ ...properties, payload, _msgid: sent });
  });
}

/** After a full collection, in bytes. It needs node's --expose-gc. */
async function memory() {
  for (let round = 0; round < 3; round++) {
    global.gc();
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  return process.memoryUsage();
}

module.exports = { start, deploy, send, memory, unanswered: () => waiting.size };
