const assert = require("node:assert/strict");
const { OperationQueue } = require("../../build/src/display/queue");
const { withoutAnswer } = require("../../build/src/display/receipt");
const { ownTurn } = require("../../build/src/graphics/steps");
const { draw } = require("../shapes/support");
const { assertSamePicture, litCount } = require("../support/art");
const { startFlow } = require("../support/flow");
const { MONO, paint } = require("../text/paint");

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
/** One pixel, in a message that is too long to draw at once. */
const slowPixel = (x, y = 0) => times(2001, () => [x, y]);

/** Calls `work` with a function that tells how many turns the event loop has taken. */
async function countingTurns(work) {
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  try {
    await work(() => turns);
  } finally {
    clearImmediate(next);
  }
}

describe("work that takes several turns", () => {
  it("gives each job a turn of its own", () =>
    countingTurns(async (turns) => {
      const given = await Promise.all(times(20, () => ownTurn().then(turns)));
      assert.equal(new Set(given).size, 20);
    }));

  it("draws many shapes as it draws a few, and serves another page meanwhile", async () => {
    const flow = await startFlow([{ id: "draw" }, { id: "text", page: "other" }]);
    const few = [
      { shape: "circle", x: 40, y: 30, radius: 25, fill: true, color: "invert" },
      { shape: "polygon", points: [0, 0, 90, 60, 20, 50], fill: true, color: "invert" },
    ];
    const many = times(2 * 1001, (n) => few[n % 2]);
    await Promise.all([flow.send("draw", many), flow.send("text", "Hello")]);
    assertSamePicture(flow.glass(), draw(few, { screen: MONO }));
    assert.equal(flow.outputs[0].payload, "Hello");
  });

  it("keeps the order of what follows, and makes one frame of it", async () => {
    const flow = await startFlow([{ id: "draw" }, { id: "clear" }]);
    await flow.send("draw", [9, 9]);
    const before = flow.display.report.framesSent;
    await Promise.all([
      flow.send("draw", slowPixel(0)),
      flow.send("clear", { width: 1, height: 1 }),
      flow.send("draw", [1, 0]),
    ]);
    assertSamePicture(
      flow.glass(),
      draw(
        [
          [9, 9],
          [1, 0],
        ],
        { screen: MONO },
      ),
    );
    assert.equal(flow.display.report.framesSent, before + 1);
  });

  it("works off a long backlog in order, over several turns", () =>
    countingTurns(async (turns) => {
      const queue = new OperationQueue();
      const seen = [];
      const add = (change) =>
        new Promise((applied, failed) => queue.add({ node: "", lanes: ["main"], change, applied, failed }));
      const slow = add({ bytes: 0, prepare: async () => () => {} });
      await Promise.all([slow, ...times(1000, (n) => add(() => seen.push({ n, turn: turns() })))]);
      assert.ok(seen.every(({ n }, index) => n === index));
      assert.ok(seen.at(-1).turn > seen[0].turn);
    }));

  it("drops no shapes, however many messages wait", async () => {
    const flow = await startFlow([{ id: "draw" }, { id: "more", type: "oled-draw" }]);
    await Promise.all(times(24, (n) => flow.send(n % 2 ? "draw" : "more", slowPixel(n))));
    assert.equal(litCount(flow.glass()), 24);
  });

  it("lets many shapes wait again after a full queue has refused some", async () => {
    const others = times(40, (n) => ({ id: `other${n}`, type: "oled-draw" }));
    const flow = await startFlow([...others, { id: "draw" }, { id: "text", page: "other" }]);
    const filling = others.flatMap(({ id }) => times(8, () => flow.send(id, slowPixel(0))));
    const refused = times(8, () => assert.rejects(flow.send("draw", slowPixel(1)), /Too many/));
    await Promise.all([Promise.allSettled(filling), ...refused]);
    flow.outputs.length = 0;
    await Promise.all([flow.send("draw", slowPixel(2)), flow.send("text", "Hello")]);
    assert.equal(flow.outputs[0].payload, "Hello");
  });

  it("changes nothing if the last shape is wrong", async () => {
    const flow = await startFlow([{ id: "draw" }]);
    await flow.send("draw", [9, 9]);
    await assert.rejects(flow.send("draw", [...slowPixel(0), [1, "y"]]), /shapes\[2001\]: y must be/);
    assert.equal(litCount(flow.glass()), 1);
  });

  it("draws shapes as they were sent, though their sender changes them", async () => {
    const flow = await startFlow([{ id: "draw" }]);
    const [pixel, point] = [[3, 3], { x: 5, y: 5 }];
    const payload = [...slowPixel(0), pixel, { shape: "polygon", points: [point] }];
    const sent = flow.send("draw", payload);
    await new Promise(setImmediate);
    pixel[0] = point.x = payload.length = 0;
    await sent;
    assertSamePicture(
      flow.glass(),
      draw(
        [
          [0, 0],
          [3, 3],
          [5, 5],
        ],
        { screen: MONO },
      ),
    );
  });

  it("fills in a template that repeats many times", async () => {
    const template = "{{#payload}}{{#.|times:0}}no{{/.|times:0}}{{/payload}}{{payload|count}}";
    const flow = await startFlow([{ id: "text", template }]);
    await flow.send("text", times(2000, Number));
    assertSamePicture(flow.glass(), paint("2000"));
  });

  it("draws a chart of a long array before a reading that follows it", async () => {
    const flow = await startFlow([{ id: "long", type: "oled-widget", kind: "chart", min: 0, max: 1 }]);
    await flow.send(
      "long",
      times(5000, () => 1),
    );
    assert.ok(litCount(flow.glass()) >= MONO.width);
    await Promise.all([
      flow.send(
        "long",
        times(5000, () => 1),
      ),
      flow.send("long", [0, 0]),
    ]);
    const afterBoth = flow.glass();
    await flow.send("long", [0, 0]);
    assertSamePicture(afterBoth, flow.glass());
  });

  describe("a page of drawings that lie deep upon each other", () => {
    const LARGE = { module: "ssd1363-256x128" };
    const ALL = 256 * 128;
    /** An odd number of them lights everything. */
    const invertAll = (flow, count, page) =>
      Promise.all(
        times(count, (layer) =>
          flow.send("draw", {
            shape: "rect",
            x: 0,
            y: 0,
            w: 256,
            h: 128,
            fill: true,
            color: "invert",
            layer,
            page,
          }),
        ),
      );
    const startHidden = async (display) => {
      const flow = await startFlow([{ id: "draw" }, { id: "page" }], { ...LARGE, ...display });
      await flow.send("draw", [0, 0]);
      await invertAll(flow, 301, "deep");
      return flow;
    };
    const turnUntilPainting = async (flow) => {
      const turned = flow.send("page", "deep");
      while (!flow.display.framebuffer.isPainting) await new Promise(setImmediate);
      return { turned };
    };
    const dot = { shape: "pixel", x: 5, y: 5, color: 0, layer: 999, page: "deep" };

    it("is painted over several turns, and shows as one frame", async () => {
      const flow = await startHidden();
      const before = flow.display.report.framesSent;
      const { turned } = await turnUntilPainting(flow);
      assert.equal(litCount(flow.glass()), 1);
      await turned;
      assert.equal(litCount(flow.glass()), ALL);
      assert.equal(flow.display.report.framesSent, before + 1);
    });

    it("shows what is drawn meanwhile before that message is done", async () => {
      const flow = await startHidden();
      await turnUntilPainting(flow);
      await flow.send("draw", dot);
      assert.equal(litCount(flow.glass()), ALL - 1);
    });

    it("is whole in a snapshot", async () => {
      const flow = await startHidden();
      await turnUntilPainting(flow);
      const view = await new Promise((take) => flow.display.snapshot(take, withoutAnswer()));
      assert.equal(litCount(view), ALL);
    });

    it("is finished by a stop, with what was drawn meanwhile", async () => {
      const flow = await startHidden({ onStop: "keep" });
      const { turned } = await turnUntilPainting(flow);
      const drawn = flow.send("draw", dot);
      await Promise.all([flow.display.stop(), turned, drawn]);
      assert.equal(litCount(flow.glass()), ALL - 1);
    });
  });

  it("starts a very long text as it starts a short one", async () => {
    const flow = await startFlow([{ id: "text", overflow: "scroll" }]);
    const words = "שלום 12 abc ";
    await flow.send("text", words.repeat(500));
    assertSamePicture(flow.glass(), paint(words.repeat(5), { overflow: "scroll" }));
  });
});
