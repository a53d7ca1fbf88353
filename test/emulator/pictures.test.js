const assert = require("node:assert/strict");
const { emulateCustom, emulateModule } = require("../../build/src/emulator");
const { assertSamePicture, assertShows, litCount } = require("../support/art");
const { CLEAR, MODULES, glassOf, prepared, send } = require("./bytes");

const F_BYTES = "[0F 05 01]";
const F = "### #.. ##. #..";
const F_TURNED = "..# .## ..# ###";

function assertGlass(id, text, art, place) {
  const module = send(prepared(id), `${text} AF`);
  assertShows(glassOf(module), art, place);
  assert.deepEqual([...module.faults], []);
}

describe("emulated glass", () => {
  for (const [id, [chip]] of Object.entries(MODULES)) {
    it(`${id} shows the first bytes at the top left`, () => {
      if (id === "ssd1322-128x64") assertGlass(id, "[11 FF 24 00]", "1#3");
      else if (/132|1362|1122/.test(chip)) assertGlass(id, "[12 34 F0 0A]", "1234#..a");
      else assertGlass(id, F_BYTES, F);
      const { width, height } = emulateModule(id);
      if (id.startsWith(chip)) assert.equal(`${chip}-${width}x${height}`, id);
    });
  }

  it("refuses a module or chip that it does not know", () => {
    assert.throws(() => emulateModule("constructor"), /no module "constructor"/);
    assert.throws(() => emulateCustom({ chip: "st7735" }), /no chip "st7735"/);
  });
});

describe("emulated addressing", () => {
  for (const [name, id, text, art, place] of [
    [
      "horizontal mode wraps to the window's start",
      "ssd1306-128x64",
      "21 02 03 22 01 02 [00 80 01 01 80]",
      "## ##",
      { x: 2, y: 15 },
    ],
    [
      "vertical mode fills a column first",
      "ssd1306-128x64",
      "20 01 21 02 03 22 01 02 [80 01 00 01]",
      "#. ##",
      { x: 2, y: 15 },
    ],
    ["page mode stays on its page", "ssd1306-128x64", "20 02 B1 0F 17 [00 01]", "#", { y: 8 }],
    [
      "the SH1107's vertical mode stays in its column",
      "sh1107-128x128",
      "21 05 10 BF [00 03]",
      "# #",
      { x: 5 },
    ],
    ["the SH1122 takes its row as an argument", "sh1122-256x64", "B0 21 02 11 [5A]", "5a", { x: 36, y: 33 }],
    [
      "an SSD1322 column is four pixels",
      "ssd1322-256x64",
      "15 [1D 1D] 75 [02 03] 5C [12 34 56 78]",
      "1234 5678",
      { x: 4, y: 2 },
    ],
    [
      "the SSD1322 can go down first",
      "ssd1322-256x64",
      "A0 [15 11] 75 [00 01] 5C [12 34 56 78 9A BC]",
      "12349abc 5678....",
    ],
    ["the SSD1362 can go down first", "ssd1362-256x64", "A0 C7 75 00 01 [12 34 56]", "1256 34.."],
    ["a command may arrive in pieces", "ssd1306-128x64", "21 [] 05 [] 7F [01]", "#", { x: 5 }],
    ["the SSD1316's last page has 7 rows", "ssd1316-128x32", "22 04 04 [C0] 66", "#"],
  ]) {
    it(name, () => assertGlass(id, text, art, place));
  }
});

describe("emulated remapping", () => {
  for (const [name, id, text, art, place] of [
    ["A0 C0 turns an SSD1306", "ssd1306-128x32", `A0 C0 ${F_BYTES}`, F_TURNED, { x: 125, y: 28 }],
    [
      "narrow glass moves in RAM when turned",
      "ssd1306-96x16",
      `A0 C0 21 20 7F ${F_BYTES}`,
      F_TURNED,
      { x: 93, y: 12 },
    ],
    ["A0 leaves what is in RAM alone", "ssd1306-128x64", `${F_BYTES} A0`, F],
    [
      "the SSD1305 turns with offset 0",
      "ssd1305-128x32",
      `A0 C0 D3 00 21 00 7F ${F_BYTES}`,
      F_TURNED,
      { x: 125, y: 28 },
    ],
    ["the SSD1305 also runs at multiplex 32", "ssd1305-128x32", `A8 1F D3 00 ${F_BYTES}`, F],
    ["A1 C8 mirrors common SSD1316 glass", "ssd1316-128x32", `C8 ${F_BYTES}`, "#.. ##. #.. ###", { y: 28 }],
    ["A1 C8 turns an SH1107", "sh1107-128x128", `A1 C8 ${F_BYTES}`, F_TURNED, { x: 125, y: 124 }],
    ["the SH1107's start line moves columns", "sh1107-128x128", `DC 7E ${F_BYTES}`, F, { x: 2 }],
    ["the start line moves the picture up", "ssd1306-128x64", `22 01 07 ${F_BYTES} 45`, F, { y: 3 }],
    ["the offset moves it with a forward scan", "ssd1362-256x64", "75 05 3F [12] A2 03", "12", { y: 2 }],
    ["zoom doubles the rows", "ssd1306-128x64", "[01 02] D6 01", "#. #. .# .#"],
    ["A0 10 mirrors each group of four", "WEN025664BWAP3N00000", "A0 [10 11] 5C [12 34 56 78]", "43218765"],
    [
      "A0 06 turns an SSD1322",
      "WEN025664BWAP3N00000",
      "A0 [06 11] 5C [12 34 56 78]",
      "87654321",
      { x: 248, y: 63 },
    ],
    [
      "A0 02 turns it with mirrored groups",
      "WEN025664BWAP3N00000",
      "A0 [02 11] 5C [43 21]",
      "4321",
      { x: 252, y: 63 },
    ],
    [
      "a partial display hides the other rows",
      "ssd1322-256x64",
      "15 [1C 1C] 5C [11 11 22 22 33 33] A8 [01 01]",
      "2222",
      { y: 1 },
    ],
    ["C1 exchanges pairs on straight glass", "ssd1362-256x64", "A0 C1 [12 34]", "2143"],
    ["41 is the same as C3", "ssd1362-256x64", "A0 41 [12 34]", "1234"],
    ["43 is the same as C1", "VGM256064A6W01", "A0 43 [12 34]", "1234"],
    ["D2 turns C1", "VGM256064A6W01", "A0 D2 [12 34]", "4321", { x: 252, y: 63 }],
    [
      "the SSD1362's fixed rows ignore the start line",
      "ssd1362-256x64",
      "15 00 00 [11 22 33] A3 01 02 A1 01",
      "11 33 22",
    ],
    ["50 has the left pixel low on an SSD1325", "ssd1325-128x64", "A0 50 [12 34]", "2143"],
    [
      "42 with offset 60 turns a 96×96 SSD1327",
      "ssd1327-96x96",
      "A0 42 A2 60 [12 34]",
      "4321",
      { x: 92, y: 95 },
    ],
    ["A1 C8 60 turns an SH1122", "sh1122-256x64", "A1 C8 60 [12 34]", "4321", { x: 252, y: 63 }],
  ]) {
    it(name, () => assertGlass(id, text, art, place));
  }

  it("spreads rows out under the wrong pin layout", () => {
    assertShows(glassOf(send(prepared("ssd1306-128x32"), "DA 12 [FF] AF")), "# # # #", { y: 16 });
  });
});

