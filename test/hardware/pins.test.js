const assert = require("node:assert/strict");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");

const SECOND = [...ALL_NODES, { id: "image2", type: "oled-image", display: "second" }];

describe("GPIO pins", () => {
  const getFlow = useBoardFlow({ skipDelays: true });
  afterEach(() => {
    const { board } = getFlow();
    for (const name of ["gpiochip1", "gpiochip2", "gpiochip4", "spidev1.0"]) board.removeDevice(name);
    for (const name of ["gpiochip0", "i2c-1"]) board.addDevice(name);
  });

  const REFUSED = [
    [{ bus: "i2c", resetPin: 3 }, /GPIO 3 is SCL of I2C bus 1/],
    [{ ...WIRINGS.spi, dcPin: 10 }, /GPIO 10 is MOSI of SPI bus 0/],
    [{ ...WIRINGS.spi, vccPin: 2 }, /GPIO 2 is SDA of I2C bus 1/],
    [{ ...WIRINGS[8080], strobePin: "gpiochip0:11" }, /GPIO 11 is SCLK of SPI bus 0/],
    [{ ...WIRINGS.spi, spiBus: 1, dcPin: 20 }, /GPIO 20 is MOSI of SPI bus 1/],
    [{ ...WIRINGS.spi, csPin: 7 }, /GPIO 7 is CE1, leave csPin empty/],
    [{ ...WIRINGS.spi, dcPin: 8 }, /GPIO 8 is held by spi0 CS0/],
    [{ ...WIRINGS.spi, resetPin: "gpiochip0:24" }, /GPIO 24 \(resetPin\) is already a dcPin/],
    [{ ...WIRINGS.spi, dcPin: "nonesuch:24" }, /GPIO chip nonesuch not found/],
    [{ ...WIRINGS.spi, dcPin: "gpiochip0:x" }, /dcPin must be a whole number/],
  ];
  for (const [settings, status] of REFUSED) {
    it(`are refused with "${status.source}"`, async () => {
      const probe = await getFlow().plugIn(settings);
      await getFlow().status("red", status);
      assert.equal(probe.traffic().transfers, 0);
    });
  }

  it("may be MISO, those of a bus that is not enabled, or any line of another board", async () => {
    const flow = getFlow();
    await flow.assertShowsNoise(await flow.plugIn({ ...WIRINGS.spi, dcPin: 9 }), 1);
    flow.board.removeDevice("i2c-1");
    await flow.assertShowsNoise(await flow.plugIn({ ...WIRINGS.spi, dcPin: 2, resetPin: 3 }), 2);
    flow.board.addDevice("gpiochip0", "1c20800.pinctrl");
    await flow.assertShowsNoise(await flow.plugIn({ ...WIRINGS.spi, dcPin: 10, csPin: 8 }), 3);
  });

  it("are never on one of a Pi 5's internal chips by default", async () => {
    const flow = getFlow();
    flow.board.addDevice("gpiochip0", "gpio-brcmstb@107d508500");
    const probe = flow.board.attach({ bus: "spi", dcPin: "gpiochip2:24", resetPin: "gpiochip2:25" });
    await flow.start(ALL_NODES, WIRINGS.spi);
    await flow.status("red", /GPIO chip of the header not found/);
    assert.deepEqual(flow.board.openDevices(), []);
    flow.board.addDevice("gpiochip2", "pinctrl-rp1");
    await flow.status("green");
    await flow.assertShowsNoise(probe, 1);
  });

  it("may name their own chip, by name or label, and wait for an expander off the main thread", async () => {
    const flow = getFlow();
    flow.board.addDevice("gpiochip1", "pca9555");
    flow.board.addDevice("gpiochip2", "INT34C5:00");
    const settings = { bus: "spi", dcPin: "gpiochip1:24", resetPin: 24, vccPin: "gpiochip2:24" };
    const probe = flow.board.attach(settings);
    await flow.start(ALL_NODES, { ...settings, vccPin: "INT34C5:00:24" });
    await flow.assertShowsNoise(probe, 1);
    const lines = [0, 1, 2].map((chip) => `gpiochip${chip} line 24`);
    assert.deepEqual(flow.board.openDevices(), [...lines, "spidev0.0"]);

    await flow.start(ALL_NODES, { ...WIRINGS[8080], strobePin: "gpiochip1:0" });
    await flow.status("red", /several GPIO chips/);
  });

  for (const gpioChip of ["gpiochip0", "4", "pinctrl-bcm2711"]) {
    it(`clash between two displays when only one calls its chip ${gpioChip}`, async () => {
      const flow = getFlow();
      flow.board.linkDevice("gpiochip4", "gpiochip0");
      const probe = flow.board.attach(WIRINGS.spi);
      await flow.start(SECOND, WIRINGS.spi, { id: "second", bus: "spi", spiDevice: 1, dcPin: 25, gpioChip });
      await assert.rejects(flow.sendNoise(probe, 1, "image2"), /GPIO 25 \(dcPin\) is already the resetPin/);
      await flow.assertShowsNoise(probe, 2);
    });
  }

  it("are not shared for two purposes when the chip could not be read at the deploy", async () => {
    const flow = getFlow();
    flow.board.set("denied", true);
    const second = { id: "second", bus: "spi", spiDevice: 1, dcPin: 25, gpioChip: "gpiochip0" };
    await flow.start(SECOND, WIRINGS.spi, second);
    await flow.status("red", /no permission/);
    flow.board.set("denied", false);
    await flow.logs(/GPIO 25 \(\w+\) is already a \w+Pin/);
  });

  it("are offered by their chips' labels, where those tell the chips apart", async () => {
    const flow = getFlow();
    flow.board.addDevice("gpiochip0", "pinctrl-rp1");
    flow.board.linkDevice("gpiochip4", "gpiochip0");
    flow.board.addDevice("gpiochip1", "gpio-brcmstb@107d508500");
    const { gpio, gpioChoices } = await flow.boardDevices();
    assert.deepEqual([gpio, gpioChoices], [["gpiochip0", "gpiochip1", "gpiochip4"], ["pinctrl-rp1"]]);
    for (const name of ["gpiochip1", "gpiochip2"]) flow.board.addDevice(name, "pca9555");
    assert.deepEqual((await flow.boardDevices()).gpioChoices, ["pinctrl-rp1", "gpiochip1", "gpiochip2"]);
  });
});
