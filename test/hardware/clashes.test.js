const assert = require("node:assert/strict");
const { useBoardFlow } = require("../support/board-flow");

describe("two displays on one module", () => {
  const getFlow = useBoardFlow({ skipDelays: true });
  const I2C = { bus: "i2c" };
  const imageOn = (display) => ({ id: `on ${display}`, type: "oled-image", display });

  async function deploy(...nodes) {
    const flow = getFlow();
    const probe = flow.board.attach(I2C);
    await flow.start(nodes, { ...I2C, name: "first" }, { ...I2C, id: "second" });
    return { flow, probe };
  }

  it("run the one that is used, and log nothing", async () => {
    const { flow, probe } = await deploy(imageOn("second"));
    await flow.assertShowsNoise(probe, 1, "on second");
    assert.deepEqual([(await flow.seen()).log, probe.faults()], [[], []]);
  });

  it("change places when a partial deploy moves the nodes", async () => {
    const { flow, probe } = await deploy(imageOn("display"));
    await flow.assertShowsNoise(probe, 1, "on display");
    await flow.deploy({ "on display": { display: "second" } });
    await flow.assertShowsNoise(probe, 2, "on display");
    assert.deepEqual([(await flow.seen()).log, probe.faults()], [[], []]);
  });

  for (const [title, change] of Object.entries({
    "loses its nodes": { "on display": null },
    "is deleted": { "on display": null, display: null },
    "becomes virtual": { display: { bus: "virtual" } },
  })) {
    it(`start the refused one as soon as the other ${title}`, async () => {
      const { flow, probe } = await deploy(imageOn("display"), imageOn("second"));
      await assert.rejects(flow.sendNoise(probe, 1, "on second"), /already used by the display "first"/);
      await flow.deploy(change);
      await flow.assertShowsNoise(probe, 2, "on second");
      assert.deepEqual(probe.faults(), []);
    });
  }
});
