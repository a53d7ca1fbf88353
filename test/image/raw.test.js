const assert = require("node:assert/strict");
const vm = require("node:vm");
const { assertSamePicture, assertShows, noise, toPayload } = require("../support/art");
const { enlarged, FLAG, GREYS, pack, rawOf, rowsOf } = require("./files");
const { drawingOf, GREY, inputError, MONO, paintInCorner, shown } = require("./paint");

describe("oled-image: raw pixels", () => {
  for (const screen of [MONO, GREY]) {
    for (const dither of ["auto", "none", "ordered", "diffuse"]) {
      it(`shows a frame on ${screen.format.name} at once and unchanged with dither ${dither}`, () => {
        const frame = noise(screen);
        const drawing = drawingOf(toPayload(frame), { dither, threshold: 200 }, screen);
        assertSamePicture(shown(drawing, screen), frame);
      });
    }
  }

  it("takes grey, RGB and RGBA", async () => {
    for (const channels of [(g) => g, (g) => [g, g, g], (g) => [g, g, g, 255], (g) => [255, 255, 255, g]]) {
      assertShows(await paintInCorner(rawOf(GREYS, channels), {}, GREY), GREYS);
    }
  });

  it("takes the bytes in every form", async () => {
    const raw = rawOf(GREYS);
    const forms = [
      [...raw.data],
      Uint8ClampedArray.from(raw.data),
      Float32Array.from(raw.data),
      Uint8Array.from(raw.data).buffer,
      raw.data.toString("base64"),
      JSON.parse(JSON.stringify(raw.data)),
      vm.runInNewContext(`new Uint8Array([${raw.data.join()}])`),
    ];
    for (const data of forms) assertShows(await paintInCorner({ ...raw, data }, {}, GREY), GREYS);
  });

  it("takes packed bits in each order", async () => {
    const rows = rowsOf(FLAG).map((row) => row.map((grey) => grey & 1));
    const lowestFirst = (bits) => bits.reduce((byte, bit, i) => byte | (bit << i), 0);
    const packed = [
      { data: Buffer.concat(rows.map((row) => pack(row, 1))) },
      { packing: "rows-lsb", data: rows.flatMap((row) => [row.slice(0, 8), row.slice(8)].map(lowestFirst)) },
      { packing: "pages", data: rows[0].map((_, x) => lowestFirst(rows.map((row) => row[x]))) },
    ];
    for (const bits of packed) assertShows(await paintInCorner({ width: 11, height: 5, ...bits }), FLAG);
  });

  it("leaves the sender's buffer alone and keeps no hold on it", () => {
    const raw = rawOf(FLAG);
    const drawing = drawingOf(raw, { x: 0, y: 0 });
    drawingOf(raw, { invert: true });
    assert.deepEqual(raw, rawOf(FLAG));
    raw.data.fill(0);
    assertShows(shown(drawing), FLAG);
  });

  it("scales a large picture later, from a copy", async () => {
    const raw = rawOf(enlarged(FLAG, 40));
    const drawing = drawingOf(raw, { x: 0, y: 0, width: 11, height: 5 });
    raw.data.fill(0);
    assert.deepEqual([drawing.kind, drawing.bytes], ["pending", 440 * 200]);
    assertShows(shown(await drawing.load()), FLAG);
  });

  it("says at once what is wrong", () => {
    const cases = [
      [
        { width: 4, height: 2, data: [1, 2, 3] },
        /8 \(grey\), 24 \(RGB\), 32 \(RGBA\) or 2 \(packed bits\) bytes, not 3/,
      ],
      [{ width: 2, height: 1, data: [0, NaN] }, /data\[1\] must be a number from 0 to 255, not NaN/],
      [{ width: 2, height: 1, data: null }, /data must be a Buffer/],
      [{ width: 0, height: 1, data: [] }, /width of raw pixels/],
      [{ width: 1, data: [0] }, /height of raw pixels/],
      [{ width: 9000, height: 9000, data: [] }, /64 megapixels/],
      [{ width: 1, height: 1, data: new Array(2 ** 31) }, /32 MB/],
      [{ width: 8, height: 1, data: [0], packing: "columns" }, /one of rows, rows-lsb, pages/],
    ];
    for (const [payload, message] of cases) assert.throws(() => drawingOf(payload), inputError(message));
  });
});
