const assert = require("node:assert/strict");
const { litCount } = require("../support/art");
const { Board, requireBoard } = require("../support/board");
const { eventually } = require("../support/eventually");
const { startNodeRed } = require("../support/node-red");

const WIRING = { module: "HP12832-00-TSWG15P087-A", bus: "spi", dcPin: 24, resetPin: 25, vccPin: 23 };
const place = { z: "tab", x: 300, y: 100 };
const FLOWS = [
  { id: "tab", type: "tab" },
  { id: "display", type: "oled-display", ...WIRING },
  { id: "tick", type: "inject", ...place, payloadType: "date", repeat: "0.02", wires: [["text"]] },
  { id: "text", type: "oled-text", ...place, display: "display", wires: [[]] },
];

describe("SIGTERM to the real Node-RED", function () {
  this.timeout(40_000);
  let board, probe, red;

  beforeEach(async function () {
    requireBoard(this);
    board = new Board({ realtime: true });
    probe = board.attach(WIRING);
    red = await startNodeRed({ flows: FLOWS, env: board.env });
    await eventually(() => assert.ok(litCount(probe.glass()) > 0));
  });
  afterEach(async () => {
    await red?.stop("SIGKILL");
    board?.dispose();
  });

  it("powers the module down in order while frames are on their way", async () => {
    assert.equal(await red.stop(), 0);
    assert.equal(probe.module.on, false);
    assert.deepEqual(probe.faults(), []);
    assert.deepEqual(board.openDevices(), []);
  });

  it("ends the process although a transfer hangs", async () => {
    board.set("stalled", true);
    await eventually(() => assert.match(red.log, /spidev0.0 hangs/));
    assert.equal(await red.stop(), "SIGTERM");
    assert.match(red.log, /Stopped flows/);
  });
});
