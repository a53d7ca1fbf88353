const assert = require("node:assert/strict");
const helper = require("node-red-node-test-helper");
const { assertSamePicture, litCount } = require("../support/art");
const { settle, useFakeClock } = require("../support/clock");
const { eventually } = require("../support/eventually");
const { startFlow, stopFlow } = require("../support/flow");
const { slowPicture } = require("../support/slow-picture");
const { paint } = require("../text/paint");

describe("a deploy of modified nodes", () => {
  for (const [title, change] of Object.entries({
    deleted: null,
    disabled: { d: true },
    moved: { boxX: 40 },
    "put on another page": { page: "second" },
    "put on another display": { display: "other" },
    "given a wrong setting": { align: "sideways" },
  })) {
    it(`erases what a node drew that is ${title}, and nothing else`, async () => {
      const flow = await startFlow([{ id: "text" }, { id: "stays", type: "oled-text" }], {}, { id: "other" });
      await flow.send("stays", "Stays");
      await flow.send("text", "21.5 degrees");
      await flow.deploy({ text: change });
      await settle();
      assertSamePicture(flow.glass(), paint("Stays"));
    });
  }

  it("leaves what a node drew that stays in its place, until its next message", async () => {
    const flow = await startFlow([{ id: "text" }]);
    await flow.send("text", "21.5");
    await flow.deploy({ text: { decimals: 0 } });
    await settle();
    assertSamePicture(flow.glass(), paint("21.5"));
    await flow.send("text", 7.1);
    assertSamePicture(flow.glass(), paint("7"));
  });

  it("takes an unused page out of the rotation, and off the glass", async () => {
    const flow = await startFlow([
      { id: "text" },
      { id: "old", type: "oled-text", page: "old" },
      { id: "page" },
    ]);
    await flow.send("text", "Main");
    await flow.send("old", "Old");
    await flow.send("page", "next");
    await flow.deploy({ old: null });
    await settle();
    assertSamePicture(flow.glass(), paint("Main"));
    assert.deepEqual(flow.display.report.pages, ["main"]);
  });

  it("drops a deleted node's waiting work with an error, and lets the rest go on", async () => {
    const flow = await startFlow([{ id: "image" }, { id: "text" }]);
    const picture = slowPicture(flow, "main", "image");
    const behind = flow.send("text", "Next");
    await flow.deploy({ image: null });
    await behind;
    picture.finish();
    await settle();
    assertSamePicture(flow.glass(), paint("Next"));
    assert.deepEqual(picture.answers, ["The node was stopped before it could show this message"]);
  });

  describe("with a node in a subflow whose display is ${Display}", () => {
    const env = (value) => [{ name: "Display", type: "str", value }];
    const SUBFLOW = [
      {
        id: "subflow",
        type: "subflow",
        z: "",
        env: env(""),
        in: [{ wires: [{ id: "inner" }] }],
        out: [{ wires: [{ id: "inner", port: 0 }] }],
      },
      { id: "inner", type: "oled-text", z: "subflow", display: "${Display}", wires: [[]] },
      { id: "instance", type: "subflow:subflow", display: "", env: env("display") },
    ];

    it("lets it follow that display", async () => {
      const flow = await startFlow(SUBFLOW);
      await flow.deploy({ display: { contrast: 20 } });
      helper.getNode("instance").receive({ payload: "Again" });
      await eventually(() => assertSamePicture(flow.glass(), paint("Again")));
      await eventually(() => assert.equal(flow.outputs.length, 1));
    });

    it("answers its messages with an error once the display is deleted", async () => {
      const flow = await startFlow(SUBFLOW);
      await flow.deploy({ display: null });
      await assert.rejects(flow.send("instance", "Lost?"), /display is not running/);
    });
  });
});

describe("stopping", () => {
  const pass = useFakeClock();

  it("ends a fade, and calls its done", async () => {
    const flow = await startFlow([]);
    const answers = [];
    await pass(1);
    flow.display.setContrast(0, 60_000, {
      node: "n",
      accepted() {},
      finished: (error) => answers.push(error),
    });
    await pass(1);
    assert.deepEqual(answers, []);
    await Promise.all([stopFlow(), pass(1)]);
    assert.deepEqual(answers, [undefined]);
  });

  it("answers what waits, and what comes later, with an error", async () => {
    const flow = await startFlow([]);
    const { display } = flow;
    const waiting = slowPicture(flow, "main");
    await Promise.all([stopFlow(), pass(1)]);
    const late = slowPicture({ display }, "main");
    assert.match(
      String([...waiting.answers, ...late.answers]),
      /^The display was stopped.*,The display was stopped/,
    );
  });
});

describe("a redeploy with onStop: keep", () => {
  async function redeploy(settings, change) {
    const flow = await startFlow([{ id: "contrast" }, { id: "sleep" }, { id: "text" }], settings);
    await flow.send("contrast", 9);
    await flow.send("sleep", true);
    await flow.deploy({ display: { name: "renamed", ...change } });
    await flow.send("text", "Hello");
    await settle();
    return [flow.display.report.contrast, litCount(flow.glass()) > 0];
  }

  it("keeps the contrast and the sleep", async () => {
    assert.deepEqual(await redeploy({ onStop: "keep", contrast: 100 }), [9, false]);
  });

  it("shows a setting that has changed", async () => {
    assert.deepEqual(await redeploy({ onStop: "keep", contrast: 100 }, { contrast: 50 }), [50, false]);
    assert.deepEqual(await redeploy({ onStop: "keep", sleepAfter: 60 }, { sleepAfter: 0 }), [9, true]);
  });

  it("is not what off does", async () => {
    assert.deepEqual(await redeploy({ onStop: "off", contrast: 100 }), [100, true]);
  });
});
