const assert = require("node:assert/strict");
const { assertSamePicture, litCount } = require("../support/art");
const { nowUs } = require("../support/board");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { eventually, sleep } = require("../support/eventually");

const KEEP = { onStop: "keep", refreshSeconds: 0.05 };

describe("onStop: keep", () => {
  const getFlow = useBoardFlow({ skipDelays: true });

  async function leaveLit(settings) {
    const flow = getFlow();
    const probe = await flow.plugIn(settings);
    const frame = await flow.assertShowsNoise(probe, 1);
    await flow.stop();
    return { flow, probe, frame };
  }

  for (const wiring of [{ bus: "i2c", resetPin: 25 }, { ...WIRINGS.spi, vccPin: 23 }, WIRINGS[8080]]) {
    it(`leaves a module on ${wiring.bus} alone until the first drawing, after a redeploy and a restart`, async () => {
      const settings = { ...wiring, ...KEEP };
      const { flow, probe, frame } = await leaveLit(settings);
      const since = nowUs();
      const assertLeftAlone = async () => {
        await flow.status("green");
        await sleep(150);
        assert.deepEqual(probe.events(since), []);
        assertSamePicture(probe.glass(), frame);
      };
      await flow.start(ALL_NODES, settings);
      await assertLeftAlone();
      await flow.restart();
      await flow.start(ALL_NODES, settings);
      await flow.send("contrast", 33);
      await assertLeftAlone();
      await flow.assertShowsNoise(probe, 2);
      assert.equal(probe.module.contrast, 33);
    });
  }

  it("obeys a contrast and a sleep message that come before the first drawing of a redeploy", async () => {
    const settings = { bus: "i2c", ...KEEP };
    const { flow, probe, frame } = await leaveLit(settings);
    await flow.start(ALL_NODES, settings);
    await flow.send("contrast", 44);
    assert.equal(probe.module.contrast, 44);
    assertSamePicture(probe.glass(), frame);
    await flow.start(ALL_NODES, settings);
    await flow.send("sleep", true);
    assert.equal(probe.module.on, false);
    await flow.send("sleep", false);
  });

  it("has the picture for a module that sleeps through a redeploy", async () => {
    const flow = getFlow();
    const settings = { bus: "i2c", ...KEEP };
    const probe = await flow.plugIn(settings);
    const frame = await flow.assertShowsNoise(probe, 1);
    await flow.send("sleep", true);
    await flow.deploy({ display: { name: "renamed" } });
    await flow.status("grey", /asleep/);
    assert.equal(probe.module.on, false);
    await flow.send("sleep", false);
    assertSamePicture(probe.glass(), frame);
  });

  it("starts a module afresh whose RES# fell low while nobody held it", async () => {
    const settings = { ...WIRINGS.spi, onStop: "keep" };
    getFlow().board.set("mainline", true);
    const { flow, probe, frame } = await leaveLit(settings);
    assert.equal(litCount(probe.glass()), 0);
    await flow.start(ALL_NODES, settings);
    await eventually(() => assertSamePicture(probe.glass(), frame));
  });
});
