const assert = require("node:assert/strict");
const { assertSamePicture } = require("../support/art");
const { useBoardFlow, WIRINGS } = require("../support/board-flow");
const { eventually } = require("../support/eventually");

describe("several modules on one board", () => {
  const getFlow = useBoardFlow();

  async function deploy(...displays) {
    const flow = getFlow();
    const probes = displays.map((settings) => flow.board.attach(settings));
    const idOf = (index) => (index ? `display${index}` : "display");
    const nodes = displays.flatMap((_, index) =>
      ["image", "control", "sleep"].map((kind) => ({
        id: `${kind}${index}`,
        type: `oled-${kind}`,
        display: idOf(index),
      })),
    );
    await flow.start(nodes, ...displays.map((settings, index) => ({ ...settings, id: idOf(index) })));
    return { flow, probes };
  }

  async function assertEachShowsItsOwn({ flow, probes }, seed = 1) {
    const frames = await Promise.all(
      probes.map((probe, index) => flow.sendNoise(probe, seed + index, `image${index}`)),
    );
    probes.forEach((probe, index) => assertSamePicture(probe.glass(), frames[index]));
    return frames;
  }

  const SHARED = { ...WIRINGS.spi, vccPin: 23 };
  const BOARDS = {
    "two addresses on one I2C bus": [
      { bus: "i2c" },
      { bus: "i2c", module: "sh1106-128x64", i2cAddress: "0x3D" },
    ],
    "one address behind two multiplexers": [
      { bus: "i2c", muxAddress: "0x70", muxChannel: 0 },
      { bus: "i2c", muxAddress: "0x70", muxChannel: 7, module: "ssd1327-128x128" },
      { bus: "i2c", muxAddress: "0x71", muxChannel: 0, module: "ssd1306-128x32" },
    ],
    "SPI modules that share D/C#, RES# and the supply": [
      { ...SHARED, module: "VGM256064A6W01" },
      { ...SHARED, module: "HP12832-00-TSWG15P087-A", spiDevice: 1 },
    ],
    "SPI modules with their own csPin": [17, 27, 22].map((csPin) => ({ ...WIRINGS.spi, csPin })),
    "parallel modules with their own csPin": [17, 27].map((csPin) => ({ ...WIRINGS[8080], csPin })),
  };

  for (const [title, displays] of Object.entries(BOARDS)) {
    it(`work as ${title}`, async () => {
      getFlow().board.addAddress(0x71);
      const board = await deploy(...displays);
      for (const seed of [1, 11, 21]) await assertEachShowsItsOwn(board, seed);
      await board.flow.stop();
      assert.deepEqual(
        board.probes.flatMap((probe) => probe.faults()),
        [],
      );
      assert.ok(board.probes.every((probe) => !probe.module.on));
      assert.deepEqual(board.flow.board.openDevices(), []);
    });
  }

  it("all come back after a reset for one, and keep the supply while one is awake", async () => {
    const board = await deploy(...BOARDS["SPI modules that share D/C#, RES# and the supply"]);
    const { flow, probes } = board;
    const frames = await assertEachShowsItsOwn(board);
    await flow.send("control0", "reset");
    await eventually(() => probes.forEach((probe, index) => assertSamePicture(probe.glass(), frames[index])));
    assert.equal(probes[1].events().filter(({ pin, level }) => pin === "resetPin" && level === 0).length, 2);

    await flow.send("sleep0", true);
    assertSamePicture(probes[1].glass(), frames[1]);
    await flow.send("sleep1", true);
    assert.equal(probes[1].events().findLast(({ pin }) => pin === "vccPin").level, 0);
    assert.deepEqual(
      probes.flatMap((probe) => probe.faults()),
      [],
    );
  });

  it("let no byte reach the wrong channel when writes fail", async () => {
    getFlow().board.addAddress(0x71);
    const board = await deploy(...BOARDS["one address behind two multiplexers"]);
    await assertEachShowsItsOwn(board);
    board.flow.board.set("flaky", true);
    for (let seed = 10; seed < 200; seed += 10) await assertEachShowsItsOwn(board, seed);
  });

  const CLASHES = [
    [
      { bus: "i2c" },
      { bus: "i2c", i2cAddress: "0x78" },
      /0x3C on I2C bus 1 is already used by the display "first"/,
    ],
    [{ bus: "i2c" }, { bus: "i2c", muxAddress: "0x70", muxChannel: 1 }, /already used/],
    [WIRINGS.spi, { ...WIRINGS.spi, csPin: 17 }, /spidev0.0 is already used.*give both a csPin/],
    [WIRINGS.spi, { bus: "spi", spiDevice: 1, dcPin: 25 }, /GPIO 25 \(dcPin\) is already the resetPin/],
  ];
  for (const [first, second, reason] of CLASHES) {
    it(`refuse the second of two that clash: ${reason.source}`, async () => {
      const { flow, probes } = await deploy({ ...first, name: "first" }, second);
      await assert.rejects(flow.sendNoise(probes[1], 1, "image1"), reason);
      await flow.assertShowsNoise(probes[0], 2, "image0");
      assert.equal((await flow.seen()).log.filter((line) => reason.test(line)).length, 1);
    });
  }
});
