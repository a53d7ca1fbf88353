const assert = require("node:assert/strict");
const { assertSamePicture, litCount, toPayload } = require("../support/art");
const { useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled } = require("../support/glass");

describe("pages", () => {
  const pass = useFakeClock();
  const PAGES = ["main", "second", "third"];
  const LONG = "A text that is far too long for its box";

  /** Each page has as many lit pixels as its place in PAGES, counted from 1. */
  async function start(pageNode = {}) {
    const flow = await startFlow([
      { id: "page", ...pageNode },
      ...["image", "control", "sleep", "clear", "draw"].map((id) => ({ id })),
      { id: "text", overflow: "scroll", width: 60 },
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

  it("are at most 64", async () => {
    const flow = await start();
    for (let page = PAGES.length; page < 64; page++) await flow.send("clear", { page });
    await assert.rejects(flow.send("clear", { page: "extra" }), /at most 64 pages.*"extra"/);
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

  describe("with a scrolling text", () => {
    async function glassAfter(steps) {
      const flow = await start();
      await flow.send("text", LONG);
      await steps(flow);
      return flow.glass();
    }
    const undisturbed = (seconds) => glassAfter(() => pass(seconds));

    it("keep its place when it comes again, also after a clear", async () => {
      const repeated = await glassAfter(async (flow) => {
        for (let times = 0; times < 6; times++) {
          await pass(0.502);
          await Promise.all([times % 2 && flow.send("clear", { height: 12 }), flow.send("text", LONG)]);
        }
      });
      assertSamePicture(repeated, await undisturbed(3.012));
      assert.notDeepEqual(repeated, await undisturbed(0));
    });

    for (const [title, node, away, back] of [
      ["hidden", "page", "second", "main"],
      ["asleep", "sleep", true, false],
    ]) {
      it(`stop it while ${title}`, async () => {
        const paused = await glassAfter(async (flow) => {
          await pass(2.01);
          await flow.send(node, away);
          await pass(7);
          await flow.send(node, back);
          await pass(1);
        });
        assertSamePicture(paused, await undisturbed(3.01));
      });
    }

    it("end it when something is drawn over it, and not for a frame around it", async () => {
      const flow = await start();
      await flow.send("text", { text: LONG, x: 2, y: 2, height: 10 });
      await flow.send("draw", { shape: "rectangle", x: 0, y: 0, width: 64, height: 14 });
      const framed = flow.glass();
      await pass(3);
      assert.notDeepEqual(flow.glass(), framed);
      await flow.send("draw", [5, 5, 1]);
      const ended = flow.glass();
      await pass(3);
      assertSamePicture(flow.glass(), ended);
    });
  });
});
