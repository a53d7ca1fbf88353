const assert = require("node:assert/strict");
const { readSettings } = require("../../build/src/display/settings");
const { assertSamePicture, assertShows, noise, toPayload } = require("../support/art");
const { settle } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled, remap } = require("../support/glass");

const SPI = { bus: "spi", dcPin: 24 };
const PARALLEL = { bus: "8080", dcPin: 24, strobePin: 26, dataPins: "5,6,12,13,16,19,20,21" };

describe("a display's settings", () => {
  const REFUSED = [
    [{ module: "ssd1306-99x99" }, "module", /one of ssd1306-128x64/],
    [
      { module: "WEN025664BWAP3N00000", bus: "i2c" },
      "bus",
      /SSD1322\) has no I2C bus.*spi, spi3, 8080, 6800/,
    ],
    [{ module: "SOG12832B2_P091", ...SPI }, "bus", /has no 4-wire SPI/],
    [{ module: "SOG12832B2_P091", vcc: "internal" }, "vcc", /no pins for the charge pump.*ssd1306-128x32/],
    [{ module: "ssd1309-128x64", vcc: "internal" }, "vcc", /no charge pump/],
    [{ vddRegulator: "external" }, "vddRegulator", /no VDD regulator/],
    [{ module: "HP12832-00-TSWG15P087-A", ...SPI, spiHz: "10000000" }, "spiHz", /limit of 8333333 Hz/],
    [{ bus: "spi", dcPin: "" }, "dcPin", /D\/C#/],
    [{ ...SPI, resetPin: "24" }, "resetPin", /GPIO 24 is used twice/],
    [{ ...SPI, dcPin: 2.5 }, "dcPin", /whole number/],
    [{ ...PARALLEL, dataPins: "1,2,3" }, "dataPins", /eight GPIO lines/],
    [{ ...PARALLEL, dataPins: "1,2,3,4,5,6,7,1" }, "dataPins", /GPIO 1 is used twice/],
    [{ ...PARALLEL, strobePin: undefined }, "strobePin", /WR#/],
    [{ bus: "i2c", i2cAddress: "0x3G" }, "i2cAddress", /such as 0x3C/],
    [{ bus: "i2c", muxAddress: "0x70" }, "muxChannel", /needs both/],
    [{ rotation: 45 }, "rotation", /0, 90, 180, 270/],
    [{ module: "sh1106-128x64", columnOffset: 5 }, "columnOffset", /at most 4/],
    [
      { module: "custom", controller: "ssd1316", width: 128, height: 64, initCode: "AE" },
      "height",
      /at most 39/,
    ],
    [{ module: "custom", controller: "ssd1306", width: 128, height: 64 }, "initCode", /paste/],
  ];
  for (const [settings, field, message] of REFUSED) {
    it(`refuse ${JSON.stringify(settings)}`, () =>
      assert.throws(() => readSettings(settings), { field, message }));
  }

  it("are refused at deploy: logged once, red, caught, and the reason for every message", async () => {
    const flow = await startFlow([{ id: "text" }, { id: "clear" }], { bus: "spi" });
    await assert.rejects(flow.send("text", "x"), /dcPin is not set/);
    await settle();
    assert.equal(flow.log.length, 1);
    assert.match(flow.statuses.at(-1).text, /dcPin is not set/);
    assert.equal(flow.statuses.at(-1).fill, "red");
    assert.equal(flow.errors.length, 2);
  });

  it("leave a node with a bad setting or no display saying so, and the others working", async () => {
    const flow = await startFlow([
      { id: "text", align: "justified" },
      { id: "clear", display: "" },
      { id: "image" },
    ]);
    await assert.rejects(flow.send("text", "x"), /align must be one of left, center, right/);
    await assert.rejects(flow.send("clear", 0), /No display is chosen/);
    await flow.send("image", toPayload(filled(2, 2)));
    assertShows(flow.glass(), "## ##", { x: 63, y: 31 });
  });

  it("take an address as people write it", () => {
    const read = (i2cAddress) => readSettings({ bus: "i2c", i2cAddress }).wiring.i2cAddress;
    assert.deepEqual(
      new Set(["", "0x3C", "3c", " 0X3c ", "3Ch", "60", 60, "0x78", "78", 120].map(read)),
      new Set([0x3c]),
    );
    assert.deepEqual(new Set(["0x3D", "61", "0x7A", "7a"].map(read)), new Set([0x3d]));
  });

  it("take 8 MHz or the chip's limit, pin 0, and pass over fields of another bus", () => {
    assert.equal(readSettings({ ...SPI, dcPin: "0", i2cAddress: "junk" }).wiring.spiHz, 8e6);
    assert.equal(readSettings({ ...SPI, module: "sh1106-128x64" }).wiring.spiHz, 4e6);
  });

  it("give an SSD1306 that is fed from outside no pump and the shorter pre-charge", async () => {
    const flow = await startFlow([{ id: "clear" }], { vcc: "external" });
    await flow.send("clear", 0);
    assert.deepEqual(
      [0x8d, 0xd9].flatMap((opcode) => flow.module.argumentsOf(opcode)),
      [0x10, 0x22],
    );
    assert.deepEqual([...flow.module.faults], []);
  });

  const PLACED = {
    "columnOffset 0 on a glass that starts at 2": [
      { module: "sh1106-128x64", columnOffset: "0" },
      (x, y) => x < 126 && [x + 2, y],
    ],
    "a rowOffset, which wraps round": [{ rowOffset: 3 }, (x, y) => [x, (y + 61) % 64]],
    "a columnOffset inside an SSD1322's group of four": [
      { module: "ssd1322-256x64", columnOffset: 113 },
      (x, y) => x > 0 && [x - 1, y],
    ],
    swapPairs: [{ module: "VGM256064A6W01", swapPairs: true }, (x, y) => [x ^ 1, y]],
  };
  for (const [title, [settings, sourceOf]] of Object.entries(PLACED)) {
    it(`move the pixels for ${title}`, async () => {
      const flow = await startFlow([{ id: "image" }], settings);
      const frame = noise(flow.display.settings.screen);
      await flow.send("image", toPayload(frame));
      const glass = flow.glass();
      const expected = remap(glass.width, glass.height, (x, y) => {
        const source = sourceOf(x, y);
        return source ? frame.pixels[source[1] * frame.width + source[0]] : glass.pixels[y * glass.width + x];
      });
      assertSamePicture(glass, expected);
    });
  }
});
