// The process that board-flow.js starts: a Node-RED runtime on the simulated board, steered over IPC.
const fs = require("node:fs");
const Module = require("node:module");

const broken = process.env.BROKEN_PACKAGES?.split(",") ?? [];
const load = Module._load;
Module._load = function (name, ...rest) {
  if (broken.includes(name)) throw new Error(`Could not locate the bindings file of ${name}`);
  return load.call(this, name, ...rest);
};

const helper = require("node-red-node-test-helper");
const { HardwareBus } = require("../../build/src/bus/hardware");
const { startFlow, stopFlow } = require("./flow");
const { serve } = require("./ipc");

if (process.env.SKIP_DELAYS)
  HardwareBus.prototype.wait = () => new Promise((resolve) => setTimeout(resolve, 2));

let flow;
const doneCounts = new Map();

/** Counts at the node itself, since a Complete node hears nothing while the flow stops. */
function post(id, payload) {
  const node = helper.getNode(id);
  node._complete = (msg) => doneCounts.set(msg._msgid, doneCounts.get(msg._msgid) + 1);
  const _msgid = `posted-${doneCounts.size}`;
  doneCounts.set(_msgid, 0);
  node.receive({ payload, _msgid });
}

function occupyThreads(ms) {
  const usleep = require("koffi").load(null).func("int usleep(unsigned int)");
  for (let thread = 0; thread < 4; thread++) usleep.async(ms * 1000, () => {});
}

const actions = {
  start: async (...args) => void (flow = await startFlow(...args)),
  stop: stopFlow,
  deploy: (changes) => flow.deploy(changes),
  post,
  boardDevices: () => require("../../build/src/bus/discovery").listBoardDevices(),
  scan: (fields) => require("../../build/src/node-red/routes/scan").scan(fields),
  testCard: (body) => require("../../build/src/node-red/routes/test-card").testCard(body),
  occupyThreads,
  outputs: () => flow.outputs.splice(0).map(({ payload }) => payload),
  doneCounts: () => [...doneCounts.values()],
  send: async (...args) => (await flow.send(...args)).payload,
  seen: () => ({ errors: flow.errors, statuses: flow.statuses, log: flow.log }),
  resources: () => ({
    descriptors: fs.readdirSync("/proc/self/fd").length,
    timers: process.getActiveResourcesInfo().filter((kind) => kind === "Timeout" || kind === "Immediate")
      .length,
    exitListeners: process.listenerCount("exit"),
  }),
};

serve(actions);
