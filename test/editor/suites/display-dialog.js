const assert = require("node:assert/strict");
const { CATALOGUE } = require("../../../build/src/modules/catalogue");
const { DATASHEET_MODULES } = require("../../../build/src/modules/datasheet-modules");
const { busesOf } = require("../../../build/src/modules/module");
const { assertSamePicture, litCount } = require("../../support/art");
const { requireBoard } = require("../../support/board");
const { readCanvas, sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { firstTable } = require("../../support/manual");
const { display, useEditor } = require("../support");

describe("the display's dialog", () => {
  const editor = useEditor([display("glass", { name: "Desk" })]);
  beforeEach(() => editor.open("glass"));

  const unfold = () => editor.page.evaluate(() => void $(".oled-form details").attr("open", ""));
  const visibleFields = () =>
    editor.tray
      .locator(".oled-form [id^=node-config-input-]:visible")
      .evaluateAll((inputs) => inputs.map(({ id }) => id.split("-").at(-1)));
  const rowsOf = (table) =>
    editor.tray
      .locator(`${table} tbody tr`)
      .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent).join(" | ")));
  const offered = (field) =>
    editor
      .input(field)
      .evaluate(({ options }) => [...options].filter((o) => !o.disabled).map((o) => o.value));

  it("offers the catalogue's modules, and only the buses and fields that apply", async () => {
    assert.deepEqual(await offered("module"), [...CATALOGUE.map(({ id }) => id), "custom"]);
    assert.deepEqual(await visibleFields(), [
      "board",
      "module",
      "bus",
      "rotation",
      "mirror",
      "contrast",
      "tint",
      "name",
    ]);
    await editor.enter({ module: "SOG12832B2_P091", bus: "i2c" });
    assert.deepEqual(await offered("bus"), ["virtual", "i2c"]);
    await unfold();
    const fields = await visibleFields();
    for (const field of ["i2cAddress", "muxChannel", "resetPin", "dimAfter"])
      assert.ok(fields.includes(field), field);
    for (const field of ["spiHz", "dcPin", "vcc", "swapPairs", "initCode"])
      assert.ok(!fields.includes(field), field);
  });

  it("sets everything for a board, and leaves nothing of the wiring before it", async () => {
    const wiring = () => editor.values("module", "bus", "spiDevice", "dcPin", "resetPin", "rotation");
    await editor.enter({ board: "waveshare-1.3-hat" });
    assert.deepEqual(Object.values(await wiring()), ["sh1106-128x64", "spi", "", "24", "25", "180"]);
    assert.equal(await editor.tray.locator(".oled-wiring").isVisible(), false);
    await editor.enter({ board: "adafruit-pioled" });
    await editor.enter({ board: "pimoroni-1.12-spi" });
    assert.deepEqual(Object.values(await wiring()), ["sh1107-128x128", "spi", "1", "9", "", "0"]);
    await editor.reads(".oled-wiring", /D\/C#GPIO 921/);
    await editor.reads(".oled-field-problem", /^$/);
  });

  it("shows what a board supplies to a flow that names only it, and keeps that when the board is taken off", async () => {
    await editor.close("cancel");
    await editor.page.evaluate(
      () => void RED.nodes.import([{ id: "hat", type: "oled-display", board: "waveshare-1.3-hat" }]),
    );
    const before = await editor.saved("hat");
    await editor.open("hat");
    assert.deepEqual(await editor.values("bus", "rotation"), { bus: "spi", rotation: "180" });
    await editor.close();
    assert.deepEqual(await editor.saved("hat"), before);
    await editor.open("hat");
    await editor.enter({ board: "" });
    await editor.close();
    const { module, bus, dcPin, rotation } = await editor.saved("hat");
    await editor.page.evaluate(() => void RED.nodes.remove("hat"));
    assert.deepEqual([module, bus, dcPin, rotation], ["sh1106-128x64", "spi", "24", "180"]);
  });

  it("proposes the usual pins, and shows the wiring", async () => {
    await editor.enter({ bus: "spi", spiDevice: "1" });
    assert.deepEqual((await rowsOf(".oled-wiring")).slice(2), [
      "CLK (SCL, D0) | GPIO 11 (SCLK) | 23",
      "DIN (SDA, D1) | GPIO 10 (MOSI) | 19",
      "CS# | GPIO 7 (CE1) | 26",
      "D/C# | GPIO 24 | 18",
      "RES# | GPIO 25 | 22",
    ]);
    await editor.enter({ dcPin: "17", bus: "6800" });
    assert.deepEqual((await rowsOf(".oled-wiring")).slice(9, 14), [
      "DB7 | GPIO 21 | 40",
      "R/W# (WR#) | GND | 6",
      "E (RD#) | GPIO 26 | 37",
      "CS# | GND | 6",
      "D/C# | GPIO 17 | 11",
    ]);
    await editor.reads(".oled-field-problem", /^$/);
    await editor.enter({ bus: "i2c" });
    assert.deepEqual(await editor.values("dcPin", "resetPin", "dataPins"), {
      dcPin: "17",
      resetPin: "",
      dataPins: "",
    });
    assert.deepEqual((await rowsOf(".oled-wiring")).slice(2, 4), [
      "SCL | GPIO 3 (SCL) | 5",
      "SDA | GPIO 2 (SDA) | 3",
    ]);
  });

  it("wires every pin of a datasheet module as its page in the manual does", async () => {
    for (const module of DATASHEET_MODULES) {
      const [[, ...headings], , ...rows] = firstTable(`docs/modules/${module.id}.md`);
      assert.deepEqual(
        headings.slice(1),
        busesOf(module).map((bus) => `\`${bus}\``),
      );
      for (const [column, bus] of busesOf(module).entries()) {
        await editor.enter({ module: module.id, bus: "virtual" });
        await editor.enter({ bus, resetPin: "25" });
        const listed = rows.map(([number, name, ...ends]) => {
          const [to, header = ""] = ends[column].split(", pin ");
          return `${number}: ${name} | ${to} | ${header}`;
        });
        assert.deepEqual(await rowsOf(".oled-wiring"), listed);
      }
    }
  });

  it("wires the supplies as the settings say, and never sends 3.3 V to a VDD that it would damage", async () => {
    await unfold();
    await editor.enter({ bus: "spi", module: "VGM256064A6W01", vddRegulator: "external" });
    await editor.reads(".oled-wiring", /5: VDDa supply of 1.65 to 2.6 V; never 3.3 V6: VDDIO3.3 V/);
    await editor.enter({ module: "HP12832-00-TSWG15P087-A", vcc: "external" });
    await editor.reads(".oled-wiring", /VBATleave open.*VCCa supply of 8.5 to 9.5 V/);
  });

  it("drops the settings that another module cannot have, but only flags the bus", async () => {
    await unfold();
    await editor.enter({ bus: "spi", vcc: "internal", spiHz: "10000000", module: "ssd1306-128x32" });
    assert.deepEqual(await editor.values("bus", "vcc", "spiHz"), {
      bus: "spi",
      vcc: "internal",
      spiHz: "10000000",
    });
    await editor.enter({ module: "ssd1322-256x64", vddRegulator: "external" });
    await editor.enter({ module: "sh1106-128x64" });
    assert.deepEqual(await editor.values("vcc", "vddRegulator", "spiHz"), {
      vcc: "",
      vddRegulator: "",
      spiHz: "",
    });
    await editor.enter({ module: "SOG12832B2_P091" });
    assert.deepEqual(await editor.values("bus"), { bus: "spi" });
    await editor.reads(".oled-field-problem", /^This module cannot be wired by 4-wire SPI.*: I2C\.$/);
    assert.equal(await editor.input("bus").getAttribute("aria-invalid"), "true");
  });

  it("flags each mistake by the runtime's rules, and a clash with another display", async () => {
    await editor.enter({ bus: "spi", contrast: "300", resetPin: "24" });
    await editor.reads(
      ".oled-field-problem",
      /GPIO 24 is used twice, as “D\/C#” and as “RES#”.*\n“Contrast” must be a number from 0 to 255/,
    );
    assert.equal(await editor.tray.locator(".input-error").count(), 2);
    await editor.page.evaluate(
      () => void RED.nodes.import([{ id: "hall", type: "oled-display", name: "Hall", bus: "spi3" }]),
    );
    await editor.enter({ contrast: "${CONTRAST}", resetPin: "" });
    await editor.reads(
      ".oled-field-problem",
      /^\/dev\/spidev0.0 is already used by the display "Hall"[^\n]+$/,
    );
  });

  it("explains init code as it is typed, and marks the line of a mistake", async () => {
    const initCode = "cmd(0xAE);\ncmd(0xA8);\ncmd(0x3F);\n";
    const explained = [
      "1 | AE | display off (sent by the driver when needed)",
      "2 | A8 3F | multiplex ratio",
    ];
    const wrongLine = () =>
      editor.input("initCode").evaluate(({ style }) => style.getPropertyValue("--oled-wrong-line"));
    await editor.enter({ module: "custom", controller: "ssd1306", width: "128", height: "64", initCode });
    assert.deepEqual([await rowsOf(".oled-commands"), await wrongLine()], [explained, "-1"]);
    await editor.enter({ initCode: `${initCode}cmd(0xFF);` });
    assert.deepEqual(await rowsOf(".oled-commands"), [...explained, "4 |  | the mistake is on this line"]);
    await editor.reads(".oled-field-problem", /line 4.*has no command 0xFF/);
    await editor.enter({ initCode: initCode.replace("3F", "1F") });
    assert.equal(await wrongLine(), "2");
    await editor.enter({ initCode: `RES = 0;\ndelay(10);\n${initCode}cmd(0xD8, 0x05);` });
    assert.deepEqual((await rowsOf(".oled-commands")).slice(2), [
      "6 | D8 05 | left out: this chip lacks the SSD1305's command for area colour and low power mode",
      "1–2 | 0 10 | passed over: not read as bytes for the chip",
    ]);
  });

  it("shows the test card with the unsaved rotation, and asks for a deploy of another module", async () => {
    const card = () => readCanvas(editor.page.locator(".oled-test-picture canvas"));
    const glassShowsCard = (width) =>
      eventually(async () => {
        assert.equal((await card()).width, width);
        assertSamePicture(await sidebarPicture(editor.page, "glass"), await card());
      });
    await editor.showTab("oled");
    await editor.enter({ module: "ssd1306-128x32" });
    await editor.page.click(".oled-test");
    await editor.reads(".oled-test-note", /not deployed yet. Deploy first/);
    assert.equal((await card()).height, 32);
    assert.equal(litCount(await sidebarPicture(editor.page, "glass")), 0);

    await editor.enter({ module: "ssd1306-128x64" });
    await editor.page.click(".oled-test");
    await editor.reads(".oled-test-note", /shows this for 10 seconds/);
    await glassShowsCard(128);
    await editor.enter({ rotation: "90" });
    await glassShowsCard(64);
  });

  it("offers the board's buses, and fills in the module that it finds", async function () {
    requireBoard(this);
    const { board } = editor.red;
    const click = (name) => editor.tray.getByRole("button", { name }).click();
    const place = () => editor.values("i2cBus", "i2cAddress", "muxAddress", "muxChannel");
    await editor.enter({ bus: "i2c" });
    await click("i2c-3");
    board.removeAddress(0x3c);
    await click("Find the module");
    await editor.reads(".oled-scan-note", /^Found:0x3DA chip answers at 0x70/);
    assert.deepEqual(await place(), { i2cBus: "3", i2cAddress: "0x3D", muxAddress: "", muxChannel: "" });

    board.removeAddress(0x3d);
    await click("Look behind it");
    await editor.reads(".oled-scan-note", /^Nothing answers/);
    assert.equal((await place()).muxAddress, "0x70");

    await editor.enter({ resetPin: "gpiochip1:25" });
    await editor.reads(".oled-wiring", /RES#GPIO 25 of gpiochip1/);
    await click("Find the module");
    await editor.reads(".oled-scan-note", /gpiochip1 not found/);
    await click("pinctrl-bcm2711");
    assert.deepEqual(await editor.values("gpioChip"), { gpioChip: "pinctrl-bcm2711" });

    await editor.enter({ i2cBus: "9" });
    await click("Find the module");
    await editor.reads(".oled-scan-note", /\/dev\/i2c-9 not found/);
  });
});
