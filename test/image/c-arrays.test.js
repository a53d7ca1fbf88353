const assert = require("node:assert/strict");
const { assertSamePicture, assertShows, toArt } = require("../support/art");
const { GREY, assertRefused, paintInCorner } = require("./paint");

const WEDGE = "#... ##.. ###. ####";
const BYTES = "0x80, 0xc0, 0xe0, 0xf0";
const SIZE = "#define WEDGE_WIDTH  8\n#define WEDGE_HEIGHT 4\n";

describe("oled-image: C arrays", () => {
  for (const [name, text] of Object.entries({
    "Adafruit GFX": `${SIZE}static const unsigned char PROGMEM wedge_bmp[] = { 0b10000000, 0b11000000, 0b11100000, 0b11110000 };`,
    "Arduino's binary numbers": `${SIZE.toLowerCase()}const uint8_t wedge_data[] = { B10000000, B11000000, B11100000, B11110000, };`,
    "constants after a header guard": `#pragma once\nconst int wedgeHeight = 4;\nconst int wedgeWidth = 8;\nconst byte wedge[4] =\n{ ${BYTES} };`,
    image2cpp: `// 'wedge', 8x4px\r\nconst unsigned char epd_bitmap_wedge [] PROGMEM = {\r\n\t${BYTES}\r\n};`,
    "image2cpp's plain bytes": `// 'wedge', 8x4px\n${BYTES}`,
    "image2cpp's columns": "// 'wedge', 5x4px\nconst char wedge[] = { 0x0f, 0x0e, 0x0c, 0x08, 0x00 };",
    "the first of two": `// 'a', 8x4px\nconst char a[] = { ${BYTES} };\n// 'b', 8x1px\nconst char b[] = { 0xff };`,
    "a size in the name": `const uint8_t wedge_8x4[] = { (uint8_t) 128, 192, 224u, 240 };`,
    "a renamed XBM":
      "#define wedge_width 8\n#define wedge_height 4\nconst char wedge[] = { 0x01, 0x03, 0x07, 0x0f };",
  })) {
    it(`reads ${name}`, async () => assertShows(await paintInCorner(text), WEDGE));
  }

  it("finds the order of the bits from the picture", async () => {
    const isLit = (x, y) => Math.hypot(x - 13, y - 40) % 12 < 6;
    const pixels = Array.from({ length: 32 * 32 }, (_, i) => (isLit(i % 32, i >> 5) ? 255 : 0));
    const expected = await paintInCorner({ width: 32, height: 32, data: pixels });
    for (const placeOf of [
      (i, bit) => [8 * (i % 4) + 7 - bit, i >> 2],
      (i, bit) => [8 * (i % 4) + bit, i >> 2],
      (i, bit) => [i % 32, 8 * (i >> 5) + bit],
    ]) {
      const byteAt = (i) =>
        [...Array(8).keys()].reduce((byte, bit) => byte | (isLit(...placeOf(i, bit)) << bit), 0);
      const list = Array.from({ length: 128 }, (_, i) => byteAt(i)).join(", ");
      assertSamePicture(
        await paintInCorner(`// 'disc', 32x32px\nconst char disc[] = { ${list} };`),
        expected,
      );
    }
  });

  it("reads a number for each pixel", async () => {
    const rgb = { width: 3, height: 1, data: [255, 0, 0, 0, 255, 0, 255, 255, 255] };
    const expected = await paintInCorner(rgb, { dither: "none" }, GREY);
    for (const array of [
      "uint16_t a[] = { 0xf800, 0x07e0, 0xffff }",
      "unsigned long a[] = { 0xff0000, 0xff00, 0xffffff }",
    ]) {
      assertSamePicture(await paintInCorner(`// 'a', 3x1px\n${array};`, { dither: "none" }, GREY), expected);
    }
    const greys = await paintInCorner("// 'a', 2x2px\nuint8_t a[] = { 0x33, 0xff, 0, 0 };", {}, GREY);
    assert.deepEqual(toArt(greys, { width: 2, height: 1 }), ["3#"]);
  });

  it("takes a list or a whole array as raw data", async () => {
    for (const data of [
      BYTES,
      "0x80 0xc0 0xe0 0xf0",
      `wedge = [${BYTES}]`,
      `// 8x4px\nchar a[4] = {\n${BYTES},\n};`,
    ]) {
      assertShows(await paintInCorner({ width: 8, height: 4, data }), WEDGE);
    }
  });

  it("names what is wrong", async () => {
    await assertRefused(`const char a[] = { ${BYTES} };`, /does not give its width and height/);
    await assertRefused(`${SIZE}const char a[] = { ${BYTES}, 0 };`, /8×4 pixels need 4 bytes, but it has 5/);
    await assertRefused(`${SIZE}const char a[] = { 1, 2, ROW_3, 4 };`, /must list numbers, but has "ROW_3"/);
    await assertRefused(`${SIZE}const char a[] = { 1, 2,`, /cut off/);
    await assertRefused(
      { width: 8, height: 2, data: "0x80, 0x100" },
      /data\[1\] must be a number from 0 to 255/,
    );
  });
});
