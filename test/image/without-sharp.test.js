const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { enlarged, GREYS, plainBmp, png, pngFile, pnm, rawOf, sharpOf, svg, xbm } = require("./files");

function outcomesOf(payloads) {
  const input = JSON.stringify(payloads);
  return JSON.parse(execFileSync(process.execPath, [require.resolve("./without-sharp")], { input }));
}

describe("oled-image where sharp cannot load", () => {
  it("shows PNG, BMP, PNM, XBM and raw pixels, small and large", () => {
    const bmp = (art) => plainBmp(art, { depth: 24, pixel: (grey) => grey * 0x10101 });
    const payloads = [GREYS, enlarged(GREYS, 50)].flatMap((art) => [
      png(art),
      bmp(art),
      pnm(art, 5),
      rawOf(art),
    ]);
    assert.deepEqual(outcomesOf([...payloads, xbm("#.... .#... ....#")]), [
      ...payloads.map(() => ".1234 56789 abcd#"),
      "#.... .#... ....#",
    ]);
  });

  it("says why the rest do not show", async () => {
    const files = await Promise.all(
      ["jpeg", "gif", "webp"].map((format) => sharpOf(GREYS).toFormat(format).toBuffer()),
    );
    const vast = pngFile({ width: 5000, height: 4000, depth: 8, type: 0, body: Buffer.alloc(1) });
    const [tooLarge, ...others] = outcomesOf([vast, ...files, svg("")]);
    assert.match(
      tooLarge,
      /^InputError: .*5000×4000.* the limit is 100 MB. Without sharp .* save it smaller/,
    );
    ["JPEG", "GIF", "WebP", "SVG"].forEach((format, i) => {
      assert.match(others[i], new RegExp(`^InputError: ${format} images need sharp, but .*ARMv6.* PNG, BMP`));
    });
  });
});
