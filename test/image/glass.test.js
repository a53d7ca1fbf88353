const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { assertSamePicture, assertShows, litCount, noise, toArt, toPayload } = require("../support/art");
const { startFlow, stopFlow } = require("../support/flow");
const { enlarged, FLAG, GREYS, png, rawOf, sharpOf, svg } = require("./files");
const { GREY, MONO, paint } = require("./paint");
const { SAMPLES } = require("./samples");

const IN_CORNER = { id: "image", x: 0, y: 0 };
const GREY_MODULE = { module: "WEN025664BWAP3N00000" };

describe("oled-image on the emulated glass", () => {
  afterEach(stopFlow);

  it("shows every format, each in place of the last", async () => {
    const flow = await startFlow([IN_CORNER], GREY_MODULE);
    const samples = [
      ...SAMPLES,
      ["WebP", await sharpOf(GREYS).webp({ lossless: true }).toBuffer(), GREYS],
      ["GIF", await sharpOf(FLAG).gif().toBuffer(), FLAG],
      ["JPEG", await sharpOf(enlarged(GREYS, 8)).jpeg({ quality: 100 }).toBuffer(), enlarged(GREYS, 8)],
      ["SVG", svg('<path d="M0 0h4v1h-3v1h-1z" fill="currentColor"/>'), "#### #..."],
    ];
    for (const [, file, art] of samples) {
      await flow.send("image", file);
      assertShows(flow.glass(), art);
    }
  });

  for (const [screen, display] of [
    [MONO, {}],
    [GREY, GREY_MODULE],
  ]) {
    it(`shows raw pixels, and each fit and dither, on ${screen.format.name}`, async () => {
      const flow = await startFlow([{ id: "image" }], display);
      await flow.send("image", toPayload(noise(screen)));
      assertSamePicture(flow.glass(), noise(screen));
      const image = {
        width: 150,
        height: 100,
        data: new Uint8Array(15_000).map((_, i) => (i % 150) + i / 150),
      };
      for (const fit of ["shrink", "contain", "cover", "stretch", "none"]) {
        for (const dither of ["auto", "none", "ordered", "diffuse"]) {
          await flow.send("image", { image, fit, dither });
          assertSamePicture(flow.glass(), await paint(image, { fit, dither }, screen));
        }
      }
    });
  }

  it("keeps the order of a slow picture and a quick one", async () => {
    const flow = await startFlow([{ ...IN_CORNER, width: 11, height: 5 }]);
    await Promise.all([flow.send("image", rawOf(enlarged("##", 200))), flow.send("image", rawOf(FLAG))]);
    assertShows(flow.glass(), FLAG);
  });

  it("keeps the picture after a bad message", async () => {
    const flow = await startFlow([{ ...IN_CORNER, source: png(FLAG).toString("base64") }]);
    await flow.send("image", "trigger");
    const jpeg = await sharpOf(FLAG).jpeg().toBuffer();
    await assert.rejects(
      flow.send("image", { image: jpeg.subarray(0, -20), clear: true }),
      /JPEG image cannot be read/,
    );
    assertShows(flow.glass(), FLAG);
  });

  it("clears the page for `clear` and `reset`", async () => {
    const flow = await startFlow([{ id: "image" }]);
    await flow.send("image", { image: png(FLAG), x: 50, y: 50 });
    await flow.send("image", { image: png(FLAG), x: 4, y: 2, clear: true });
    assertShows(flow.glass(), FLAG, { x: 4, y: 2 });
    await flow.send("image", { image: "", reset: true });
    assert.equal(litCount(flow.glass()), 0);
  });

  it("plays a GIF to its end, and again when it is sent again", async () => {
    const flow = await startFlow([IN_CORNER]);
    const gif = await sharpOf("#..", ".#.", "..#")
      .gif({ delay: [300, 20, 20], loop: 1 })
      .toBuffer();
    await flow.send("image", gif);
    for (let tries = 0; tries < 500 && !toArt(flow.glass())[0].startsWith("..#"); tries++) await sleep(10);
    assertShows(flow.glass(), "..#");
    await flow.send("image", gif);
    assertShows(flow.glass(), "#..");
  });
});
