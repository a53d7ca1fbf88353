// Flows on the simulated board. The stand-in devices are preloaded, so they need a process of their own.
const assert = require("node:assert/strict");
const { assertSamePicture, noise, toPayload } = require("./art");
const { Board, requireBoard } = require("./board");
const { eventually } = require("./eventually");
const { forkServer } = require("./ipc");

const SPI = { bus: "spi", dcPin: 24, resetPin: 25 };
const PARALLEL = { dataPins: "5,6,12,13,16,19,20,21", strobePin: 26, dcPin: 24, resetPin: 25 };
const WIRINGS = {
  i2c: { bus: "i2c" },
  spi: SPI,
  spi3: { bus: "spi3", resetPin: 25 },
  8080: { bus: "8080", ...PARALLEL },
  6800: { bus: "6800", ...PARALLEL, csPin: 17 },
};
const ALL_NODES = ["image", "text", "clear", "contrast", "sleep", "control"].map((id) => ({ id }));

/** The calls of flow.js, made in the child process. */
class BoardFlow {
  #child;
  #fork;

  /** `broken` names packages that fail to load. `skipDelays` shortens the datasheets' waits. */
  constructor({ broken, skipDelays, ...boardOptions } = {}) {
    this.board = new Board(boardOptions);
    const env = { ...this.board.env, BROKEN_PACKAGES: broken?.join(), SKIP_DELAYS: skipDelays && "1" };
    this.#fork = () => forkServer(require.resolve("./board-flow-child"), { env });
    this.#child = this.#fork();
  }

  /** Stops the flow, and goes on in a new process on the same board. */
  async restart() {
    await this.stop();
    await this.#child.kill();
    this.#child = this.#fork();
  }

  start = (...args) => this.#child.call("start", ...args);
  stop = () => this.#child.call("stop");
  deploy = (changes) => this.#child.call("deploy", changes);
  /** Resolves with the payload that the node passed on. */
  send = (...args) => this.#child.call("send", ...args);
  /** Sends without waiting for `done`, whose calls `doneCounts` gives for each message that was posted. */
  post = (...args) => this.#child.call("post", ...args);
  doneCounts = () => this.#child.call("doneCounts");
  /** The payloads that have left any node since the last call. */
  outputs = () => this.#child.call("outputs");
  /** `{ errors, statuses, log }` */
  seen = () => this.#child.call("seen");
  /** What the display's dialog offers. */
  boardDevices = () => this.#child.call("boardDevices");
  /** What the dialog's "Find the module" gets. */
  scan = (fields) => this.#child.call("scan", fields);
  /** Does what the dialog's "Show the test card" does. */
  testCard = (body) => this.#child.call("testCard", body);
  /** Keeps all of libuv's threads for this long. */
  occupyThreads = (ms) => this.#child.call("occupyThreads", ms);
  resources = () => this.#child.call("resources");

  /** Deploys one node of each kind on a fresh module with these settings, and returns the module's probe. */
  async plugIn(settings, emulated) {
    await this.stop();
    this.board.detachAll();
    const probe = this.board.attach(settings, emulated);
    await this.start(ALL_NODES, settings);
    return probe;
  }

  /** Resolves with the nodes' status once it matches. */
  status(fill, text = /./) {
    return eventually(async () => {
      const status = (await this.seen()).statuses.at(-1);
      assert.equal(status?.fill, fill, status?.text);
      assert.match(status.text, text);
      return status;
    });
  }

  /** Resolves once a line of the log matches. */
  logs(text) {
    return eventually(async () => assert.match((await this.seen()).log.join("\n"), text));
  }

  /** Sends a frame of noise and returns it, once `done` has been called. */
  async sendNoise(probe, seed, node = "image") {
    const { width, height } = probe.glass();
    const frame = noise({ width, height, levels: 2 }, seed);
    await this.send(node, toPayload(frame));
    return frame;
  }

  async assertShowsNoise(probe, seed, node) {
    const frame = await this.sendNoise(probe, seed, node);
    assertSamePicture(probe.glass(), frame);
    return frame;
  }

  async close() {
    await this.#child.kill();
    this.board.dispose();
  }
}

/** Gives a suite one process on one board. It returns a function that gets them. */
function useBoardFlow(options) {
  let flow;
  before(function () {
    requireBoard(this);
    flow = new BoardFlow(options);
  });
  afterEach(async () => {
    flow.board.clearSwitches();
    await flow.stop();
    flow.board.detachAll();
    assert.deepEqual(flow.board.takeHarms(), []);
  });
  after(() => flow?.close());
  return () => flow;
}

module.exports = { BoardFlow, useBoardFlow, WIRINGS, ALL_NODES };
