// The values in which the catalogue departs from other drivers, as the emulated chip receives them.
const assert = require("node:assert/strict");
const { eventually } = require("../support/eventually");
const { startFlow } = require("../support/flow");

const NODES = [{ id: "clear" }, { id: "contrast" }, { id: "sleep" }];

/** `commands` is hex such as "D9 F1, 32". Each must be the last of its opcode that the chip got. */
function assertReceived({ module }, commands) {
  for (const command of commands.split(", ")) {
    const [opcode, ...args] = command.split(" ").map((byte) => parseInt(byte, 16));
    assert.deepEqual(module.argumentsOf(opcode), args, command);
  }
  assert.deepEqual([...module.faults], []);
}

describe("a module's values", () => {
  for (const [module, commands] of Object.entries({
    "ssd1305-128x64": "DB 34",
    "ssd1305-128x32": "DB 34, A8 1F, D3 00",
    "ssd1306-72x40": "D9 22, DB 20",
    "ssd1306-64x48": "D9 F1, DB 40",
    "ssd1306-64x32": "D9 F1, DB 40",
    "sh1106-128x64": "81 A0, 32",
    "sh1107-64x128": "D5 51",
    "sh1107-128x128": "D5 50",
    "ssd1327-128x128": "B5 03, B3 00, B1 F1, B6 0F, 81 80",
    "ssd1327-128x96": "B5 03, 81 77, B1 31, B3 B1, B6 0D, BC 07, BE 07",
    "ssd1327-96x96": "B5 03, 81 53, B1 51, B3 01, B6 01",
  })) {
    it(`are ${commands} on ${module}`, async () => {
      const flow = await startFlow(NODES, { module });
      await flow.send("clear", 0);
      assertReceived(flow, commands);
    });
  }

  for (const module of ["ssd1306-128x64", "ssd1315-128x64", "ssd1316-128x32"]) {
    it(`have no contrast below 1 on ${module}`, async () => {
      const flow = await startFlow(NODES, { module });
      await flow.send("contrast", 0);
      assertReceived(flow, "81 01");
    });
  }

  for (const [module, converter] of [
    ["sh1106-128x64", "AD 8B"],
    ["sh1107-128x128", "AD 8A"],
  ]) {
    it(`leave the converter of ${module} alone in a refresh, and set it at a wake`, async () => {
      const flow = await startFlow(NODES, { module, refreshSeconds: 0.02 });
      await flow.send("clear", 0);
      const opcodes = [];
      flow.module.onCommand = (opcode) => opcodes.push(opcode);
      await eventually(() => assert.ok(opcodes.includes(0xaf)));
      assert.ok(!opcodes.includes(0xad));
      await flow.send("sleep", true);
      flow.module.powerCycle();
      await flow.send("sleep", false);
      assertReceived(flow, converter);
    });
  }
});

describe("the night level", () => {
  for (const [module, commands] of Object.entries({
    "ssd1306-128x64": "81 01, D9 11, DB 00",
    "sh1106-128x64": "81 01, D9 11, DB 00",
    "sh1107-128x128": "81 01, D9 11, DB 00",
    "sh1122-256x64": "81 01, D9 22, DC 20, DB 00",
    "ssd1322-256x64": "C1 01, BB 10, BE 00",
    "ssd1325-128x64": "81 01, BC 10, BE 00",
    "ssd1327-128x128": "81 01, BC 04, BE 00",
    "ssd1362-256x64": "81 01, BC 10, BE 00",
  })) {
    it(`is ${commands} on ${module}`, async () => {
      const flow = await startFlow(NODES, { module });
      await flow.send("contrast", "night");
      assertReceived(flow, commands);
    });
  }

  it("does not raise a pre-charge that is lower by day", async () => {
    const custom = {
      module: "custom",
      controller: "ssd1362",
      width: 256,
      height: 64,
      initCode: "A0 C3 BC 04",
    };
    const flow = await startFlow(NODES, custom);
    await flow.send("contrast", "night");
    assertReceived(flow, "BC 04, BE 00");
  });
});
