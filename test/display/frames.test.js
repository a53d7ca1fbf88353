const assert = require("node:assert/strict");
const fc = require("fast-check");
const { paintElements } = require("../../build/src/display/framebuffer");
const { encodePng } = require("../../build/src/graphics/image/png");
const {
  assertSamePicture,
  assertShows,
  litCount,
  noise,
  toArt,
  toPayload,
  fromPng,
} = require("../support/art");
const { slowPicture } = require("../support/slow-picture");
const { settle, useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled, inverse, onGlass } = require("../support/glass");

const NINE = `
  .###.
  #...#
  #..##
  .##.#
  ....#
  ...#.
  .##..`;
const svg = (size) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="${size}" height="${size}" fill="#fff"/></svg>`;

/** Records the lit pixels on the glass after each packet of RAM data. */
function watchFrames(flow) {
  const counts = [];
  const { module } = flow;
  const receive = module.receive.bind(module);
  module.receive = (isData, bytes) => {
    receive(isData, bytes);
    if (isData) counts.push(litCount(flow.glass()));
  };
  return counts;
}

describe("frames", () => {
  const ROW = [
    { id: "clear", to: ["image"] },
    { id: "image", to: ["text"] },
    { id: "text", template: "{{topic}}" },
  ];
  const SIDE_BY_SIDE = [
    { id: "clear", type: "change", rules: [], to: ["wipe", "image", "text"] },
    { id: "wipe", type: "oled-clear" },
    { id: "image" },
    ROW[2],
  ];
  const DETOUR = [
    { id: "clear", to: ["hop0"] },
    ...[0, 1, 2, 3, 4].map((n) => ({
      id: `hop${n}`,
      type: "change",
      rules: [],
      to: [n < 4 ? `hop${n + 1}` : "image"],
    })),
    ...ROW.slice(1),
  ];

  for (const [title, nodes] of Object.entries({
    "in a row": ROW,
    "side by side": SIDE_BY_SIDE,
    "with others in between": DETOUR,
  })) {
    it(`makes one frame of nodes ${title}, and sends no byte for the same content`, async () => {
      const flow = await startFlow(nodes);
      await flow.send("clear", svg(20), { until: "text", topic: "1" });
      const before = flow.display.report;
      await flow.send("clear", svg(20), { until: "text", topic: "1" });
      assert.equal(flow.display.report.bytesSent, before.bytesSent);
      await flow.send("clear", svg(30), { until: "text", topic: "9" });
      assert.equal(flow.display.report.framesSent, before.framesSent + 1);
      assert.deepEqual(toArt(flow.glass(), { y: 1, width: 5, height: 7 }), NINE.trim().split(/\s+/));
      assert.equal(litCount(flow.glass()), 900 + 15);
    });
  }

  it("never shows the cleared state under a stream of events that does not pause, and keeps showing frames", async () => {
    const flow = await startFlow([{ id: "clear", to: ["image"] }, { id: "image" }]);
    await flow.send("clear", toPayload(filled(8, 8)), { until: "image" });
    const counts = watchFrames(flow);
    for (let n = 0; counts.length < 4; n++) {
      void flow.send("clear", toPayload(filled(8 + (n % 7) * 2, 8)));
      await new Promise(setImmediate);
    }
    assert.ok(Math.min(...counts) >= 64, String(counts));
  });

  it("finds the start of a stream's round although it joins the stream just after a clear", async () => {
    const flow = await startFlow([{ id: "clear" }, { id: "image" }]);
    await flow.send("image", toPayload(filled(8, 8)));
    const counts = watchFrames(flow);
    for (let n = 0; counts.length < 4; n++) {
      void flow.send("image", toPayload(filled(8 + (n % 7) * 2, 8)));
      await new Promise(setImmediate);
      void flow.send("clear", true);
    }
    assert.ok(Math.min(...counts) >= 64, String(counts));
  });

  it("shows frames of a loop that passes one message through an image for ever", async () => {
    const flow = await startFlow([
      { id: "image", to: ["loop"] },
      { id: "loop", type: "change", rules: [], to: ["image"] },
    ]);
    await flow.send("image", svg(20));
    assert.equal(litCount(flow.glass()), 400);
    assert.ok(flow.outputs.length < 2000, "it waited for the deadline");
  });

  it("refuses messages beyond the limit of those that wait behind an image", async () => {
    const flow = await startFlow([]);
    slowPicture(flow, "main");
    const errors = [];
    const receipt = { node: "n", accepted() {}, finished: (error) => errors.push(error) };
    const clearing = { kind: "clearing", box: { x: 0, y: 0, width: 1, height: 1 } };
    for (let n = 0; n < 250_000; n++)
      flow.display.draw({ page: "main", layer: 0, position: "" }, clearing, receipt);
    assert.equal(errors.length, 1);
    assert.match(errors[0].message, /250000 messages, the limit/);
  });

  it("shows what came before an image that fails", async () => {
    const flow = await startFlow([{ id: "text" }]);
    const done = flow.send("text", 9);
    const picture = slowPicture(flow, "main");
    await settle();
    assert.equal(litCount(flow.glass()), 0);
    picture.fail();
    await done;
    assertShows(flow.glass(), NINE, { y: 1 });
  });

  it("keeps the order of a slow image and what follows it", async () => {
    const flow = await startFlow([{ id: "image" }, { id: "clear" }, { id: "text" }]);
    await Promise.all([flow.send("image", svg(64)), flow.send("clear", 0), flow.send("text", 9)]);
    assertShows(flow.glass(), NINE, { y: 1 });
    assert.deepEqual(
      flow.outputs.map((msg) => msg.payload),
      [svg(64), 0, 9],
    );
  });

  it("lets the latest of many images win, and answers them all", async () => {
    const flow = await startFlow([{ id: "image" }]);
    await Promise.all(Array.from({ length: 1000 }, (_, n) => flow.send("image", svg(1 + (n % 50)))));
    assert.equal(litCount(flow.glass()), 50 * 50);
    assert.equal(flow.outputs.length, 1000);
  });

  it("refuses images beyond the limit of those that wait, where none replaces another", async () => {
    const flow = await startFlow([{ id: "image" }]);
    const results = await Promise.allSettled(
      Array.from({ length: 300 }, (_, x) => flow.send("image", { image: svg(1), x, y: 0 })),
    );
    assert.equal(results.filter(({ status }) => status === "fulfilled").length, 257);
    assert.match(results.at(-1).reason.message, /limit is 256/);
  });

  it("answers every message of a burst and shows the last", async () => {
    const flow = await startFlow([{ id: "text" }], { maxFps: 60 });
    await Promise.all(Array.from({ length: 3000 }, (_, n) => flow.send("text", 3008 - n)));
    assertShows(flow.glass(), NINE, { y: 1 });
  });

  it("leaves no leftovers, and gives back the picture under a text", async () => {
    const flow = await startFlow([{ id: "text", color: "invert" }, { id: "image" }]);
    await flow.send("text", 100);
    await flow.send("text", 9);
    assertShows(flow.glass(), NINE, { y: 1 });
    const photo = noise({ width: 128, height: 64, levels: 2 });
    await flow.send("image", toPayload(photo));
    await flow.send("text", 100);
    await flow.send("text", "");
    assertSamePicture(flow.glass(), photo);
    await flow.send("image", toPayload(filled(2, 2)));
    assertShows(flow.glass(), "## ##", { x: 63, y: 31 });
  });

  it("shows a released frame although the next hold follows at once", async () => {
    const flow = await startFlow([{ id: "control" }, { id: "text" }]);
    const steps = [
      ["control", "hold"],
      ["text", 9],
      ["control", "release"],
      ["control", "hold"],
      ["text", 100],
    ];
    await Promise.all(steps.map(([id, payload]) => flow.send(id, payload)));
    assertShows(flow.glass(), NINE, { y: 1 });
  });

  it("clears a box, and only a payload of nothing but box fields changes it", async () => {
    const flow = await startFlow([{ id: "image" }, { id: "clear", x: 1, width: 127 }]);
    await flow.send("image", toPayload(filled(128, 64)));
    await flow.send("clear", { text: "for another node", x: 0 });
    assert.equal(litCount(flow.glass()), 64);
    await flow.send("clear", { x: 0, y: 2 });
    assertShows(flow.glass(), "# #");
  });

  it("passes the message on before the glass has it, and unchanged", async () => {
    const flow = await startFlow([{ id: "text" }]);
    const payload = { text: 9, x: 0 };
    const done = flow.send("text", payload, { topic: "t" });
    while (flow.outputs.length === 0) await new Promise(setImmediate);
    assert.equal(litCount(flow.glass()), 0);
    await done;
    assertShows(flow.glass(), NINE, { y: 1 });
    assert.deepEqual(flow.outputs, [{ topic: "t", payload: { text: 9, x: 0 }, _msgid: "message-1" }]);
  });

  it("takes x and y for the box in a flow that a program wrote, unless they are a place in the workspace", async () => {
    const { savedPosition } = require("../../build/src/node-red/position");
    const screen = { width: 128, height: 64 };
    assert.deepEqual(savedPosition({ x: 10, y: 20 }, screen), { x: 10, y: 20 });
    assert.deepEqual(savedPosition({ x: 340, y: 20 }, screen), { x: undefined, y: undefined });
    assert.deepEqual(savedPosition({ x: 10, y: 20, boxX: "0", boxY: "" }, screen), { x: "0", y: "" });
  });

  it("takes a snapshot of what came before it, upright and inverted like the glass", async () => {
    const flow = await startFlow([{ id: "image" }, { id: "control" }, { id: "clear" }], {
      module: "ssd1327-128x96",
      rotation: 270,
    });
    const frame = noise({ width: 96, height: 128, levels: 16 });
    await flow.send("control", "INVERT");
    const [, { payload }] = await Promise.all([
      flow.send("image", encodePng(frame)),
      flow.send("control", "snapshot"),
      flow.send("clear", 0),
    ]);
    assertSamePicture(inverse(fromPng(payload)), frame);
  });

  it("equals the glass after any sequence of drawings", async () => {
    const place = { x: fc.integer({ min: -20, max: 130 }), y: fc.integer({ min: -20, max: 130 }) };
    const size = { width: fc.integer({ min: 1, max: 70 }), height: fc.integer({ min: 1, max: 40 }) };
    const color = fc.constantFrom(1, 0, 0.5, "invert");
    const message = fc.oneof(
      fc.tuple(fc.constant("text"), fc.record({ ...place, color, text: fc.string() })),
      fc.tuple(fc.constant("clear"), fc.record({ ...place, ...size })),
      fc.tuple(
        fc.constant("draw"),
        fc.record({ ...place, color, shape: fc.constant("circle"), radius: fc.nat(40), fill: fc.boolean() }),
      ),
      fc.tuple(
        fc.constant("image"),
        fc.record({ ...place, image: fc.record(size).map((s) => toPayload(noise({ ...s, levels: 16 }))) }),
      ),
    );
    const settings = fc.record({
      module: fc.constantFrom(
        "ssd1306-72x40",
        "sh1106-128x64",
        "ssd1322-128x64",
        "VGM256064A6W01",
        "sh1122-256x64",
      ),
      rotation: fc.constantFrom(0, 90, 180, 270),
      mirror: fc.boolean(),
    });
    const events = fc.array(fc.array(message, { minLength: 1, maxLength: 12 }), {
      minLength: 1,
      maxLength: 8,
    });
    const property = fc.asyncProperty(settings, events, async (display, batches) => {
      const flow = await startFlow(
        ["text", "clear", "draw", "image"].map((id) => ({ id })),
        display,
      );
      for (const batch of batches) {
        await Promise.all(batch.map(([id, payload]) => flow.send(id, payload)));
        assertSamePicture(
          flow.glass(),
          onGlass(
            paintElements(flow.display.pages.elementsOn("main"), flow.display.settings.screen),
            display,
          ),
        );
      }
      assert.deepEqual([...flow.module.faults], []);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });

  describe("on a fake clock", () => {
    const pass = useFakeClock();

    it("holds frames until the release, or for five seconds, and done does not wait", async () => {
      const flow = await startFlow([{ id: "control" }, { id: "text" }]);
      await pass(1);
      await flow.send("control", "hold");
      await flow.send("text", 9);
      await pass(1);
      assert.equal(litCount(flow.glass()), 0);
      await flow.send("control", "release");
      assertShows(flow.glass(), NINE, { y: 1 });

      await flow.send("control", "hold");
      await flow.send("text", "");
      await pass(4.9);
      await flow.send("control", "hold");
      assertShows(flow.glass(), NINE, { y: 1 });
      await pass(0.2);
      assert.equal(litCount(flow.glass()), 0);
    });

    it("waits for an image of the same event for five seconds at most", async () => {
      const flow = await startFlow([{ id: "text" }]);
      await pass(1);
      void flow.send("text", 9);
      slowPicture(flow, "main");
      await pass(4.9);
      assert.equal(litCount(flow.glass()), 0);
      await pass(0.2);
      assertShows(flow.glass(), NINE, { y: 1 });
    });

    it("goes on while an image for a hidden page is decoded", async () => {
      const flow = await startFlow([{ id: "text" }, { id: "page" }]);
      await pass(1);
      const picture = slowPicture(flow, "second");
      await flow.send("text", 9);
      assertShows(flow.glass(), NINE, { y: 1 });
      const turned = flow.send("page", "second");
      await pass(1);
      assertShows(flow.glass(), NINE, { y: 1 });
      picture.finish();
      await turned;
      assertShows(flow.glass(), "#");
    });

    it("scrolls, fades and sleeps while an image for the shown page is decoded", async () => {
      const flow = await startFlow([
        { id: "text", overflow: "scroll", width: 20 },
        { id: "contrast" },
        { id: "sleep" },
      ]);
      await pass(1);
      await flow.send("text", "A long text");
      const before = flow.glass();
      slowPicture(flow, "main");
      await Promise.all([flow.send("contrast", { contrast: 7, fadeMs: 500 }), pass(2)]);
      assert.equal(flow.module.contrast, 7);
      assert.notDeepEqual(flow.glass(), before);
      await Promise.all([flow.send("sleep", true), pass(1)]);
      assert.equal(flow.module.on, false);
    });

    it("merges frames to keep to maxFps, and sends the first at once", async () => {
      const flow = await startFlow([{ id: "text" }], { maxFps: 2 });
      await pass(1);
      await flow.send("text", 1);
      const { framesSent } = flow.display.report;
      for (const value of [7, 8, 9]) {
        void flow.send("text", value);
        await settle();
      }
      assert.equal(flow.display.report.framesSent, framesSent);
      await pass(0.5);
      assert.equal(flow.display.report.framesSent, framesSent + 1);
      assertShows(flow.glass(), NINE, { y: 1 });
    });
  });
});
