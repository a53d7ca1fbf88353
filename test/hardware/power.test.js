const assert = require("node:assert/strict");
const { emulateModule } = require("../../build/src/emulator");
const { assertSamePicture, litCount } = require("../support/art");
const { nowUs } = require("../support/board");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { sleep } = require("../support/eventually");

const HP = { module: "HP12832-00-TSWG15P087-A", ...WIRINGS.spi };
const VGM = { module: "VGM256064A6W01", ...WIRINGS.spi };
const WEN = { module: "WEN025664BWAP3N00000", ...WIRINGS.spi };
const SOG = { module: "SOG12832B2_P091", bus: "i2c", resetPin: 25 };

const hex = (bytes) => Buffer.from(bytes).toString("hex").toUpperCase();

function nameOf(event) {
  if (event.type === "command") return hex([event.opcode, ...event.args]);
  return event.type === "pin" ? `${event.pin}=${event.level}` : event.type;
}

/** Asserts that the steps happen in this order. A number between two is the least time between them, in ms. */
function assertOrder(events, steps) {
  let at = -1;
  let least = 0;
  for (const step of steps) {
    if (typeof step === "number") {
      least = step;
      continue;
    }
    const next = events.findIndex((event, index) => index > at && nameOf(event) === step);
    assert.ok(next >= 0, `no ${step} where it belongs, in ${events.map(nameOf).join(" ")}`);
    if (least)
      assert.ok(
        events[next].us - events[at].endUs >= least * 1000,
        `${step} comes less than ${least} ms late`,
      );
    [at, least] = [next, 0];
  }
}

describe("power sequences", () => {
  const getFlow = useBoardFlow();

  const SEQUENCES = {
    "VGM256064A6W01 with a switched supply": {
      settings: { ...VGM, vccPin: 23 },
      values: "81B0 A0C1 A100 A200 A30040 A4 A83F AB01 AD8E B182 B3A0 B604 B9 BC1F BD01 BE02",
      up: ["resetPin=0", 0.1, "resetPin=1", 50, "FD12", "AE", "data", "vccPin=1", 100, "AF"],
      wake: ["vccPin=1", 100, "AF"],
      down: ["AE", "vccPin=0"],
    },
    "HP12832 on its pump": {
      settings: { ...HP, vccPin: 23 },
      values: "40 817F AD00 A0 A4 A6 A81F C0 D300 DA12 D580 D922 DB30",
      up: ["resetPin=0", 100, "resetPin=1", 100, "AE", "data", "vccPin=1", 100, "8D15", 100, "AF"],
      wake: ["vccPin=1", 100, "8D15", 100, "AF"],
      down: ["AE", "8D10", 100, "vccPin=0"],
    },
    "HP12832 with an outside supply": {
      settings: { ...HP, vcc: "external", vccPin: 23 },
      values: "8D10",
      up: ["resetPin=1", "AE", "8D10", "data", "vccPin=1", 100, "AF"],
      wake: ["vccPin=1", 100, "AF"],
      down: ["AE", "vccPin=0"],
    },
    SOG12832B2_P091: {
      settings: { ...SOG, vccPin: 23 },
      values: "40 818F A1 A6 A81F C8 D300 D580 D91F DA02 DB40 8D10",
      up: ["resetPin=0", "resetPin=1", "AE", "data", "vccPin=1", 100, "AF"],
      wake: ["vccPin=1", 100, "AF"],
      down: ["AE", "vccPin=0"],
    },
    "WEN025664 with an outside VDD": {
      settings: { ...WEN, vddRegulator: "external" },
      values: "B4A2B5 A01411 CA3F D18220 C17D C70F B341 B174 BB1F BE07 B60F B9 AB00 A100 A200 A6",
      up: ["resetPin=0", 0.1, "resetPin=1", 300, "FD12", "AE", "data", "AF"],
      wake: ["AF"],
      down: ["AE"],
    },
  };

  for (const [title, { settings, values, up, wake, down }] of Object.entries(SEQUENCES)) {
    it(`follow the datasheet for ${title}`, async () => {
      const flow = getFlow();
      const probe = await flow.plugIn(settings);
      const during = async (action) => {
        const since = nowUs();
        await action();
        return probe.events(since);
      };
      const frame = await flow.assertShowsNoise(probe, 1);
      assertOrder(probe.events(), up);
      const sent = probe.events().map(nameOf);
      assert.deepEqual(
        values.split(" ").filter((command) => !sent.includes(command)),
        [],
      );

      assertOrder(await during(() => flow.send("sleep", "sleep")), down);
      assertOrder(await during(() => flow.send("sleep", "wake")), wake);
      assertSamePicture(probe.glass(), frame);
      const stop = await during(() => flow.stop());
      assertOrder(stop, down);
      assert.ok(
        nowUs() - stop.findLast((event) => nameOf(event) === down.at(-1)).us >= 100_000,
        "time to discharge",
      );
      assert.deepEqual(probe.faults(), []);
    });
  }

  it("set up a module that another program left scrolling, zoomed and in the middle of a command", async () => {
    const flow = getFlow();
    const used = emulateModule("ssd1306-128x64");
    used.receive(
      false,
      Buffer.from("2001211020220203" + "55d310a81fa5a7d601" + "2600000007" + "00ff2f" + "81", "hex"),
    );
    const probe = await flow.plugIn({ bus: "i2c" }, used);
    await flow.assertShowsNoise(probe, 2);
    assert.deepEqual(probe.faults(), []);
  });

  it("end in order, with nothing left open, at whatever moment the flow stops", async () => {
    const flow = getFlow();
    await flow.plugIn(VGM);
    await flow.stop();
    const before = await flow.resources();
    for (const ms of [0, 5, 40, 110, 260]) {
      const probe = await flow.plugIn({ ...VGM, vccPin: 23 });
      await sleep(ms);
      await flow.stop();
      assert.equal(probe.module.on, false);
      assert.equal(probe.events().findLast((event) => event.pin === "vccPin")?.level ?? 0, 0);
      assert.deepEqual(probe.faults(), []);
      assert.deepEqual(flow.board.openDevices(), []);
      assert.deepEqual(await flow.resources(), before);
    }
  });

  for (const wiring of [{ ...HP, vccPin: 23 }, { bus: "i2c" }]) {
    it(`keep the picture through a redeploy on ${wiring.bus}, with no reset and no blank`, async () => {
      const flow = getFlow();
      const settings = { ...wiring, onStop: "keep" };
      const probe = await flow.plugIn(settings);
      const old = await flow.assertShowsNoise(probe, 3);
      const since = nowUs();
      let darkest = Infinity;
      probe.onTransfer = () => (darkest = Math.min(darkest, litCount(probe.glass())));
      await flow.stop();
      assert.deepEqual(flow.board.openDevices(), []);
      await flow.start(ALL_NODES, settings);
      await flow.status("green");
      assertSamePicture(probe.glass(), old);
      await flow.assertShowsNoise(probe, 4);
      assert.ok(darkest > old.pixels.length / 3);
      assert.deepEqual(
        probe
          .events(since)
          .map(nameOf)
          .filter((name) => /^(AE|8D10|(reset|vcc)Pin=0)$/.test(name)),
        [],
      );
      assert.deepEqual(probe.faults(), []);

      await flow.start(ALL_NODES, wiring);
      await flow.status("green");
      await flow.stop();
      assert.equal(probe.module.on, false);
    });
  }
});
