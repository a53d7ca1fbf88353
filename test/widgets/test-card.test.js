const assert = require("node:assert/strict");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { Bitmap } = require("../../build/src/graphics/bitmap");
const { drawTestCard } = require("../../build/src/graphics/test-card");
const { assertSamePicture, toArt } = require("../support/art");

const SIZES = [
  "64x32",
  "96x16",
  "16x96",
  "64x48",
  "72x40",
  "128x32",
  "32x128",
  "128x64",
  "64x128",
  "128x128",
  "256x64",
];

function card(size, levels, ground = 0) {
  const [width, height] = size.split("x").map(Number);
  const bitmap = new Bitmap({ width, height, format: levels > 2 ? SIXTEEN_GREYS : ONE_BIT });
  bitmap.pixels.fill(ground);
  drawTestCard(bitmap);
  return bitmap;
}

describe("test card", () => {
  for (const size of SIZES) {
    it(`has a frame, one marked corner and a thin diagonal on ${size}`, () => {
      const rows = toArt(card(size, 2));
      assert.match(rows[0] + rows.at(-1) + rows.map((row) => row[0] + row.at(-1)).join(""), /^#+$/);
      const corners = [rows[2], rows.at(-3)].flatMap((row) => [row[2], row.at(-3)]);
      assert.deepEqual(corners, ["#", ".", ".", "."]);
      const isThinStep = (x, y) => rows[y]?.slice(x - 1, x + 2) === ".#.";
      const startsDiagonal = (x, y) => [0, 1, 2].every((step) => isThinStep(x - step, y + step));
      assert.ok(rows.some((row, y) => [...row].some((_, x) => startsDiagonal(x, y))));
    });
  }

  it("shows all sixteen greys on grey glass", () => {
    for (const size of SIZES) assert.equal(new Set(card(size, 16).pixels).size, 16, size);
  });

  it("covers what was there", () => {
    assertSamePicture(card("128x64", 2, 255), card("128x64", 2));
  });
});
