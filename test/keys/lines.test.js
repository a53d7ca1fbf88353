const assert = require("node:assert/strict");
const { useBoardFlow } = require("../support/board-flow");
const { eventually, sleep } = require("../support/eventually");

const BUTTONS = [
  { pin: 5, key: "enter", longKey: "back" },
  { pin: 6, key: "up" },
];
const node = (fields) => ({ id: "buttons", buttons: BUTTONS, encoderPins: "17,27", ...fields });
const tap = (line, ms = 50, pressed = 0) => [
  [line, pressed, 50],
  [line, 1 - pressed, ms],
];
const detents = (count, first, second) =>
  Array.from({ length: 4 * count }, (_, edge) => [edge % 2 ? second : first, (edge >> 1) & 1, 1]);

/** Waits for as many keys as are expected, and compares them. */
async function assertSends(flow, expected) {
  const keys = [];
  await eventually(async () =>
    assert.ok(keys.push(...(await flow.outputs())) >= expected.length, keys.join()),
  );
  assert.deepEqual(keys, expected);
}

async function startOnline(flow, fields, display) {
  await flow.start([node(fields)], display);
  await flow.status("green", /online/);
}

async function assertReadsEveryEdge(flow) {
  await startOnline(flow);
  const bounce = [...tap(6, 1), [6, 0, 1], [6, 1, 60], [6, 0, 1], [6, 1, 1]];
  flow.board.drive(...tap(5), ...tap(5, 700), ...bounce, ...detents(200, 17, 27), ...detents(2, 27, 17));
  await assertSends(flow, ["enter", "back", "up", ...Array(200).fill("next"), "previous", "previous"]);
}

describe("oled-buttons on a board", () => {
  const getFlow = useBoardFlow({ skipDelays: true });
  afterEach(() => [2, 3, 5, 6, 17, 27].forEach((line) => getFlow().board.setLevel(line, null)));

  it("gives the keys of all edges that came while it was busy", () => assertReadsEveryEdge(getFlow()));

  it("takes the pins, the chip and the pull of its display's board", async () => {
    const flow = getFlow();
    flow.board.addDevice("gpiochip0", "1c20800.pinctrl");
    flow.board.addDevice("gpiochip1", "1f02c00.pinctrl");
    await flow.start([{ id: "buttons" }], { board: "nanohat-oled" });
    await flow.status("green", /online/);
    flow.board.drive(...tap(3, 50, 1), [2, 1, 50]);
    await assertSends(flow, ["next", "enter"]);
    flow.board.addDevice("gpiochip0");
    flow.board.removeDevice("gpiochip1");
  });

  it("finds a release whose edge was missed", async () => {
    const flow = getFlow();
    await startOnline(flow, { longMs: 60_000, display: "" });
    flow.board.drive([5, 0]);
    flow.board.setLevel(5, 1);
    await assertSends(flow, ["enter"]);
  });

  it("names each obstacle once with its cure, and heals by itself", async () => {
    const flow = getFlow();
    flow.board.holdLine(6, "gpio-keys");
    await flow.start([node()]);
    await flow.status("red", /GPIO 6 is held by gpio-keys: stop that user/);
    flow.board.releaseLine(6);
    await flow.status("green");
    flow.board.removeDevice("gpiochip0");
    flow.board.drive([6, 1]);
    await flow.status("red", /gpiochip0 not found: correct gpioChip/);
    flow.board.addDevice("gpiochip0");
    await flow.status("green");
    flow.board.drive(...tap(6));
    await assertSends(flow, ["up"]);
    assert.equal((await flow.seen()).errors.filter((error) => /gpio-keys/.test(error)).length, 1);
  });

  it("refuses lines that it cannot or must not have", async () => {
    const flow = getFlow();
    for (const [fields, fault, status] of [
      [{ encoderPins: "2,3" }, undefined, /GPIO 2 is SDA of I2C bus 1/],
      [{ encoderPins: "17,99" }, undefined, /no GPIO 99/],
      [{ display: "gone" }, undefined, /disabled or deleted/],
      [{}, "denied", /no permission for \/dev\/gpiochip0/],
      [{}, "no-interrupts", /reports no edges/],
    ]) {
      if (fault) flow.board.set(fault, true);
      await flow.start([node(fields)]);
      await flow.status("red", status);
      assert.deepEqual(flow.board.openDevices(), []);
      flow.board.clearSwitches();
    }
  });

  it("shares the displays' register of lines", async () => {
    const flow = getFlow();
    await flow.start([{ id: "text" }], { bus: "spi", dcPin: 6 });
    await flow.status("green");
    await flow.deploy({ buttons: node() });
    await flow.status("red", /GPIO 6 .* is already a dcPin/);
  });

  it("follows its display's chip, and calls an expander off the main thread", async () => {
    const flow = getFlow();
    await startOnline(flow);
    flow.board.addDevice("gpiochip1", "pca9555");
    await flow.deploy({ display: { gpioChip: "pca9555" } });
    await eventually(() => assert.match(flow.board.openDevices().join(), /^(gpiochip1 line \d+,?){4}$/));
    await flow.status("green");
    flow.board.drive(...tap(6));
    await assertSends(flow, ["up"]);
    flow.board.removeDevice("gpiochip1");
  });

  it("touches no hardware with no pins on a virtual display", async () => {
    const flow = getFlow();
    flow.board.set("denied", true);
    await flow.start([{ id: "buttons" }], { board: "waveshare-1.3-hat", bus: "virtual" });
    await flow.status("green", /virtual/);
  });

  it("does not make its display count as used", async () => {
    const flow = getFlow();
    await flow.start(
      [{ id: "buttons" }, { id: "text", display: "other" }],
      { bus: "i2c" },
      { id: "other", bus: "i2c" },
    );
    assert.equal(await flow.send("text", "Hi"), "Hi");
    assert.deepEqual((await flow.seen()).log, []);
  });

  it("leaks nothing over redeploys", async () => {
    const flow = getFlow();
    await startOnline(flow);
    await flow.stop();
    await sleep(50);
    const before = await flow.resources();
    await flow.start([node()]);
    for (let round = 1; round <= 10; round++) await flow.deploy({ buttons: { debounceMs: round } });
    await flow.status("green");
    flow.board.drive([6, 0]);
    await assertSends(flow, ["up"]);
    assert.deepEqual((await flow.seen()).log, []);
    await flow.stop();
    assert.deepEqual(flow.board.openDevices(), []);
    await eventually(async () => assert.deepEqual(await flow.resources(), before));
  });
});

describe("oled-buttons without koffi", () => {
  const getFlow = useBoardFlow({ broken: ["koffi"] });

  it("reads the same keys on a timer", () => assertReadsEveryEdge(getFlow()));
});
