const assert = require("node:assert/strict");
const { testCard } = require("../../build/src/node-red/routes/test-card");
const { assertSamePicture, noise, toPayload } = require("../support/art");
const { useBoardFlow, WIRINGS } = require("../support/board-flow");
const { useFakeClock } = require("../support/clock");
const { eventually } = require("../support/eventually");
const { startFlow } = require("../support/flow");

const toPicture = (data) => ({ ...data, pixels: Buffer.from(data.pixels, "base64") });

describe("the dialog's test card on a module", () => {
  const getFlow = useBoardFlow({ skipDelays: true });

  for (const [deployed, unsaved] of [
    [
      { module: "sh1106-128x64", bus: "i2c", columnOffset: 0 },
      { rotation: 90, mirror: true, columnOffset: "" },
    ],
    [
      { module: "ssd1322-256x64", ...WIRINGS.spi, rotation: 270 },
      { rotation: 180, swapPairs: true },
    ],
  ]) {
    it(`shows on ${deployed.module} what a deploy of the unsaved settings would, and is not left behind`, async () => {
      const flow = getFlow();
      const reference = await flow.plugIn({ ...deployed, ...unsaved });
      await flow.send("control", "test");
      const expected = reference.glass();

      const probe = await flow.plugIn({ ...deployed, onStop: "keep" });
      await flow.testCard({ id: "display", settings: unsaved });
      await eventually(() => assertSamePicture(probe.glass(), expected));
      await flow.send("text", "Drawn meanwhile");
      assertSamePicture(probe.glass(), expected);
      await flow.stop();
      const left = probe.glass();
      assert.deepEqual(probe.faults(), []);

      const plain = await flow.plugIn(deployed);
      await flow.send("text", "Drawn meanwhile");
      // At the wrong offset, the last two columns show RAM that nothing has written.
      const written = ({ width, pixels }) => Buffer.from(pixels.filter((_, at) => at % width < width - 2));
      assert.ok(written(left).equals(written(plain.glass())));
    });
  }
});

describe("the dialog's test card", () => {
  const pass = useFakeClock();

  it("gives way to the page and the deployed settings after ten seconds", async () => {
    const flow = await startFlow([{ id: "image" }]);
    const frame = noise({ width: 128, height: 64, levels: 2 });
    await Promise.all([flow.send("image", toPayload(frame)), pass(1)]);
    const { picture } = testCard({ id: "display", settings: { rotation: 90 } });
    await pass(9);
    assertSamePicture(flow.display.view(), toPicture(picture));
    await pass(2);
    assertSamePicture(flow.glass(), frame);
  });

  it("stays off a display that is deployed with other wiring", async () => {
    await startFlow([{ id: "image" }]);
    for (const bus of ["i2c", "spi"])
      assert.equal(testCard({ id: "display", settings: { bus } }).status, undefined);
  });
});
