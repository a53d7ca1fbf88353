const assert = require("node:assert/strict");
const { litCount, toPayload } = require("../support/art");
const { useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled } = require("../support/glass");

describe("pages", () => {
  const pass = useFakeClock();
  const PAGES = ["main", "second", "third"];

  /** Each page has as many lit pixels as its place in PAGES, counted from 1. */
  async function start(pageNode = {}) {
    const flow = await startFlow([
      { id: "page", ...pageNode },
      { id: "other", type: "oled-page" },
      ...["image", "control", "clear", "draw", "text"].map((id) => ({ id })),
    ]);
    await pass(0.001);
    for (const [index, page] of PAGES.entries())
      await flow.send("image", { image: toPayload(filled(index + 1, 1)), page });
    return flow;
  }
  const shown = (flow) => litCount(flow.glass());

  it("keep being updated while hidden, at no cost on the bus", async () => {
    const flow = await start();
    const { bytesSent } = flow.display.report;
    await flow.send("image", { image: toPayload(filled(3, 3)), page: "second" });
    await pass(1);
    assert.deepEqual([shown(flow), flow.display.report.bytesSent], [1, bytesSent]);
    await flow.send("page", "second");
    assert.equal(shown(flow), 9);
  });

  it("step forwards and backwards in the order of their first drawing, or in the given one", async () => {
    const flow = await start();
    const steps = [
      ["next", 2],
      ["NEXT", 3],
      ["next", 1],
      ["previous", 3],
      [{ page: "next", pages: "third, second" }, 2],
      ["not drawn yet", 0],
      ["next", 1],
    ];
    for (const [payload, lit] of steps) {
      await flow.send("page", payload);
      assert.equal(shown(flow), lit, JSON.stringify(payload));
    }
  });

  it("rotate from the deploy on, and an alert pauses that, goes back by itself and takes no part", async () => {
    const flow = await start({ rotateSeconds: 5 });
    await pass(5);
    assert.equal(shown(flow), 2);
    await flow.send("page", { page: "third", seconds: 20 });
    await pass(19);
    await flow.send("page", { page: "third", seconds: 2 });
    const seen = [];
    for (const seconds of [1.5, 1, 5, 5]) seen.push(await pass(seconds).then(() => shown(flow)));
    assert.deepEqual(seen, [3, 2, 1, 2]);
    await flow.send("page", { page: "main", rotateSeconds: 0 });
    await pass(7);
    assert.equal(shown(flow), 1);
  });

  it("take their name from a Buffer of text, and not from other bytes", async () => {
    const flow = await start();
    await flow.send("page", Buffer.from("second\n"));
    await assert.rejects(flow.send("page", Buffer.from([0x89, 0x50])), /printable characters, not a Buffer/);
    assert.equal(shown(flow), 2);
  });

  it("are at most 64, of which empty ones use up none, and one that a node names is never refused", async () => {
    const flow = await start({ page: "alert" });
    for (let page = 0; page < 200; page++) await flow.send("text", { text: "", page: `empty ${page}` });
    for (let page = PAGES.length; page < 64; page++) await flow.send("text", { text: "a", page });
    await assert.rejects(flow.send("text", { text: "a", page: "extra" }), /at most 64 pages.*"extra"/);
    await flow.send("clear", { page: 10 });
    await flow.send("text", { text: "a", page: "extra" });
    await flow.send("text", { text: "a", page: "alert" });
    assert.equal(flow.display.report.pages.length, 65);
  });

  it("all show what is on the page *, which is not one of them", async () => {
    const flow = await start();
    await flow.send("image", { image: toPayload(filled(10, 1)), page: "*", x: 0, y: 0 });
    const seen = [shown(flow)];
    for (let steps = 0; steps < 3; steps++)
      seen.push(await flow.send("page", "next").then(() => shown(flow)));
    assert.deepEqual(seen, [11, 12, 13, 11]);
    await flow.send("clear", true);
    assert.equal(shown(flow), 10);
    await flow.send("clear", { page: "*" });
    assert.equal(shown(flow), 0);
  });

  it("rotate from the first of the given ones", async () => {
    const flow = await start({ rotateSeconds: 5, pages: "third, second" });
    assert.equal(shown(flow), 3);
    await pass(5);
    assert.equal(shown(flow), 2);
  });

  it("rotate from the first that was drawn on, if main never is", async () => {
    const flow = await startFlow([{ id: "page", rotateSeconds: 5 }, { id: "image" }]);
    await pass(0.001);
    await flow.send("image", { image: toPayload(filled(2, 1)), page: "second" });
    assert.equal(shown(flow), 2);
  });

  for (const [title, end] of Object.entries({
    "any page node ends it": (flow) => flow.send("other", { rotateSeconds: 0 }),
    "its node is deleted": (flow) => flow.deploy({ page: null }),
  })) {
    it(`stop rotating where they are when ${title}`, async () => {
      const flow = await start({ rotateSeconds: 5 });
      await pass(5);
      await end(flow);
      await pass(6);
      assert.equal(shown(flow), 2);
    });
  }

  it("go on rotating when another page node is deleted", async () => {
    const flow = await start({ rotateSeconds: 5 });
    await flow.deploy({ other: null });
    await pass(5);
    assert.equal(shown(flow), 2);
  });

  it("lie unharmed under the test card until the next drawing, and through a reset", async () => {
    const flow = await start();
    await flow.send("control", "test");
    assert.ok(shown(flow) > 500);
    await flow.send("draw", [0, 0, 1]);
    assert.equal(shown(flow), 2);
    flow.module.powerCycle();
    await flow.send("control", "reset");
    assert.equal(shown(flow), 2);
  });
});
