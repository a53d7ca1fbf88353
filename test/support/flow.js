// Runs the nodes in a real Node-RED runtime, in this process.
const { once } = require("node:events");
const helper = require("node-red-node-test-helper");
const runtimeFlows = require("@node-red/runtime/lib/flows");
const { events, hooks } = require("@node-red/util");
const oledNodes = require("../../build/src/node-red/main").registerNodes;
const { deployedDisplays } = require("../../build/src/node-red/displays");

const CORE_NODES = ["common/25-catch", "common/25-status", "function/15-change"].map((name) =>
  require(`@node-red/nodes/core/${name}.js`),
);

helper.init(require.resolve("node-red"));

/** Node-RED takes a node with no place in the workspace for a config node. */
const WORKSPACE = { z: "tab", x: 300, y: 200 };

/** The test helper leaves out the hooks that Node-RED gives to nodes. */
const withHooks = (RED) => oledNodes(Object.assign(RED, { hooks }));

const toFlowNode = ({ to = [], x = "", y = "", ...node }) => ({
  ...WORKSPACE,
  boxX: x,
  boxY: y,
  type: `oled-${node.id}`,
  display: "display",
  wires: [[...to, "output"]],
  ...node,
});

let isLoaded = false;

async function stopFlow() {
  if (isLoaded) await helper.unload();
  isLoaded = false;
}

/**
 * Deploys the nodes, in place of any earlier flow, on a virtual display with the given settings. A node's `type`
 * is "oled-" and its id unless it is given; `to` lists the ids that its output feeds. mocha stops the flow after
 * each test (see hooks.js). Further displays need an id, which their nodes name as `display`.
 *
 *   const flow = await startFlow([{ id: "text", x: 3 }], { module: "ssd1322-256x64" });
 *   await flow.send("text", "Hello");
 *   assertShows(flow.glass(), art);
 */
async function startFlow(nodes, display = {}, ...moreDisplays) {
  await stopFlow();
  const watcher = (type) => [
    { id: type, type, ...WORKSPACE, wires: [[`after-${type}`]] },
    { id: `after-${type}`, type: "helper", ...WORKSPACE },
  ];
  isLoaded = true;
  await helper.load(
    [withHooks, ...CORE_NODES],
    [
      { id: "tab", type: "tab" },
      { id: "display", type: "oled-display", maxFps: 0, ...display },
      ...moreDisplays.map((more) => ({ type: "oled-display", maxFps: 0, ...more })),
      ...nodes.map(toFlowNode),
      { id: "output", type: "helper", ...WORKSPACE },
      ...watcher("catch"),
      ...watcher("status"),
    ],
  );
  return new Flow();
}

class Flow {
  /** The messages that left any node, what Catch nodes got, and what Status nodes got. */
  outputs = [];
  errors = [];
  statuses = [];
  #waiting = new Map();
  #sent = 0;

  constructor() {
    helper.getNode("output").on("input", (msg) => this.outputs.push(msg));
    helper.getNode("after-status").on("input", (msg) => this.statuses.push(msg.status));
    // A hook, since the Complete node of Node-RED 3 does not tell which node is done. It answers a turn later too.
    hooks.remove("onComplete.flow");
    hooks.add("onComplete.flow", ({ msg, error, node }) => {
      if (!error) setImmediate(() => this.#answer(msg, node.id));
    });
    helper.getNode("after-catch").on("input", (msg) => {
      this.errors.push(msg.error.message);
      this.#answer(msg, undefined, new Error(msg.error.message));
    });
  }

  #answer(msg, nodeId, error) {
    const waiter = this.#waiting.get(msg._msgid);
    if (!waiter || (!error && nodeId !== waiter.until)) return;
    this.#waiting.delete(msg._msgid);
    if (error) waiter.reject(error);
    else waiter.resolve(msg);
  }

  /** Resolves with the message when the node, or the one named by `until`, calls done. Rejects with any node's error. */
  send(id, payload, { until = id, ...properties } = {}) {
    const _msgid = `message-${++this.#sent}`;
    return new Promise((resolve, reject) => {
      this.#waiting.set(_msgid, { until, resolve, reject });
      helper.getNode(id).receive({ ...properties, payload, _msgid });
    });
  }

  /** Deploys the modified nodes only. `changes` has new settings by id, or null to delete; a new id adds a node. */
  async deploy(changes) {
    const { flows } = runtimeFlows.getFlows();
    const kept = flows.flatMap((node) => (changes[node.id] === null ? [] : { ...node, ...changes[node.id] }));
    const added = Object.entries(changes)
      .filter(([id, settings]) => settings && !flows.some((node) => node.id === id))
      .map(([id, settings]) => toFlowNode({ id, ...settings }));
    await Promise.all([once(events, "flows:started"), helper.setFlows([...kept, ...added], "nodes")]);
  }

  /** The running Display. */
  get display() {
    return deployedDisplays.get("display").display;
  }

  /** The emulated module. */
  get module() {
    return this.display.device.emulated;
  }

  /** The emulated glass as `{ width, height, pixels }`, not turned back by the rotation. */
  glass() {
    const { width, height } = this.module;
    return { width, height, pixels: this.module.picture() };
  }

  /** The lines that the nodes have logged. */
  get log() {
    return helper
      .log()
      .args.flatMap(([entry]) =>
        entry.type?.startsWith("oled-") && entry.level <= 40 ? [String(entry.msg)] : [],
      );
  }
}

module.exports = { startFlow, stopFlow };
