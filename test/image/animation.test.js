const assert = require("node:assert/strict");
const { assertShows } = require("../support/art");
const { sharpOf } = require("./files");
const { assertRefused, drawingOf, shown } = require("./paint");

const FRAMES = ["#.. #..", ".#. .#.", "..# ..#"];
const load = (file, config) => drawingOf(file, { x: 0, y: 0, ...config }).load();

/** A GIF whose frames are all one pixel, on a canvas of the given size. */
function gifOfDots(frames, side) {
  const size = Buffer.from(Uint16Array.of(side, side).buffer).toString("hex");
  const frame = "2c000000000100010000" + "02024c0100";
  return Buffer.from(`474946383961${size}800000000000ffffff${frame.repeat(frames)}3b`, "hex");
}

describe("oled-image: animation", () => {
  for (const format of ["gif", "webp"]) {
    const make = (options) =>
      sharpOf(...FRAMES)
        .toFormat(format, { lossless: true, ...options })
        .toBuffer();

    it(`plays a ${format} with its timing, for ever`, async () => {
      const picture = await load(await make({ delay: [50, 0, 300] }));
      assertShows(shown(picture), FRAMES[0]);
      assert.deepEqual(picture.motion.box, { x: 0, y: 0, width: 3, height: 2 });
      for (const step of [0, 1, 2, 3, 3001]) {
        assertShows(shown(picture.motion.frame(step)), FRAMES[step % 3]);
        assert.equal(picture.motion.duration(step), [50, 100, 300][step % 3]);
      }
    });

    it(`stops a ${format} on its last frame after its loops`, async () => {
      for (const loop of [1, 2]) {
        const { motion } = await load(await make({ delay: [20, 20, 20], loop }));
        assert.deepEqual([motion.duration(3 * loop - 2), motion.duration(3 * loop - 1)], [20, Infinity]);
        assertShows(shown(motion.frame(3 * loop - 1)), FRAMES[2]);
      }
    });

    it(`scales and clips every frame of a ${format}`, async () => {
      const { motion } = await load(await make(), { fit: "stretch", x: -2, width: 6, height: 1 });
      ["....", "##..", "..##"].forEach((art, step) => assertShows(shown(motion.frame(step)), art));
    });
  }

  it("resumes at the same step for the same content and settings, and only then", async () => {
    const file = await sharpOf(...FRAMES)
      .gif()
      .toBuffer();
    const slower = await sharpOf(...FRAMES)
      .gif({ delay: 70 })
      .toBuffer();
    const first = (await load(file)).motion;
    const resumed = async (...given) => (await load(...given)).motion.resume(first, 7);
    assert.equal(await resumed(file.toString("base64")), 7);
    assert.equal(await resumed(file, { x: 1 }), undefined);
    assert.equal(await resumed(file, { invert: true }), undefined);
    assert.equal(await resumed(slower), undefined);
  });

  it("refuses a GIF that is cut off anywhere", async () => {
    const file = await sharpOf(...FRAMES)
      .gif()
      .toBuffer();
    for (let length = 6; length < file.length; length++)
      await assertRefused(file.subarray(0, length), /cut off/);
  });

  it("takes 1,000 frames and 64 megapixels in all", async () => {
    assert.ok((await load(gifOfDots(1000, 1))).motion);
    await assertRefused(gifOfDots(1001, 1), /1001 frames; the limit is 1000/);
    await assertRefused(gifOfDots(65, 1000), /each of 65 frames; the limit is 64 megapixels/);
  });
});
