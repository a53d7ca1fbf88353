const assert = require("node:assert/strict");
const sharp = require("sharp");
const { renderAnimation } = require("../../build/src/graphics/image/animation");
const { openWithSharp } = require("../../build/src/graphics/image/sharp-decoder");
const { assertSamePicture, assertShows } = require("../support/art");
const { bmp, enlarged, FLAG, GREYS, png, pngChunk, rawOf, sharpOf, svg } = require("./files");
const { assertRefused, drawingOf, GREY, paint, paintInCorner } = require("./paint");

/** Raw pixels in which each of the art's has become a square. */
function squares(art, side, channels = (grey) => [grey]) {
  const { width, height, data } = rawOf(art);
  const rows = Array.from({ length: height }, (_, y) => {
    const parts = [...data.subarray(y * width, (y + 1) * width)].map((grey) => Buffer.from(channels(grey)));
    return Array(side).fill(Buffer.concat(parts.map((pixel) => Buffer.alloc(side * pixel.length, pixel))));
  });
  return { width: width * side, height: height * side, data: Buffer.concat(rows.flat()) };
}

describe("oled-image: pictures that are read in parts", () => {
  const BOX = { width: 5, height: 3 };

  it("reduces a large picture row by row, from the top or the bottom", async () => {
    const { data, ...size } = squares(GREYS.trim().split(/\s+/).reverse().join(" "), 200, (g) => [g, g, g]);
    const clear = squares(GREYS, 200, (grey) => [255, 255, 255, grey]);
    for (const payload of [squares(GREYS, 200), clear, bmp({ ...size, depth: 24, body: data })]) {
      assertShows(await paintInCorner(payload, BOX, GREY), GREYS);
      assertShows(await paintInCorner(payload, { width: 3, height: 3, fit: "cover" }, GREY), "123 678 bcd");
      assertShows(await paintInCorner(payload, { width: 2, height: 1, fit: "none" }, GREY), "77");
      assertShows(await paintInCorner(payload, { ...BOX, x: 300 }, GREY), ".");
    }
  });

  it("leaves the sender's memory whole", async () => {
    const raw = squares(GREYS, 800);
    const file = Buffer.concat([Buffer.from(`P5 ${raw.width} ${raw.height} 255\n`), raw.data]);
    for (const payload of [raw, file]) assertShows(await paintInCorner(payload, BOX, GREY), GREYS);
    assert.ok(raw.data.length === 9_600_000 && file.length > 9_600_000);
  });

  it("reads long text and long arrays later, in every form", async () => {
    const file = png(FLAG, { chunks: [pngChunk("paDd", Buffer.alloc(330_000, "\xfb\xff\xbf", "latin1"))] });
    const base64 = file.toString("base64");
    const drawing = svg(`<!--${"😀é ".repeat(90_000)}--><rect width="2" height="1"/>`);
    const { data, ...size } = squares(FLAG, 80);
    for (const [payload, art] of [
      [base64.replace(/.{75}/g, "$&\r\n"), FLAG],
      [`data:;base64,${encodeURIComponent(base64)}`, FLAG],
      [file.toJSON(), FLAG],
      [{ ...size, data: [...data] }, FLAG],
      [{ ...size, data: data.toString("base64") }, FLAG],
      [`\n ${drawing}\n`, "##"],
      [`data:,${encodeURIComponent(drawing)}`, "##"],
    ]) {
      assertShows(await paintInCorner(payload, art === FLAG ? { width: 11, height: 5 } : {}), art);
    }
    assert.equal(drawingOf(`${base64}*`).kind, "pending");
    await assertRefused(file.subarray(0, -8), /cut off/);
    await assertRefused(`${base64}*`, /image must be a Buffer/);
    await assertRefused([...file, 256], /image\[\d+\] must be a number from 0 to 255/);
  });

  it("cuts the right part from a picture in each of EXIF's orientations", async () => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const file = await sharpOf(enlarged(GREYS, 4))
        .withMetadata({ orientation })
        .tiff({ compression: "none" })
        .toBuffer();
      const upright = await sharp(file).autoOrient().png().toBuffer();
      const place = { x: -3, y: -5, fit: "none" };
      assertSamePicture(await paint(file, place, GREY), await paint(upright, place, GREY));
    }
  });

  for (const format of ["gif", "webp"]) {
    it(`makes the same frames of a ${format} in batches as in one go`, async () => {
      const frames = Array.from({ length: 7 }, (_, n) => GREYS.replace(String(n + 1), "#"));
      const content = await sharpOf(...frames)
        .toFormat(format, { lossless: true })
        .toBuffer();
      const target = { style: { x: 0, y: -1, fit: "none", dither: "auto" }, screen: GREY };
      const open = await openWithSharp({ format: format === "gif" ? "GIF" : "WebP", content }, target);
      const tiles = (batchLength) =>
        renderAnimation({ ...open, batchLength }, target, new AbortController().signal);
      assert.deepEqual(await tiles(3), await tiles(7));
      assert.deepEqual([...(await tiles(3))[6].pixels].slice(0, 4), [85, 102, 255, 136]);
    });
  }
});
