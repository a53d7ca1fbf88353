const assert = require("node:assert/strict");
const { assertSamePicture, litCount } = require("../support/art");
const { nowUs, requireBoard } = require("../support/board");
const { ALL_NODES, BoardFlow, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { eventually, sleep } = require("../support/eventually");
const { inverse } = require("../support/glass");

const GREY_SPI = { module: "WEN025664BWAP3N00000", ...WIRINGS.spi };

describe("faults on the board", () => {
  const getFlow = useBoardFlow({ skipDelays: true });

  it("a module that is absent at deploy is named once, and gets the newest state when it is plugged in", async () => {
    const flow = getFlow();
    flow.board.set("unplugged", true);
    const probe = await flow.plugIn({ bus: "i2c" });
    probe.module.powerCycle();
    await flow.status("red", /no answer at 0x3C on \/dev\/i2c-1/);
    await flow.sendNoise(probe, 1);
    const frame = await flow.sendNoise(probe, 2);
    await flow.send("contrast", 77);
    await flow.send("control", "invert");
    await sleep(900);

    flow.board.set("unplugged", false);
    await flow.status("green");
    assertSamePicture(probe.glass(), inverse(frame));
    assert.equal(probe.module.contrast, 77);
    assert.deepEqual(probe.faults(), []);
    const { log, errors } = await flow.seen();
    assert.deepEqual(log, [
      "no answer at 0x3C on /dev/i2c-1: check the wiring, the supply and the address",
      "The display is back online",
    ]);
    assert.deepEqual(errors, [log[0]]);
  });

  for (const [fault, settings] of [
    ["unplugged", { bus: "i2c" }],
    ["spi-error", { ...GREY_SPI, vccPin: 23 }],
  ]) {
    it(`${fault}: a display that was put to sleep meanwhile comes back asleep`, async () => {
      const flow = getFlow();
      const probe = await flow.plugIn(settings);
      await flow.assertShowsNoise(probe, 1);
      flow.board.set(fault, true);
      const frame = await flow.sendNoise(probe, 2);
      await flow.status("red", /\/dev\//);
      await flow.send("sleep", true);
      flow.board.set(fault, false);
      await flow.status("grey", /asleep/);
      assert.equal(probe.module.on, false);
      await flow.send("sleep", false);
      assertSamePicture(probe.glass(), frame);
    });
  }

  for (const settings of [
    { bus: "i2c" },
    { bus: "i2c", module: "sh1122-256x64" },
    GREY_SPI,
    { module: "ssd1362-256x64", ...WIRINGS.spi3 },
  ]) {
    it(`one write in twenty fails on ${settings.module ?? "ssd1306"}, ${settings.bus}`, async () => {
      const flow = getFlow();
      flow.board.set("flaky", true);
      const probe = await flow.plugIn(settings);
      for (let seed = 1; seed <= 25; seed++) {
        await flow.send("contrast", seed);
        await flow.assertShowsNoise(probe, seed);
        assert.equal(probe.module.contrast, seed);
      }
      assert.deepEqual((await flow.seen()).log, []);
    });
  }

  it("the wire falls quiet after failed writes", async () => {
    const flow = getFlow();
    flow.board.set("flaky", true);
    const probe = await flow.plugIn({ bus: "i2c", module: "sh1122-256x64" });
    for (const seed of [1, 2, 3]) await flow.assertShowsNoise(probe, seed);
    await eventually(async () => {
      const since = nowUs();
      await sleep(1200);
      assert.equal(probe.traffic(since).transfers, 0);
    });
  });

  for (const settings of [{ ...WIRINGS.spi, module: "HP12832-00-TSWG15P087-A" }, GREY_SPI]) {
    it(`the refresh revives ${settings.module} after a power cut, and does not blink otherwise`, async () => {
      const flow = getFlow();
      const probe = await flow.plugIn({ ...settings, refreshSeconds: 0.15 });
      const frame = await flow.assertShowsNoise(probe, 1);
      await flow.send("contrast", "night");
      const stateOf = ({ module }) => [
        module.contrast,
        ...[0xd9, 0xdb, 0xbb, 0xbe].map((opcode) => module.argumentsOf(opcode)),
      ];
      const night = stateOf(probe);
      const since = nowUs();
      probe.onTransfer = () => {
        assertSamePicture(probe.glass(), frame);
        assert.deepEqual(stateOf(probe), night);
      };
      await sleep(400);
      assert.ok(probe.traffic(since).bytes > 512);
      probe.onTransfer = undefined;

      flow.board.powerCut();
      await eventually(() => assertSamePicture(probe.glass(), frame));
      await eventually(() => assert.deepEqual(stateOf(probe), night));
    });
  }

  it("a transfer that hangs lets done return, piles nothing up, survives a redeploy and recovers", async () => {
    const flow = getFlow();
    const probe = await flow.plugIn({ bus: "i2c" });
    await flow.assertShowsNoise(probe, 1);
    flow.board.set("stalled", true);
    await Promise.all([2, 3, 4, 5, 6, 7].map((seed) => flow.sendNoise(probe, seed)));
    await flow.status("red", /\/dev\/i2c-1 hangs/);
    for (let redeploys = 0; redeploys < 4; redeploys++) {
      await flow.start(ALL_NODES, { bus: "i2c" });
      await flow.status("red", /hangs/);
    }
    // Decoding needs one of libuv's four threads.
    await flow.send(
      "image",
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#fff"/></svg>',
    );
    flow.board.set("stalled", false);
    await flow.status("green");
    assert.equal(litCount(probe.glass()), 81);
    await flow.stop();
    assert.deepEqual(flow.board.openDevices(), []);
  });

  const OBSTACLES = {
    "no I2C device": [
      { bus: "i2c", i2cBus: 7 },
      () => {},
      (board) => board.addDevice("i2c-7"),
      /\/dev\/i2c-7 not found: enable I2C/,
    ],
    "no SPI device": [
      { ...WIRINGS.spi, spiBus: 1 },
      () => {},
      (board) => board.addDevice("spidev1.0"),
      /\/dev\/spidev1.0 not found: enable SPI/,
    ],
    "no permission for I2C": [
      { bus: "i2c" },
      (board) => board.set("denied", true),
      (board) => board.set("denied", false),
      /no permission for \/dev\/i2c-1: .*group.*--group-add/,
    ],
    "no permission for GPIO": [
      WIRINGS.spi,
      (board) => board.set("denied", true),
      (board) => board.set("denied", false),
      /no permission for \/dev\/gpiochip0: .*group.*--group-add/,
    ],
    "a busy line": [
      WIRINGS.spi,
      (board) => board.holdLine(25, "fan-control"),
      (board) => board.releaseLine(25),
      /GPIO 25 is held by fan-control/,
    ],
    "a wrong address": [
      { bus: "i2c", i2cAddress: "3e" },
      () => {},
      (board) => board.addAddress(0x3e),
      /no answer at 0x3E.*check the wiring/,
    ],
  };
  for (const [title, [settings, cause, cure, message]] of Object.entries(OBSTACLES)) {
    it(`${title}: the message names the cure, which needs no redeploy`, async () => {
      const flow = getFlow();
      cause(flow.board);
      const probe = await flow.plugIn(settings);
      const frame = await flow.sendNoise(probe, 1);
      await flow.status("red");
      assert.match((await flow.seen()).log.join("\n"), message);
      cure(flow.board);
      await flow.status("green");
      assertSamePicture(probe.glass(), frame);
    });
  }

  it("an adapter with only SMBus calls gets blocks of 32 bytes", async () => {
    const flow = getFlow();
    flow.board.set("smbus-only", true);
    await flow.assertShowsNoise(await flow.plugIn({ bus: "i2c", muxAddress: "0x70", muxChannel: 2 }), 1);
  });
});

describe("a board with", () => {
  let flow;
  before(function () {
    requireBoard(this);
  });
  afterEach(() => flow.close());

  async function assertAllBusesWork(buses) {
    for (const bus of buses) {
      const probe = await flow.plugIn({ module: "ssd1362-256x64", ...WIRINGS[bus] });
      await flow.assertShowsNoise(probe, 1);
      await flow.stop();
      assert.deepEqual(probe.faults(), []);
      assert.deepEqual(flow.board.openDevices(), []);
    }
  }

  it("neither i2c-bus nor spi-device, and a small SPI buffer, works through koffi", async () => {
    flow = new BoardFlow({ broken: ["i2c-bus", "spi-device", "ioctl"], skipDelays: true, spiBufsiz: 1000 });
    await assertAllBusesWork(["i2c", "spi", "spi3"]);
    flow.board.set("smbus-only", true);
    const probe = await flow.plugIn({ bus: "i2c", muxAddress: "0x70", muxChannel: 1 });
    await flow.assertShowsNoise(probe, 2);
    assert.equal(probe.traffic().mainThreadTransfers, 0);
  });

  it("no koffi, as on a Pi Zero, works through the ioctl package", async () => {
    flow = new BoardFlow({ broken: ["koffi"], skipDelays: true });
    await assertAllBusesWork(["spi", "8080"]);
  });

  it("no native code says how to repair it, and still runs virtual displays", async () => {
    flow = new BoardFlow({ broken: ["i2c-bus", "spi-device", "koffi", "ioctl"] });
    await flow.start(ALL_NODES, { bus: "i2c" });
    await flow.status("red", /i2c-bus not usable, run npm rebuild/);
    await flow.start(ALL_NODES, {});
    await flow.send("text", "still here");
    await flow.status("green", /virtual/);
  });
});
