const assert = require("node:assert/strict");
const { Playback } = require("../../build/src/display/playback");
const { sharpOf } = require("../image/files");
const { assertSamePicture, litCount, toArt, toPayload } = require("../support/art");
const { useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled } = require("../support/glass");

const LONG = "A text that is far too long for its box";

describe("motion", () => {
  const pass = useFakeClock();

  /** The first columns of a scrolling text after some steps. */
  async function marqueeAfter(steps, text = LONG) {
    const flow = await startFlow([
      { id: "text", overflow: "scroll", width: 60 },
      { id: "label", type: "oled-text" },
      ...["page", "sleep", "clear", "draw", "image"].map((id) => ({ id })),
    ]);
    await pass(0.001);
    await flow.send("text", text);
    await steps(flow);
    return toArt(flow.glass(), { width: 30, height: 8 });
  }
  const undisturbed = (seconds, text) => marqueeAfter(() => pass(seconds), text);

  it("keeps its place when it comes again, also after a clear", async () => {
    const repeated = await marqueeAfter(async (flow) => {
      for (let times = 0; times < 6; times++) {
        await pass(0.502);
        await Promise.all([times % 2 && flow.send("clear", { height: 12 }), flow.send("text", LONG)]);
      }
    });
    assert.deepEqual(repeated, await undisturbed(3.012));
    assert.notDeepEqual(repeated, await undisturbed(0));
  });

  it("keeps its place when a number in it changes, and starts afresh for another text", async () => {
    const counting = async (flow) => {
      for (let second = 1; second <= 3; second++) {
        await pass(1.004);
        await flow.send("text", `${LONG}: ${second * 50}`);
      }
    };
    assert.deepEqual(await marqueeAfter(counting, `${LONG}: 0`), await undisturbed(3.012));
    const other = "Something else entirely, just as wide";
    const replaced = await marqueeAfter((flow) => pass(3).then(() => flow.send("text", other)));
    assert.deepEqual(replaced, await undisturbed(0, other));
  });

  for (const [title, node, away, back] of [
    ["hidden", "page", "second", "main"],
    ["asleep", "sleep", true, false],
  ]) {
    it(`stops while ${title}`, async () => {
      const paused = await marqueeAfter(async (flow) => {
        await pass(2.01);
        await flow.send(node, away);
        await pass(7);
        await flow.send(node, back);
        await pass(1);
      });
      assert.deepEqual(paused, await undisturbed(3.01));
    });
  }

  for (const [title, node, payload] of [
    ["a text just below it", "label", { text: "Below", y: 8 }],
    ["a shape on it", "draw", [50, 5, 1]],
    ["a picture on a part of it", "image", { image: toPayload(filled(20, 20)), x: 40, y: 0 }],
  ]) {
    it(`goes on with ${title}`, async () => {
      const overlapped = await marqueeAfter((flow) => flow.send(node, payload).then(() => pass(3.01)));
      assert.deepEqual(overlapped, await undisturbed(3.01));
    });
  }

  it("ends when a clear touches it", async () => {
    const cleared = await marqueeAfter(async (flow) => {
      await pass(2.01);
      await flow.send("clear", { x: 59 });
      await pass(3);
    });
    assert.deepEqual(cleared, await undisturbed(2.01));
  });

  it("ends when a picture covers it, or its node is deleted", async () => {
    const cover = (image) => ({ image, x: 0, y: 0 });
    for (const end of [
      (flow) =>
        flow
          .send("image", cover(toPayload(filled(60, 20))))
          .then(() => flow.send("image", cover(toPayload(filled(1, 1, 0))))),
      (flow) => flow.deploy({ text: null }),
    ]) {
      await marqueeAfter(async (flow) => {
        await end(flow);
        await pass(0.1);
        const { revision } = flow.display.report;
        await pass(3);
        assert.deepEqual([litCount(flow.glass()), flow.display.report.revision], [0, revision]);
      });
    }
  });

  it("of a GIF goes on beneath a clock", async () => {
    const gif = await sharpOf("#.. ... ...", ".#. ... ...")
      .gif({ delay: [100, 100] })
      .toBuffer();
    const flow = await startFlow([
      { id: "image", x: 0, y: 0 },
      { id: "text", y: 1 },
    ]);
    await pass(0.001);
    await flow.send("image", gif);
    await flow.send("text", "12:00");
    const first = flow.glass();
    await pass(0.11);
    assert.deepEqual(toArt(flow.glass(), { width: 3, height: 1 }), [".#."]);
    await pass(0.1);
    assertSamePicture(flow.glass(), first);
  });

  it("makes up for a short delay, and skips nothing after a long one", () => {
    const box = { x: 0, y: 0, width: 1, height: 1 };
    const frame = (step) => ({ sprites: [{ box, pixels: Uint8Array.of(step) }] });
    const stepAfter = (ms) => {
      const playback = Playback.start({ box, duration: () => 10, frame }, box);
      playback.pass(ms);
      return playback.patches[0].sprite.pixels[0];
    };
    assert.deepEqual([9, 10, 105, 1000].map(stepAfter), [0, 1, 10, 1]);
  });
});
