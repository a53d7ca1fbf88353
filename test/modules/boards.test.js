const assert = require("node:assert/strict");
const { pinsOf } = require("../../build/src/bus/wiring");
const { readSettings } = require("../../build/src/display/settings");
const { hex } = require("../../build/src/input/errors");
const { BOARDS } = require("../../build/src/modules/boards");
const { firstTable } = require("../support/manual");

describe("a board", () => {
  it("is in the manual with the settings that its name alone gives", () => {
    const actual = BOARDS.map(({ id, maker, product, buttons = [] }) => {
      const { panel, wiring, orientation } = readSettings({ board: id });
      return [
        `\`${id}\``,
        `${maker} ${product}`,
        `\`${panel.module.id}\``,
        wiring.bus === "i2c"
          ? `I2C ${wiring.i2cBus}, 0x${hex(wiring.i2cAddress)}`
          : `SPI ${wiring.spiBus}, CE${wiring.spiDevice}`,
        String(wiring.dcPin?.line ?? ""),
        String(wiring.resetPin?.line ?? ""),
        String(orientation.rotation),
        buttons.map(({ key, pin }) => `${key} ${pin}`).join(", "),
      ];
    });
    assert.deepEqual(firstTable("docs/boards.md").slice(2), actual);
  });

  it("uses no line twice", () => {
    for (const { id, buttons = [] } of BOARDS) {
      const lines = [
        ...pinsOf(readSettings({ board: id }).wiring).map(({ line }) => line),
        ...buttons.map(({ pin }) => pin),
      ];
      assert.equal(new Set(lines).size, lines.length, id);
    }
  });

  it("gives way to a field that is set, and not to an empty one", () => {
    const board = "waveshare-1.3-hat";
    const { wiring, orientation } = readSettings({ board, rotation: 0, dcPin: "", resetPin: "17" });
    assert.deepEqual([orientation.rotation, wiring.dcPin.line, wiring.resetPin.line], [0, 24, 17]);
    assert.equal(readSettings({ board, bus: "virtual" }).wiring, undefined);
  });

  it("is refused if it is not known", () => {
    assert.throws(() => readSettings({ board: "nonesuch" }), { field: "board" });
  });
});
