const assert = require("node:assert/strict");
const fc = require("fast-check");
const { emulateModule } = require("../../build/src/emulator");
const { assertSamePicture, litCount } = require("../support/art");
const { CLEAR, MODULES, glassOf, prepared, send, zeros } = require("./bytes");

function assertOnlyFault(module, pattern) {
  assert.equal(module.faults.size, 1, `faults: ${[...module.faults].join("; ")}`);
  assert.match([...module.faults][0], pattern);
}

describe("emulator faults", () => {
  for (const [id, text, pattern] of [
    ["ssd1309-128x64", "8D 14", /unknown command 8D/],
    ["sh1106-128x64", "20 00", /unknown command 20/],
    ["ssd1362-256x64", "E3", /unknown command E3/],
    ["ssd1306-128x64", "21 00 [FF]", /21 was cut short/],
    ["ssd1322-256x64", "A0 [14] AE", /A0 was cut short/],
    ["ssd1316-128x32", "A8 3F", /illegal argument: A8 3F/],
    ["ssd1316-128x32", "81 00", /illegal argument: 81 00/],
    ["ssd1315-128x64", "81 00", /illegal argument: 81 00/],
    ["ssd1327-128x96", "BC 10", /illegal argument: BC 10/],
    ["sh1106-128x64", "AF AD 8B", /AD was sent with the display on/],
    ["sh1107-128x128", "AF AD 8A", /AD was sent with the display on/],
    ["ssd1325-128x64", "81 80", /illegal argument: 81 80/],
    ["ssd1306-128x64", "D9 F0", /illegal argument: D9 F0/],
    ["ssd1322-256x64", "BE [08]", /illegal argument: BE 08/],
    ["ssd1316-128x32", "22 00 07", /window outside RAM: 22 00 07/],
    ["ssd1322-256x64", "15 [00 78]", /window outside RAM/],
    ["ssd1362-256x64", "75 05 04", /window outside RAM/],
    ["sh1106-128x64", zeros(131), /written outside RAM/],
    ["ssd1306-128x64", "2F [00]", /while scrolling/],
    ["ssd1306-128x64", "2F 2E AF", /unwritten RAM/],
    ["ssd1322-256x64", "A6 [00]", /data without 5C/],
    ["ssd1362-256x64", "FD 16 AF", /locked/],
    ["HP12832-00-TSWG15P087-A", "8D 14", /wrong pump value 14/],
    ["ssd1306-128x64", "AF 8D 10", /pump was stopped/],
    ["ssd1306-128x64", "8D 10 AF", /without the pump/],
    ["sh1106-128x64", "AD 8A AF", /without the pump/],
    ["SOG12832B2_P091", "8D 14", /fed from outside/],
    ["ssd1306-128x32", "DA 12 AF", /pin layout/],
    ["ssd1316-128x32", "DA 02 AF", /pin layout/],
    ["ssd1322-256x64", "A0 [14 01] AF", /pin layout/],
    ["ssd1327-128x128", "A0 11 AF", /pin layout/],
    ["ssd1306-128x64", "A8 1F AF", /multiplex/],
    ["ssd1322-256x64", "CA [7F] AF", /multiplex/],
    ["sh1107-64x128", "D3 00 AF", /offset/],
  ]) {
    it(`${id}: ${text.slice(0, 16)} gives ${pattern.source}`, () => {
      assertOnlyFault(send(prepared(id), text), pattern);
    });
  }

  it("wants the RAM behind the glass written before switching on, and no more", () => {
    const setup = "8D 14 A1 C8 A8 2F 20 00 21 20 5F 22 00 05";
    assertOnlyFault(send(emulateModule("ssd1306-64x48"), `${setup} ${zeros(383)} AF`), /unwritten RAM/);
    const module = send(emulateModule("ssd1306-64x48"), `${setup} ${zeros(384)} AF`);
    assert.equal(module.faults.size, 0);
    module.powerCycle();
    assertOnlyFault(send(module, `${setup} AF`), /unwritten RAM/);
  });

  it("follows the supply option", () => {
    const external = send(prepared("SOG12832B2_P091"), "[01] AF");
    const pumped = send(prepared("SOG12832B2_P091", { externalVcc: false }), "[01] AF");
    assert.deepEqual([litCount(glassOf(external)), litCount(glassOf(pumped))], [1, 0]);
    assertOnlyFault(prepared("ssd1306-128x64", { externalVcc: true }), /fed from outside/);
    assert.equal(send(prepared("ssd1309-128x64", { externalVcc: false }), "AF").faults.size, 0);
  });

  it("ignores all but the unlock while locked", () => {
    const module = send(prepared("ssd1322-256x64"), "FD [16] C1 [01] 5C [FF FF] FD [12] AF");
    assert.deepEqual([module.on, module.contrast, litCount(glassOf(module))], [true, 0x7f, 0]);
  });

  for (const [id, sideways, diagonal] of [
    ["ssd1305-128x64", 4, 5],
    ["ssd1306-128x64", 6, 5],
    ["ssd1309-128x64", 7, 7],
    ["ssd1315-128x64", 6, 7],
    ["ssd1316-128x32", 7, 7],
  ]) {
    it(`${id} takes ${sideways} and ${diagonal} scroll arguments`, () => {
      const module = send(prepared(id), `26 ${"E3".repeat(8)} 29 ${"E3".repeat(8)}`);
      assert.deepEqual(
        [module.argumentsOf(0x26).length, module.argumentsOf(0x29).length],
        [sideways, diagonal],
      );
    });
  }

  it("survives any bytes with bounded faults, and is itself again after a reset", () => {
    const traffic = fc.array(fc.tuple(fc.boolean(), fc.uint8Array({ maxLength: 300, size: "max" })));
    const property = fc.property(fc.constantFrom(...Object.keys(MODULES)), traffic, (id, transfers) => {
      const module = emulateModule(id);
      for (const [isData, bytes] of transfers) module.receive(isData, bytes);
      assert.equal(send(module, "AF").picture().length, module.width * module.height);
      assert.ok(module.faults.size <= 64);
      module.reset();
      const [chip, setup] = MODULES[id];
      send(module, `${CLEAR[chip]} ${setup} [12 34] AF`);
      assertSamePicture(glassOf(module), glassOf(send(prepared(id), "[12 34] AF")));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
