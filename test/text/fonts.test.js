const assert = require("node:assert/strict");
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { Bitmap } = require("../../build/src/graphics/bitmap");
const { FIXED_FONTS } = require("../../build/src/graphics/text/font-names");
const { drawLabel, measureLabel } = require("../../build/src/graphics/text/label");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { MONO, paint } = require("./paint");

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const NEEDED = [
  ...range(0x21, 0x7e),
  ...range(0xbf, 0x17f),
  ...range(0x391, 0x3a1),
  ...range(0x3a3, 0x3ce),
  ...range(0x400, 0x45f),
  ..."șțҐґếữ°µΩ€±²³₂‰…←↑→↓↗↘",
];

describe("built-in fonts", () => {
  it("draw a full stop as a dot, not as a cross that reads like a plus", () => {
    for (const font of ["5x8", "6x10", "6x13", "7x13", "7x14"]) {
      assert.deepEqual(
        toArt(paint(".", { font }, MONO))
          .join("\n")
          .match(/#+/g),
        ["##", "##"],
        font,
      );
    }
  });

  for (const font of FIXED_FONTS) {
    it(`${font} has Latin, Greek, Cyrillic and the sensor signs, and a placeholder for the rest`, () => {
      const [width, height] = font.split("x").map(Number);
      const cell = (text) => paint(text, { font }, { width, height, format: ONE_BIT });
      const placeholder = cell("漢");
      assert.ok(litCount(placeholder) > 0);
      assertSamePicture(cell("😀"), placeholder);
      const isMissing = (picture) =>
        !litCount(picture) || !Buffer.compare(picture.pixels, placeholder.pixels);
      // In the smallest cells, a round letter is itself a plain frame.
      const checked = NEEDED.filter((character) => width > 5 || !"OОΟ".includes(character));
      assert.equal(checked.filter((character) => isMissing(cell(character))).join(""), "");
      assert.deepEqual(measureLabel("aЖ→", font), { width: 3 * width, height });
    });
  }

  it("draws a frame for a missing glyph, and nothing for a variation selector", () => {
    assertShows(paint("😀\ufe0f"), "##### #...# #...# #...# #...# #...# #####", { y: 1 });
  });

  it("puts an accent without a composed form on its letter", () => {
    const [plain, accented] = ["xy", "x\u0301y"].map((text) => toArt(paint(text), { width: 12, height: 10 }));
    assert.deepEqual(accented.slice(3), plain.slice(3));
    assert.notDeepEqual(accented.slice(0, 3), plain.slice(0, 3));
  });

  for (const [text, leftToRight] of [
    ["אב 12.5 (גד)", "(דג) 12.5 בא"],
    ["אב ab cd!", "!ab cd בא"],
    ["ab אב (גד) cd", "ab (דג) בא cd"],
    ["אב -5", "-5 בא"],
    ["אב 21.5°C", "21.5°C בא"],
    ["אב 21.5 °C", "21.5 °C בא"],
    ["ab אב 21.5°C", "ab 21.5°C בא"],
    ["אב 48% 12:30", "12:30 48% בא"],
    ["אב 2024-01-31", "2024-01-31 בא"],
    ["אב ab 12 cd", "ab 12 cd בא"],
    ["אב 😀 12 גד", "דג 12 😀 בא"],
    ["אב \u2066+1 555 12\u2069", "+1 555 12 בא"],
  ]) {
    it(`orders ${text} from the right`, () => {
      const expected = new Bitmap(MONO);
      [...leftToRight].forEach((character, i) => drawLabel(expected, character, 6 * i, 0, "6x10", 255));
      assertSamePicture(paint(text), expected);
    });
  }

  it("draws a label like the text node, clipped", () => {
    const surface = new Bitmap(MONO);
    drawLabel(surface, "21 °C", -3, 55, "8x16", 255);
    assertSamePicture(surface, paint("21 °C", { x: -3, y: 55, font: "8X16" }));
  });
});
