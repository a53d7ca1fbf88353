const assert = require("node:assert/strict");
const fc = require("fast-check");
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { enlarged, FLAG, png, rawOf, sharpOf, svg } = require("./files");
const { drawingOf, GREY, loaded, MONO, paint, paintInCorner } = require("./paint");

const SMALL = { width: 8, height: 4, format: ONE_BIT };
const CORNER = "## #.";
const picture = async (art, config) => toArt(await paint(rawOf(art), config, SMALL)).join(" ");

describe("oled-image: place and fit", () => {
  it("centres on an axis that has no coordinate", async () => {
    assertShows(await paint(rawOf(FLAG)), FLAG, { x: 58, y: 29 });
    assertShows(await paint(rawOf(FLAG), { x: "0" }), FLAG, { x: 0, y: 29 });
    assertShows(await paint({ image: rawOf(FLAG), y: 3 }, { y: 9 }), FLAG, { x: 58, y: 3 });
  });

  it("centres inside a box", async () => {
    assertShows(await paint(rawOf(FLAG), { x: 10, y: 20, width: 21, height: 9 }), FLAG, { x: 15, y: 22 });
  });

  it("fits in each way", async () => {
    assert.equal(await picture(CORNER, { fit: "shrink" }), "........ ...##... ...#.... ........");
    assert.equal(await picture(CORNER, { fit: "contain" }), "..####.. ..####.. ..##.... ..##....");
    assert.equal(await picture(CORNER, { fit: "stretch" }), "######## ######## ####.... ####....");
    assert.equal(await picture("#. ## #. .#", { fit: "cover" }), "######## ######## ####.... ####....");
    assert.equal(
      await picture(enlarged(CORNER, 6), { fit: "shrink" }),
      "..####.. ..####.. ..##.... ..##....",
    );
    assert.equal(await picture(FLAG, { fit: "none", x: 0, y: 0 }), "######## #....... #######. #.......");
  });

  it("clips a small picture at the edge, and fits a large one into what is left", async () => {
    assert.equal(await picture(CORNER, { x: 7, y: -1 }), ".......# ........ ........ ........");
    assert.equal(await picture(enlarged(CORNER, 6), { x: 6, y: 0 }), "......## ......#. ........ ........");
  });

  it("clips to its box", async () => {
    assertShows(await paint(rawOf(FLAG), { fit: "none", x: 1, y: 1, width: 9, height: 1 }), "######...", {
      x: 1,
      y: 1,
    });
  });

  it("enlarges line art by a whole factor with no soft edge, whoever decodes it", async () => {
    const box = { fit: "contain", width: 55, height: 25 };
    for (const payload of [rawOf(FLAG), png(FLAG), await sharpOf(FLAG).gif().toBuffer()]) {
      assertShows(await paintInCorner(payload, box, GREY), enlarged(FLAG, 5));
    }
  });

  it("shows the same part of an enlarged picture, whoever decodes it", async () => {
    const box = { fit: "stretch", x: -263, y: -71, width: 500, height: 170, dither: "none" };
    const expected = await paint(rawOf(FLAG), box, GREY);
    assert.ok(litCount(expected) > 0);
    assertSamePicture(await paint(await sharpOf(FLAG).gif().toBuffer(), box, GREY), expected);
  });

  it("makes only pixels that are on the screen, for any box", async () => {
    const payloads = [rawOf(FLAG), await sharpOf(FLAG).gif().toBuffer(), svg('<circle r="4"/>')];
    const maybe = (min, near) =>
      fc.option(fc.oneof(fc.integer({ min, max: 32_767 }), fc.integer({ min: near, max: 150 })), {
        nil: undefined,
      });
    const fit = fc.constantFrom("shrink", "contain", "cover", "stretch", "none");
    const configs = fc.record({
      x: maybe(-32_767, -50),
      y: maybe(-32_767, -50),
      width: maybe(0, 0),
      height: maybe(0, 0),
      fit,
    });
    const property = fc.asyncProperty(fc.constantFrom(...payloads), configs, async (payload, config) => {
      for (const { box, pixels } of (await loaded(drawingOf(payload, config))).sprites) {
        assert.equal(pixels.length, box.width * box.height);
        if (pixels.length === 0) continue;
        assert.ok(
          box.x >= 0 && box.y >= 0 && box.x + box.width <= MONO.width && box.y + box.height <= MONO.height,
        );
        assert.ok(pixels.every((value) => value === 0 || value === 255));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
