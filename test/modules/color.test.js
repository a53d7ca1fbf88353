// What colour modules have that the others lack, as the emulated chip receives it.
const assert = require("node:assert/strict");
const { dimCurrents } = require("../../build/src/controllers/color-currents");
const { readSettings } = require("../../build/src/display/settings");
const { emulateModule } = require("../../build/src/emulator");
const { assertSamePicture, fromPng, noise, toPayload } = require("../support/art");
const { eventually } = require("../support/eventually");
const { startFlow } = require("../support/flow");

const NODES = [{ id: "image" }, { id: "draw" }, { id: "contrast" }, { id: "control" }];
const [RED, GREEN, BLUE] = [0xf800, 0x07e0, 0x001f];
const bytesOf = (hex) => Uint8Array.from(hex.split(" "), (byte) => parseInt(byte, 16));

/** The three contrasts and the master current. */
function currentsOf(module) {
  const opcodes = module.argumentsOf(0xc1) ? [0xc1, 0xc7] : [0x81, 0x82, 0x83, 0x87];
  return opcodes.flatMap((opcode) => module.argumentsOf(opcode));
}

describe("a colour module", () => {
  for (const [module, full, night] of [
    ["ssd1331-96x64", [0x91, 0x50, 0x7d, 0x06], [4, 2, 3, 0]],
    ["ssd1351-128x128", [0xc8, 0x80, 0xc8, 0x0f], [13, 8, 13, 0]],
  ]) {
    it(`${module} starts at its white point, and keeps all three colours at night`, async () => {
      const flow = await startFlow(NODES, { module });
      await flow.send("draw", [0, 0]);
      assert.deepEqual(currentsOf(flow.module), full);
      await flow.send("contrast", "night");
      assert.deepEqual(currentsOf(flow.module), night);
      await flow.send("contrast", 255);
      assert.deepEqual(currentsOf(flow.module), full);
    });

    it(`${module} dims evenly, and keeps its balance`, () => {
      const [wanted, wantedMaster] = [full.slice(0, 3), full[3]];
      for (let brightness = 1; brightness <= 255; brightness++) {
        const { contrasts, masterCurrent } = dimCurrents(
          { contrasts: wanted, masterCurrent: wantedMaster },
          brightness,
        );
        const shares = contrasts.map(
          (contrast, i) => (contrast * (masterCurrent + 1)) / (wanted[i] * (wantedMaster + 1)),
        );
        const tolerance = brightness < 8 ? 0.15 : 0.05;
        assert.ok(Math.max(...shares) / Math.min(...shares) <= 1 + tolerance, `the balance at ${brightness}`);
        assert.ok(Math.abs((shares[0] * 255) / brightness - 1) <= tolerance, `the light at ${brightness}`);
      }
    });

    it(`${module} exchanges red and blue with swapColors`, async () => {
      const flow = await startFlow(NODES, { module, swapColors: true });
      await flow.send(
        "draw",
        ["red", "lime", "blue"].map((color, x) => [x, 0, color]),
      );
      assert.deepEqual([...flow.glass().pixels.subarray(0, 3)], [BLUE, GREEN, RED]);
    });
  }

  for (const module of ["ssd1331-96x64", "ssd1351-128x96", "ssd1363-256x128"]) {
    it(`${module} gets its picture back after a loss of power`, async () => {
      const flow = await startFlow(NODES, { module, refreshSeconds: 0.05 });
      const picture = noise(flow.display.settings.screen);
      await flow.send("image", toPayload(picture));
      flow.module.powerCycle();
      await eventually(() => assertSamePicture(flow.glass(), picture));
      assert.deepEqual([...flow.module.faults], []);
    });
  }

  it("gives a snapshot in colour", async () => {
    const flow = await startFlow(NODES, { module: "ssd1331-96x64", rotation: 90 });
    const picture = noise(flow.display.settings.screen);
    await flow.send("image", toPayload(picture));
    await flow.send("control", "snapshot");
    assertSamePicture(fromPng(flow.outputs.at(-1).payload), picture);
  });

  it("runs the SSD1351 at 8 MHz, and refuses more than 20", () => {
    const wired = { module: "ssd1351-128x128", bus: "spi", dcPin: 24 };
    assert.equal(readSettings(wired).wiring.spiHz, 8e6);
    assert.equal(readSettings({ ...wired, spiHz: 20e6 }).wiring.spiHz, 20e6);
    assert.throws(() => readSettings({ ...wired, spiHz: 20.1e6 }), /SSD1351's clock limit of 20000000 Hz/);
  });

  // Each asks for another colour depth, and the second sends its offset before the chip would take it.
  for (const [controller, width, height, initCode, currents] of [
    ["ssd1331", 96, 64, "AE A0 32 8C 64 81 70 8A 64 82 40 83 60 87 09 AF", [0x70, 0x40, 0x60, 0x09]],
    [
      "ssd1351",
      128,
      96,
      "A2 00 FD 12 FD B1 CA 7F A0 B5 A1 60 AB 00 C1 90 50 80 C7 0A",
      [0x90, 0x50, 0x80, 0x0a],
    ],
  ]) {
    it(`takes its white point from pasted ${controller} code, and stays in RGB565`, async () => {
      const flow = await startFlow(NODES, { module: "custom", controller, width, height, initCode });
      const picture = noise(flow.display.settings.screen);
      await flow.send("image", toPayload(picture));
      assertSamePicture(flow.glass(), picture);
      assert.deepEqual(currentsOf(flow.module), currents);
      assert.deepEqual([...flow.module.faults], []);
    });
  }
});

describe("the emulated SSD1351 and SSD1363", () => {
  /** Each command is an opcode with D/C# low, and its other bytes with D/C# high. */
  function after(id, commands) {
    const module = emulateModule(id);
    for (const bytes of commands.split(", ").map(bytesOf)) {
      module.receive(false, bytes.subarray(0, 1));
      module.receive(true, bytes.subarray(1));
    }
    return module;
  }

  it("show F8 00 as red only with bit 2 of the remap", () => {
    const firstPixel = (remap) =>
      after("ssd1351-128x128", `FD B1, A2 00, A0 ${remap}, 5C F8 00, AF`).picture()[0];
    assert.deepEqual(["74", "70"].map(firstPixel), [RED, BLUE]);
  });

  it("ignore the offset until FD B1", () => {
    const module = after("ssd1351-128x128", "A2 00, A0 74, 5C F8 00, AF");
    assert.ok(module.faults.has("command A2 was sent while it was locked"));
    assert.notEqual(module.picture()[0], RED);
  });

  it("show four greys in the reverse of their order", () => {
    const module = after("ssd1363-256x128", "A0 32 00, CA 7F, A2 20, 15 08 47, 5C 43 21, AF");
    assert.deepEqual([...module.picture().subarray(0, 4)], [17, 34, 51, 68]);
  });
});
