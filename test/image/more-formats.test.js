const assert = require("node:assert/strict");
const zlib = require("node:zlib");
const { assertShows } = require("../support/art");
const { FLAG, sharpOf, svg } = require("./files");
const { assertRefused, drawingOf, loaded, paintInCorner } = require("./paint");

describe("oled-image: TIFF, AVIF and SVGZ", () => {
  for (const [name, encode] of Object.entries({
    TIFF: (image) => image.tiff({ compression: "lzw" }),
    BigTIFF: (image) => image.tiff({ compression: "none", bigtiff: true }),
    "TIFF of 16 bits": (image) => image.toColourspace("grey16").tiff({ compression: "deflate" }),
    "TIFF of one bit": (image) => image.toColourspace("b-w").tiff({ compression: "ccittfax4", bitdepth: 1 }),
    AVIF: (image) => image.avif({ lossless: true, effort: 0 }),
  })) {
    it(`reads ${name}`, async () =>
      assertShows(await paintInCorner(await encode(sharpOf(FLAG)).toBuffer()), FLAG));
  }

  it("shows the first page of a TIFF, and does not play the others", async () => {
    const file = await sharpOf("#. ..", ".# ##").tiff({ compression: "none" }).toBuffer();
    assertShows(await paintInCorner(file), "#");
    assert.equal((await loaded(drawingOf(file))).motion, undefined);
  });

  it("reads SVGZ", async () => {
    assertShows(await paintInCorner(zlib.gzipSync(svg('<path d="M0 0h2v1H0z" fill="#fff"/>'))), "##");
  });

  it("says what to do with HEIC", () =>
    assertRefused(Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), /HEIC image .* convert it to JPEG/));
});
