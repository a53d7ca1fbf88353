const assert = require("node:assert/strict");
const { assertSamePicture, assertShows, litCount, toPayload } = require("../support/art");
const { useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled } = require("../support/glass");

const NODES = ["contrast", "sleep", "text", "image", "control"].map((id) => ({ id }));

describe("contrast and sleep", () => {
  const pass = useFakeClock();

  async function start(nodes, display) {
    const flow = await startFlow(nodes, display);
    await pass(0.001);
    return flow;
  }

  it("takes a contrast in all its forms", async () => {
    const flow = await start(NODES, { contrast: "160" });
    const forms = [
      // This chip's lowest contrast is 1.
      [0, 1],
      ["40%", 102],
      [true, 20],
      [" 255 ", 255],
      [false, 160],
      [Buffer.from("7"), 7],
      [{ contrast: 9.6 }, 10],
    ];
    for (const [payload, level] of forms) {
      await flow.send("contrast", payload);
      assert.equal(flow.module.contrast, level);
    }
  });

  it("takes sleep in all its forms", async () => {
    const flow = await start(NODES);
    for (const [off, on] of [
      [true, false],
      [1, 0],
      ["Sleep", "WAKE"],
      ["OFF", "on\n"],
      ["toggle", { action: "toggle" }],
    ]) {
      await flow.send("sleep", off);
      assert.equal(flow.module.on, false);
      await flow.send("sleep", on);
      assert.equal(flow.module.on, true);
    }
    await pass(1);
    assert.deepEqual([...new Set(flow.statuses.map((status) => status.text))].sort(), [
      "asleep",
      "starting",
      "virtual",
    ]);
  });

  it("takes a payload for another node as a trigger where the value is fixed", async () => {
    const flow = await start([
      { id: "contrast", contrast: 0, to: ["sleep"] },
      { id: "sleep", action: "sleep" },
    ]);
    await flow.send("contrast", 200, { until: "sleep" });
    assert.equal(flow.module.on, false);
    await flow.send("sleep", { action: "snapshot" });
    assert.equal(flow.module.on, false);
    await flow.send("sleep", { action: "wake" });
    assert.deepEqual([flow.module.on, flow.module.contrast], [true, 1]);
  });

  it("refuses bad messages, names the value and changes nothing", async () => {
    const flow = await start([...NODES, { id: "page" }]);
    await flow.send("text", "kept");
    const before = flow.glass();
    const circular = {};
    circular.self = circular;
    for (const node of ["contrast", "sleep", "control", "page", "image"]) {
      for (const payload of [null, undefined, NaN, "", [], circular]) {
        await assert.rejects(flow.send(node, payload), /must be .*(, not |, but )|is empty/);
      }
    }
    await assert.rejects(flow.send("contrast", 256), /0 to 255.* not 256/);
    await assert.rejects(flow.send("contrast", { contrast: 1, fadeMs: "slow" }), /fadeMs .* not "slow"/);
    await assert.rejects(flow.send("sleep", "nap"), /"toggle", not "nap"/);
    assertSamePicture(flow.glass(), before);
    assert.deepEqual([flow.module.contrast, flow.outputs.length], [0xcf, 1]);
  });

  it("fades, and is done when the fade is over or replaced", async () => {
    const flow = await start([{ id: "contrast", fadeMs: 1000 }], { contrast: 200 });
    let isDone = false;
    flow.send("contrast", 0).then(() => (isDone = true));
    await pass(0.51);
    assert.deepEqual([flow.module.contrast, isDone], [100, false]);
    await pass(0.5);
    assert.deepEqual([flow.module.contrast, isDone], [1, true]);
    const replaced = flow.send("contrast", 255);
    await flow.send("contrast", { contrast: 50, fadeMs: 0 });
    await replaced;
    await pass(2);
    assert.equal(flow.module.contrast, 50);
  });

  for (const [module, opcodes, night, day] of [
    ["SOG12832B2_P091", [0xd9, 0xdb], [0x11, 0x00], [0x1f, 0x40]],
    ["VGM256064A6W01", [0xbc, 0xbe], [0x10, 0x00], [0x1f, 0x02]],
  ]) {
    it(`lowers pre-charge and VCOMH of ${module} at night, through a refresh and a sleep, and restores them`, async () => {
      const flow = await start(NODES, { module });
      const drive = () => opcodes.flatMap((opcode) => flow.module.argumentsOf(opcode));
      await flow.send("contrast", "Night");
      await pass(31);
      await flow.send("sleep", true);
      await flow.send("sleep", false);
      assert.deepEqual([drive(), flow.module.contrast], [night, 1]);
      await flow.send("contrast", 0);
      assert.deepEqual(drive(), day);
    });
  }

  it("dims and sleeps although a clock redraws, and a wake message starts the time anew", async () => {
    const flow = await start(NODES, { dimAfter: 10, sleepAfter: "20", contrast: 200 });
    const tick = async (seconds) => {
      for (let second = 0; second < seconds; second++) {
        await flow.send("text", second);
        await pass(1);
      }
      return [flow.module.contrast, flow.module.on];
    };
    assert.deepEqual(await tick(9), [200, true]);
    assert.deepEqual(await tick(2), [25, true]);
    await flow.send("sleep", "wake");
    assert.deepEqual(await tick(9), [200, true]);
    assert.deepEqual(await tick(10), [25, true]);
    assert.deepEqual(await tick(2), [25, false]);
    await flow.send("sleep", "toggle");
    assert.deepEqual(await tick(1), [200, true]);
  });

  it("moves the picture round a square of one pixel, and what is drawn meanwhile with it", async () => {
    const flow = await start(NODES, { pixelShift: 60, module: "ssd1322-256x64" });
    for (const [x, y] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ]) {
      await flow.send("image", { image: toPayload(filled(2 + y, 1)), x: 4, y: 4 });
      assertShows(flow.glass(), "#".repeat(2 + y), { x: 4 + x, y: 4 + y });
      await pass(60);
    }
  });

  it("refreshes a module that lost its state every 30 seconds, unless that is turned off", async () => {
    for (const [refreshSeconds, lit] of [
      ["", 4],
      [0, 0],
    ]) {
      const flow = await start(NODES, { refreshSeconds });
      await flow.send("image", toPayload(filled(2, 2)));
      flow.module.powerCycle();
      await pass(29);
      assert.equal(litCount(flow.glass()), 0);
      await pass(2);
      assert.equal(litCount(flow.glass()), lit);
    }
  });
});
