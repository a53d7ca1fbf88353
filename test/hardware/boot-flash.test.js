const assert = require("node:assert/strict");
const { useBoardFlow, WIRINGS } = require("../support/board-flow");

const PI_5 = ["raspberrypi,5-model-b", "brcm,bcm2712"];

describe("SPI bus 10", () => {
  const getFlow = useBoardFlow({ skipDelays: true });

  function makeBoard({ compatible = [], label }) {
    const flow = getFlow();
    flow.board.addDevice("spidev10.0");
    flow.board.setCompatible(...compatible);
    if (label) flow.board.addDevice("gpiochip0", label);
    else flow.board.removeDevice("gpiochip0");
    return flow;
  }
  const isOffered = async (flow) => (await flow.boardDevices()).spi.some(({ bus }) => bus === 10);

  for (const [title, board] of Object.entries({
    "a Pi 5": { compatible: PI_5, label: "pinctrl-rp1" },
    "a Pi 5 that shows only its GPIO chip": { label: "pinctrl-rp1" },
    "a Pi 5 that shows only its device tree": { compatible: PI_5 },
    "a board that shows only a USB adapter's GPIO chip": { label: "ftdi-cbus" },
    "a board that shows nothing": {},
  })) {
    it(`is never offered or written to on ${title}`, async () => {
      const flow = makeBoard(board);
      assert.equal(await isOffered(flow), false);
      for (const wiring of [{ bus: "spi3" }, ...(board.label ? [WIRINGS.spi] : [])]) {
        const probe = await flow.plugIn({ module: "ssd1322-256x64", ...wiring, spiBus: 10 });
        await flow.sendNoise(probe, 1);
        await flow.status("red", /boot flash/);
        assert.match((await flow.seen()).log.join(), /dtparam=spi=on/);
        assert.ok(!flow.board.openDevices().includes("spidev10.0"));
        await flow.stop();
        assert.equal(probe.traffic().transfers, 0);
      }
    });
  }

  for (const [title, board] of Object.entries({
    "a Pi 4 with no device tree to be seen": { label: "pinctrl-bcm2711" },
    "another maker's board": { compatible: ["radxa,rock-5b", "rockchip,rk3588"], label: "gpio0" },
  })) {
    it(`is a bus like any other on ${title}`, async () => {
      const flow = makeBoard(board);
      assert.equal(await isOffered(flow), true);
      await flow.assertShowsNoise(await flow.plugIn({ ...WIRINGS.spi, spiBus: 10 }), 1);
    });
  }
});
