const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { setTimeout: delay } = require("node:timers/promises");
const { BUILT_IN_FONTS } = require("../../build/src/graphics/text/fonts");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { startFlow } = require("../support/flow");
const { makeBdf, makeTrueType } = require("./make-fonts");
const { GREY, MONO, drawingOf, inkBox, paint, pictureOf } = require("./paint");

describe("text on the glass", () => {
  let folder;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-text-"))));
  after(() => fs.rmSync(folder, { recursive: true }));

  for (const [module, screen] of [
    ["ssd1306-128x64", MONO],
    ["WEN025664BWAP3N00000", GREY],
  ]) {
    describe(module, () => {
      const start = (settings) => startFlow([{ id: "text", ...settings }], { module });

      it("shows every built-in font, with no leftovers", async () => {
        const flow = await start();
        for (const font of ["auto", ...BUILT_IN_FONTS.toReversed()]) {
          await flow.send("text", { text: "Ж₂°→", font });
          assertSamePicture(flow.glass(), paint("Ж₂°→", { font }, screen), font);
        }
        await flow.send("text", "");
        assert.equal(litCount(flow.glass()), 0);
      });

      it("aligns, wraps and shortens in its box", async () => {
        const flow = await start({ x: "6", width: "30", align: "right" });
        await flow.send("text", "aa bb cc");
        assertSamePicture(flow.glass(), paint(" aa bb\n    cc", {}, screen));
        await flow.send("text", { text: "aa bb cc", overflow: "ellipsis" });
        assertSamePicture(flow.glass(), paint(" aa b…", {}, screen));
      });

      it("fills a template from a Buffer, and keeps the picture after a bad message", async () => {
        const flow = await start({ template: "{{topic}}\t{{payload}}", decimals: "1" });
        await flow.send("text", Buffer.from("21.46\r\n"), { topic: "\x1b[1mCafe\u0301" });
        await assert.rejects(flow.send("text", Buffer.alloc(300_000)), /too long/);
        assertSamePicture(flow.glass(), paint("Café    21.5", {}, screen));
      });

      it("shows BDF and TrueType files", async () => {
        const [bdf, ttf] = ["a.bdf", "a.ttf"].map((name) => path.join(folder, name));
        fs.writeFileSync(bdf, makeBdf({ a: "## #." }));
        const glyphs = { " ": [3], H: [4, 0, 0, 3, 7], a: [4, 0, 0, 3, 2], l: [4, 0, 0, 0.6, 2] };
        fs.writeFileSync(ttf, makeTrueType({ family: "Glass Blocks", glyphs }));
        const flow = await start();
        await flow.send("text", { text: "a", font: bdf });
        assertShows(flow.glass(), "## #.", { y: 3 });
        await flow.send("text", { text: "a", font: ttf, size: 10 });
        assertShows(flow.glass(), "### ###", { y: 6 });
        await flow.send("text", { text: "l", font: ttf, size: 10 });
        assert.match(
          toArt(flow.glass(), { y: 7, width: 1, height: 1 })[0],
          screen === GREY ? /[1-9a-e]/ : /#/,
        );
      });
    });
  }

  it("scrolls inside its box, and keeps its place when the same text comes again", async () => {
    const settings = { x: 10, width: 30, overflow: "scroll", speed: 50 };
    const text = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const { motion } = drawingOf(text, settings);
    const frames = Array.from({ length: 300 }, (_, step) => pictureOf(motion.frame(step)).pixels);
    const flow = await startFlow([{ id: "text", ...settings }]);
    const step = () => frames.findIndex((frame) => Buffer.compare(frame, flow.glass().pixels) === 0);
    await flow.send("text", text);
    for (let tries = 0; step() < 3 && tries < 500; tries++) await delay(10);
    await flow.send("text", text);
    assert.ok(step() >= 3, `step ${step()}`);
    const ink = inkBox(flow.glass());
    assert.ok(ink.x >= 10 && ink.x + ink.width <= 40);
  });
});
