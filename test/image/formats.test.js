const assert = require("node:assert/strict");
const sharp = require("sharp");
const { encodePng } = require("../../build/src/graphics/image/png");
const { assertSamePicture, assertShows, noise } = require("../support/art");
const { bmp, enlarged, FLAG, GREYS, png, pngChunk, pngFile, pngHeader, pnm, sharpOf } = require("./files");
const { assertRefused, drawingOf, GREY, inputError, paint, paintInCorner } = require("./paint");
const { PNGS, SAMPLES } = require("./samples");

const BIG_FLAG = enlarged(FLAG, 8);

describe("oled-image: file formats", () => {
  for (const [name, file, art] of SAMPLES) {
    it(`shows ${name}, and refuses it cut off`, async () => {
      assertShows(await paintInCorner(file, {}, GREY), art);
      // The last bytes may be padding, or digits of a number that is valid without them.
      for (let length = 0; length < file.length - 6; length++)
        await assertRefused(file.subarray(0, length), /image/);
    });
  }

  it("shows every kind of PNG through sharp too, as it does with large files", async () => {
    const padding = pngChunk("paDd", Buffer.alloc(100_000));
    for (const [, art, { chunks = [], ...options }] of PNGS) {
      assertShows(await paintInCorner(png(art, { ...options, chunks: [...chunks, padding] }), {}, GREY), art);
    }
  });

  it("shows a PNG with bytes after its end", async () => {
    assertShows(await paintInCorner(Buffer.concat([png(FLAG), Buffer.from("\r\n")])), FLAG);
  });

  it("weighs red, green and blue alike in all formats", async () => {
    const rgb = Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255]);
    const files = [
      Buffer.concat([Buffer.from("P6 3 1 255\n"), rgb]),
      bmp({ width: 3, height: 1, depth: 24, body: [0, 0, 255, 0, 255, 0, 255, 0, 0] }),
      await sharp(rgb, { raw: { width: 3, height: 1, channels: 3 } })
        .webp({ lossless: true })
        .toBuffer(),
    ];
    for (const file of files) assertShows(await paintInCorner(file, { dither: "none" }, GREY), "3b1");
  });

  const NATIVE = {
    JPEG: () => sharpOf(BIG_FLAG).jpeg(),
    "progressive JPEG": () => sharpOf(BIG_FLAG).jpeg({ progressive: true }),
    "grey JPEG": () => sharpOf(BIG_FLAG).toColourspace("b-w").jpeg(),
    "CMYK JPEG": () => sharpOf(BIG_FLAG).toColourspace("cmyk").jpeg(),
    "JPEG that EXIF turns upright": () =>
      sharpOf(BIG_FLAG).rotate(270).withMetadata({ orientation: 6 }).jpeg(),
    WebP: () => sharpOf(BIG_FLAG).webp(),
    GIF: () => sharpOf(BIG_FLAG).gif(),
  };
  for (const [name, make] of Object.entries(NATIVE)) {
    it(`shows ${name}, and refuses it cut off`, async () => {
      const file = await make().toBuffer();
      assertShows(await paintInCorner(file), BIG_FLAG);
      assertShows(await paintInCorner(file, { width: 22, height: 10 }), enlarged(FLAG, 2));
      for (const length of [20, file.length >> 1, file.length - 12]) {
        await assertRefused(file.subarray(0, length), /image cannot be read/);
      }
    });
  }

  it("decodes a large file in a thread, and reports its faults from there", async () => {
    const file = pnm(enlarged(GREYS, 60), 5);
    assertShows(await paintInCorner(file, { width: 5, height: 3 }, GREY), GREYS);
    await assertRefused(file.subarray(0, -1), /PNM image cannot be read: it is cut off/);
  });

  it("refuses at once what a header or a length puts past the limits", () => {
    const size = { width: 8001, height: 8000, depth: 8 };
    const files = [
      bmp({ ...size, compression: 1, body: [0, 1] }),
      pngFile({ ...size, type: 0, body: Buffer.alloc(1) }),
      Buffer.from("P5 8001 8000 255\n"),
      Buffer.from("#define a_width 8001\n#define a_height 8000\n{}"),
    ];
    for (const file of files) assert.throws(() => drawingOf(file), inputError(/8001×8000.*64 megapixels/));
    const strip = pngFile({ width: 65_536, height: 1, depth: 8, type: 0, body: Buffer.alloc(1) });
    assert.throws(() => drawingOf(strip), inputError(/65535 on each side/));
    assert.throws(() => drawingOf(Buffer.alloc(2 ** 25 + 1)), inputError(/32 MB/));
  });

  it("refuses a JPEG whose header is past the limit", async () => {
    const file = await sharpOf(FLAG).jpeg().toBuffer();
    file.writeUInt32BE(0x23282328, file.indexOf("ffc0", "hex") + 5);
    await assertRefused(file, /9000×9000.*64 megapixels/);
  });

  it("refuses a PNG that holds more or less than its header says", async () => {
    const header = { width: 2, height: 2, depth: 8, type: 0 };
    const second = pngHeader({ ...header, width: 30_000, height: 30_000 });
    await assertRefused(pngFile({ ...header, interlaced: true, body: Buffer.alloc(5e6) }), /PNG/);
    await assertRefused(pngFile({ ...header, body: Buffer.alloc(3) }), /too few pixels/);
    await assertRefused(pngFile({ ...header, chunks: [second], body: Buffer.alloc(6) }), /IHDR/);
  });

  it("writes a PNG that sharp and the node read back", async () => {
    const frame = noise(GREY);
    const pixels = await sharp(encodePng(frame)).extractChannel(0).raw().toBuffer();
    assertSamePicture({ ...GREY, pixels }, frame);
    assertSamePicture(await paint(encodePng(frame), {}, GREY), frame);
  });
});
