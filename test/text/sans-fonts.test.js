const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { isInvisible } = require("../../build/src/graphics/text/characters");
const { FIXED_FONTS, SANS_FONTS } = require("../../build/src/graphics/text/font-names");
const { builtInFont } = require("../../build/src/graphics/text/fonts");
const { measureLabel } = require("../../build/src/graphics/text/label");
const { assertSamePicture, toArt } = require("../support/art");
const { GREY, inkBox, paint, refusal } = require("./paint");

const FONTS = SANS_FONTS.flatMap((name) => [name, `${name}-bold`]);

/** How many stretches of lit columns a picture has, with dark ones between them. */
function countParts(picture) {
  const rows = toArt(picture, inkBox(picture));
  const columns = Array.from(rows[0], (_, x) => (rows.some((row) => row[x] !== ".") ? "#" : "."));
  return columns.join("").match(/#+/g).length;
}

describe("sans fonts", () => {
  let fixedCodes;
  before(() => {
    const fixed = FIXED_FONTS.map(builtInFont);
    fixedCodes = [...Array(0x2800).keys()].filter(
      (code) => !isInvisible(code) && fixed.some((font) => font.has(code)),
    );
  });

  for (const name of FONTS) {
    describe(name, () => {
      const draw = (text) => paint(text, { font: name }, GREY);
      const widthOf = (text) => measureLabel(text, name).width;

      it("has the characters of the fixed fonts, each within its line", () => {
        const font = builtInFont(name);
        const isCut = ({ top, height }) => top > font.ascent || height - top > font.height - font.ascent;
        const faulty = fixedCodes.filter((code) => !font.has(code) || isCut(font.glyph(code)));
        assert.equal(String.fromCodePoint(...faulty), "");
      });

      it("has digits of one width that do not touch, and a narrow point and colon", () => {
        assert.equal(new Set([..."0123456789"].map(widthOf)).size, 1);
        assert.equal(countParts(draw("44770.2:5")), 9);
        assert.ok(Math.max(widthOf("."), widthOf(":")) < 0.7 * widthOf("0"));
      });

      it("shows a missing value as two dashes", () => assert.equal(countParts(draw("--")), 2));

      it("sets Greek and Cyrillic at the height of Latin", () => {
        const rowsOf = (text) => [inkBox(draw(text)).y, inkBox(draw(text)).height];
        assert.deepEqual(rowsOf("ПΓ"), rowsOf("H"));
      });

      it("keeps accented capitals apart", () => {
        const letters = [..."AÄÅÁEÉÈÊOÖNÑSŠZŽЁ"];
        const pictures = letters.map((letter) => Buffer.from(draw(letter).pixels).toString("latin1"));
        assert.equal(new Set(pictures).size, letters.length);
      });

      it("puts a lone accent over its letter, and a frame for what it lacks", () => {
        assert.equal(widthOf("x\u0301"), widthOf("x"));
        assert.ok(inkBox(draw("x\u0301")).y < inkBox(draw("x")).y);
        assert.equal(countParts(draw("x\u0301")), 1);
        assertSamePicture(draw("漢"), draw("😀"));
        assert.equal(inkBox(draw("漢")).height, inkBox(draw("H")).height);
      });
    });
  }

  it("have the documented line heights", () => {
    assert.deepEqual(
      SANS_FONTS.map((name) => builtInFont(name).height),
      [9, 12, 16, 20, 27, 35],
    );
  });

  it("are named when a size does not exist", () => {
    assert.throws(() => paint("a", { font: "sans-12" }), refusal(/sans-11, sans-14.*-bold.*sans-auto/));
  });
});

describe("sans-auto", () => {
  const assertChooses = (font, text, box) =>
    assertSamePicture(paint(text, { ...box, font: "sans-auto" }), paint(text, { ...box, font }), text);

  it("takes the largest font that fits, by the true widths of the letters", () => {
    const width = measureLabel("Will", "sans-25").width;
    assertChooses("sans-25", "Will", { width, height: 40 });
    assertChooses("sans-18", "Will", { width: width - 1, height: 40 });
    assertChooses("sans-34", "illi", { width, height: 40 });
    assertChooses("sans-11", "illi", { height: 15 });
    assertChooses("sans-8", "illi", { height: 5 });
  });

  it("keeps its size as digits change", () => {
    const width = measureLabel("00.0°", "sans-18").width;
    for (const text of ["11.1°", "44.4°", "70.8°"]) assertChooses("sans-18", text, { width, height: 30 });
  });

  it("reads no font that is too tall for the box, and none twice", () => {
    const script = `
      const fs = require("node:fs");
      const { paint } = require(${JSON.stringify(require.resolve("./paint"))});
      const read = fs.readFileSync;
      fs.readFileSync = (file) => (console.log(require("node:path").basename(file)), read(file));
      for (const text of ["21.5", "22.0"]) paint(text, { font: "sans-auto", height: 16 });`;
    assert.equal(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }), "sans-14.bin.gz\n");
  });
});
