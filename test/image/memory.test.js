const assert = require("node:assert/strict");
const { setImmediate: nextTurn } = require("node:timers/promises");
const zlib = require("node:zlib");
const sharp = require("sharp");
const { Turn } = require("../../build/src/graphics/image/decode-limits");
const { discard } = require("../../build/src/graphics/image/memory");
const { assertShows } = require("../support/art");
const { FLAG, png, pngChunk, pngFile, sharpOf, svg } = require("./files");
const { assertRefused, paintInCorner } = require("./paint");

const tooMuch = (image, cure) =>
  new RegExp(`^The ${image} needs about \\d+ MB of memory; the limit is 100 MB\\. .*${cure}`);
const black = (width, height) => sharp({ create: { width, height, channels: 3, background: "#000" } });

/** Most files here have the header of a large picture and the pixels of a small one, since none is decoded. */
describe("oled-image: what does not fit into memory", () => {
  const rgba = (header) => pngFile({ depth: 8, type: 6, body: Buffer.alloc(1), ...header });

  it("refuses a large PNG only if it is interlaced or very wide", async () => {
    const size = { width: 8000, height: 8000 };
    await assertRefused(
      rgba({ ...size, interlaced: true }),
      tooMuch("interlaced PNG image of 8000×8000 pixels", "without interlacing, or smaller"),
    );
    await assertRefused(rgba({ width: 65_000, height: 900 }), tooMuch("PNG image of .*", "smaller"));
    await assertRefused(rgba(size), /cannot be read/);
  });

  it("refuses a PNG whose comments unpack to megabytes", async () => {
    const comment = (name, head, bytes) =>
      pngChunk(name, Buffer.concat([Buffer.from(head), zlib.deflateSync(Buffer.alloc(bytes, "a"))]));
    const padding = pngChunk("paDd", Buffer.alloc(100_000));
    for (const [name, head] of [
      ["zTXt", "a\0\0"],
      ["iTXt", "a\0\x01\0en\0b\0"],
    ]) {
      const withComments = (bytes) =>
        png(FLAG, { chunks: [padding, ...Array(3).fill(comment(name, head, bytes))] });
      await assertRefused(withComments(4e6), tooMuch("PNG image", "without its metadata"));
      assertShows(await paintInCorner(withComments(1000)), FLAG);
    }
  });

  it("takes a progressive JPEG by the samples that it has", async () => {
    const sized = async (width, height, chromaSubsampling) => {
      const file = await black(16, 16).jpeg({ progressive: true, chromaSubsampling }).toBuffer();
      file.writeUInt32BE(height * 65_536 + width, file.indexOf("ffc2", "hex") + 5);
      return file;
    };
    const refusal = tooMuch("progressive JPEG image of .*", "baseline JPEG, or smaller");
    await assertRefused(await sized(8000, 6000, "4:2:0"), refusal);
    await assertRefused(await sized(5000, 4000, "4:4:4"), refusal);
    // This one is let in, and may then turn out to lack its pixels.
    await paintInCorner(await sized(5000, 4000, "4:2:0")).catch((error) =>
      assert.match(error.message, /cannot be read/),
    );
  });

  it("refuses a large GIF, lossless WebP, TIFF in large tiles and AVIF", async () => {
    const gif = "474946383961 7017 7017 800000000000ffffff 2c 6f17 6f17 0100 0100 00 02024c0100 3b";
    await assertRefused(
      Buffer.from(gif.replaceAll(" ", ""), "hex"),
      tooMuch("GIF image of 6000×6000 pixels", "smaller"),
    );

    const webp = await black(8, 8).webp({ lossless: true }).toBuffer();
    webp.writeUInt32LE(5999 + (5999 << 14), webp.indexOf("VP8L") + 9);
    await assertRefused(webp, tooMuch("lossless WebP image of 6000×6000 pixels", "or as PNG or JPEG"));

    for (const bigtiff of [false, true]) {
      const tiff = await black(8, 8).tiff({ compression: "deflate", tile: true, bigtiff }).toBuffer();
      for (const tag of ["00010300", "01010300", "42010300", "43010300"])
        tiff.writeUInt16LE(3904, tiff.lastIndexOf(tag, "hex") + (bigtiff ? 12 : 8));
      await assertRefused(tiff, tooMuch("TIFF image of 3904×3904 pixels", "or as PNG or JPEG"));
    }

    const avif = await black(64, 64).avif({ effort: 0 }).toBuffer();
    for (const at of [8, 12]) avif.writeUInt32BE(3000, avif.indexOf("ispe") + at);
    await assertRefused(avif, tooMuch("AVIF image of 3000×3000 pixels", "or as JPEG"));
  });

  it("refuses a C array of many megabytes", () =>
    assertRefused(
      Buffer.from(`// 'a', 4000x4000px\n{${"0x00, ".repeat(2e6)}}`),
      tooMuch("XBM or C array image of 4000×4000 pixels", "or as PNG"),
    ));

  it("refuses an SVG that takes too much, and draws the next", async () => {
    const patterned = (side) =>
      svg(
        `<pattern id="a" width="${side}" height="${side}" patternUnits="userSpaceOnUse">` +
          `<circle r="${2 * side}" fill="#fff"/></pattern><rect width="2" height="1" fill="url(#a)"/>`,
      );
    await assertRefused(
      patterned(12_000),
      /SVG image needs more memory than the limit of 100 MB. Save it as PNG/,
    );
    assertShows(await paintInCorner(patterned(8)), "##");
    await assertRefused(patterned(8).slice(0, -3), /SVG image cannot be read/);
    await assertRefused(zlib.gzipSync(svg(" ".repeat(9e6))), /more text than the limit of 8 MB/);
  });

  it("decodes one large picture at a time, and small ones meanwhile", async () => {
    const started = [];
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    const large = [1, 2].map((n) =>
      Turn.take(async (turn) => {
        await turn.reserve(30e6);
        started.push(n);
        await finished;
        throw new Error("broken");
      }),
    );
    await nextTurn();
    assertShows(await paintInCorner(await sharpOf(FLAG).gif().toBuffer()), FLAG);
    assert.deepEqual(started, [1]);
    finish();
    await Promise.allSettled(large);
    assert.deepEqual(started, [1, 2]);
  });

  it("can free an array at once, and more than once", () => {
    const bytes = new Uint8Array(8);
    discard(bytes);
    discard(bytes);
    assert.equal(bytes.length, 0);
  });
});