describe("emulated display modes", () => {
  const topLeft = (module, text) => [...send(module, text).picture().subarray(0, 2)];

  it("has two separate switches on a mono chip", () => {
    const module = send(prepared("ssd1306-128x64"), "[01] AF");
    const pictures = ["A7", "A5", "A4", "A6", "AE"].map((text) => topLeft(module, text));
    assert.deepEqual(pictures, [
      [0, 255],
      [255, 255],
      [0, 255],
      [255, 0],
      [0, 0],
    ]);
  });

  for (const [id, normal, dark] of [
    ["ssd1322-256x64", "A6", "A4"],
    ["ssd1362-256x64", "A4", "A6"],
  ]) {
    it(`has one of four modes on ${id}`, () => {
      const module = send(prepared(id), "[10] AF");
      const pictures = ["A7", "A5", dark, normal].map((text) => topLeft(module, text));
      assert.deepEqual(pictures, [
        [238, 255],
        [255, 255],
        [0, 0],
        [17, 0],
      ]);
      assert.deepEqual([module.inverted, send(module, "A7").inverted], [false, true]);
    });
  }

  it("reports contrast and commands, and keeps only RAM over a reset", () => {
    const module = prepared("ssd1322-256x64");
    const commands = [];
    module.onCommand = (opcode, args) => commands.push([opcode, ...args]);
    const before = glassOf(send(module, "[12 34] C1 [05] AF"));
    assert.deepEqual(commands, [[0xc1, 5], [0xaf]]);
    assert.deepEqual([module.on, module.contrast, module.argumentsOf(0xc1)], [true, 5, [5]]);
    module.reset();
    assert.deepEqual([module.on, module.contrast, module.argumentsOf(0xc1)], [false, 0x7f, undefined]);
    assertSamePicture(glassOf(send(module, "A0 [14 11] CA [3F] AF")), before);
    module.powerCycle();
    assert.ok(litCount(glassOf(send(module, "A0 [14 11] CA [3F] AF"))) > 10_000);
  });
});

describe("emulated custom glass", () => {
  function custom(chip, init, text, shape) {
    const spec = { chip, init, width: 64, height: 16, columnOffset: 0, rowOffset: 0, ...shape };
    return send(emulateCustom(spec), `${CLEAR[chip]} ${text} AF`);
  }

  it("is upright under its init, at its offsets, with a multiplex above its height", () => {
    const init = [[0xa0], [0xc8], [0xa8, 0x2f], [0xda, 0x22], [0xd3, 0x05]];
    const text = `A0 C8 A8 2F DA 22 D3 05 21 0A 7F 22 01 07 ${F_BYTES}`;
    const module = custom("ssd1306", init, text, { columnOffset: 10, rowOffset: 8 });
    assertShows(glassOf(module), F);
    assert.deepEqual([...module.faults], []);
  });

  it("has the left pixel in the high nibble", () => {
    const init = [
      [0xa0, 0x06, 0x11],
      [0xca, 0x3f],
    ];
    const text = "A0 [06 11] CA [3F] 15 [18 27] 5C [12 34]";
    assertShows(glassOf(custom("ssd1322", init, text, { columnOffset: 96 })), "1234");
    assertShows(glassOf(custom("ssd1327", [[0xa0, 0x53]], "A0 53 [12 34]")), "1234");
  });

  it("needs the pump only if the init turns it on", () => {
    assert.equal(litCount(glassOf(custom("ssd1306", [[0x8d, 0x14]], F_BYTES))), 0);
    assertShows(glassOf(custom("ssd1306", [[0x8d, 0x14]], `8D 14 ${F_BYTES}`)), F);
    assertShows(glassOf(custom("sh1106", [], `AD 8A ${F_BYTES}`)), F);
  });
});
