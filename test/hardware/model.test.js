const assert = require("node:assert/strict");
const fc = require("fast-check");
const { assertSamePicture, noise, toPayload } = require("../support/art");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { eventually, sleep } = require("../support/eventually");
const { filled, inverse, patched } = require("../support/glass");

const DISPLAYS = [
  { module: "ssd1306-128x64", bus: "i2c", width: 128, height: 64 },
  { module: "sh1106-128x64", bus: "i2c", resetPin: 25, width: 128, height: 64 },
  { module: "ssd1322-256x64", ...WIRINGS.spi, width: 256, height: 64 },
];

const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant("draw"), x: fc.nat(120), y: fc.nat(60), seed: fc.nat() }),
  },
  fc.record({ kind: fc.constant("contrast"), level: fc.nat(255) }),
  fc.record({ kind: fc.constantFrom("sleep", "invert"), on: fc.boolean() }),
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constant("fault"),
      name: fc.constantFrom("unplugged", "flaky", "spi-error", "denied"),
      on: fc.boolean(),
    }),
  },
  fc.record({ kind: fc.constantFrom("redeploy", "power cut", "reset") }),
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("wait"), ms: fc.nat(12) }) },
);

describe("random drawings, sleep, contrast, faults and redeploys", function () {
  this.timeout(60_000);
  const getFlow = useBoardFlow({ skipDelays: true });

  it("end with the expected picture on the glass, and every done called once", async () => {
    const flow = getFlow();
    const property = fc.asyncProperty(
      fc.constantFrom(...DISPLAYS),
      fc.constantFrom("off", "keep"),
      fc.array(step, { minLength: 30, maxLength: 50 }),
      async (display, onStop, steps) => {
        const settings = { ...display, onStop, contrast: 100, refreshSeconds: 0.2 };
        const probe = await flow.plugIn(settings);
        const fresh = () => ({
          picture: filled(display.width, display.height, 0),
          contrast: 100,
          asleep: false,
          inverted: false,
        });
        let model = fresh();
        const send = (id, payload) => flow.post(id, payload);
        const actions = {
          draw({ x, y, seed }) {
            const patch = noise({ width: 17, height: 9, levels: 2 }, seed);
            model.picture = patched(model.picture, patch, x, y);
            return send("image", { image: toPayload(patch), x, y, fit: "none" });
          },
          contrast: ({ level }) => send("contrast", (model.contrast = level)),
          sleep: ({ on }) => send("sleep", (model.asleep = on)),
          invert({ on }) {
            model.inverted = on;
            return send("control", on ? "invert" : "normal");
          },
          reset: () => send("control", "reset"),
          fault: ({ name, on }) => flow.board.set(name, on),
          "power cut": () => flow.board.powerCut(),
          wait: ({ ms }) => sleep(ms),
          async redeploy() {
            await flow.start(ALL_NODES, settings);
            const { contrast, asleep } = model;
            model = { ...fresh(), ...(onStop === "keep" && { contrast, asleep }) };
          },
        };
        for (const next of steps) await actions[next.kind](next);
        await actions.draw({ x: 1, y: 1, seed: 1 });
        flow.board.clearSwitches();

        if (model.asleep) await eventually(() => assert.equal(probe.module.on, false));
        await send("sleep", false);
        await eventually(async () => {
          assertSamePicture(probe.glass(), model.inverted ? inverse(model.picture) : model.picture);
          assert.equal(probe.module.contrast, model.contrast);
          assert.deepEqual(new Set(await flow.doneCounts()), new Set([1]));
        });
        await flow.stop();
        assert.deepEqual(flow.board.openDevices(), []);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.MODEL_RUNS ?? 12), endOnFailure: true });
  });
});
