const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { makeBdf, makeTrueType } = require("./make-fonts");
const { GREY, drawingOf, inkBox, paint, paintLater, pictureOf, refusal } = require("./paint");

describe("font files", () => {
  let folder;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), "oled-text-"))));
  after(() => fs.rmSync(folder, { recursive: true }));

  function save(name, data) {
    fs.writeFileSync(path.join(folder, name), data);
    return path.join(folder, name);
  }

  describe("BDF", () => {
    const glyphs = { a: "## #.", b: "# # #", 漢: "### .#." };

    it("draws glyphs of different widths, magnified too", async () => {
      const font = save("plain.bdf", makeBdf(glyphs));
      assertShows(await paintLater("ab漢", { font }), "...#..... ##.#.###. #..#..#..", { y: 2 });
      assertShows(await paintLater("a", { font, size: 2 }), "#### #### ##.. ##..", { y: 6 });
    });

    it("reads CRLF, whatever the file is called", async () => {
      const font = save("windows.ttf", makeBdf(glyphs).toString().replaceAll("\n", "\r\n"));
      assertShows(await paintLater("a", { font }), "## #.", { y: 3 });
    });

    it("borrows missing glyphs from a built-in font", async () => {
      assertSamePicture(
        await paintLater("Z€", { font: save("few.bdf", makeBdf(glyphs)) }),
        paint("Z€", { font: "4x6" }),
      );
    });

    it("does not take another character set for Unicode", async () => {
      const font = save("koi8.bdf", makeBdf({ é: "#" }, "KOI8"));
      assertSamePicture(await paintLater("é", { font }), paint("é", { font: "4x6" }));
    });

    it("joins Arabic letters and writes them from the right", async () => {
      const font = save("arabic.bdf", makeBdf({ ب: "#", "\ufe90": "##", "\ufe91": "###", "\ufe92": "####" }));
      assertShows(await paintLater("ببب", { font }), "##.####.###", { y: 4 });
      assertShows(await paintLater("ب", { font }), "#", { y: 4 });
    });

    it("notices that the file has changed", async () => {
      await paintLater("a", { font: save("changing.bdf", makeBdf(glyphs)) });
      assertShows(await paintLater("a", { font: save("changing.bdf", makeBdf({ a: "###" })) }), "###", {
        y: 4,
      });
    });
  });

  describe("outline", () => {
    const glyphs = {
      " ": [3],
      H: [4, 0, 0, 3, 7],
      a: [4, 0, 0, 3, 2],
      g: [3, 0, -2, 2, 2],
      j: [2, -1, 0, 1, 2],
      l: [4, 0.6, 0, 1.3, 4],
      "<": [2, 0, 0, 1, 2],
      "&": [3, 0, 0, 2, 2],
      "…": [2, 0, 0, 1, 1],
      א: [2, 0, 0, 1, 2],
      ב: [5, 0, 0, 4, 2],
      漢: [10, 0, 0, 9, 2],
    };
    let base;
    before(
      () =>
        (base = {
          font: save("blocks.ttf", makeTrueType({ family: "Blocks & Bars Bold", glyphs })),
          size: 10,
        }),
    );
    const draw = (text, config, screen) => paintLater(text, { ...base, ...config }, screen);
    const assertSame = async (text, config, plain) =>
      assertSamePicture(await draw(text, config), await draw(plain));

    it("keeps the baseline and leading spaces, whatever the letters", async () => {
      assertShows(await draw("a"), "### ###", { y: 6 });
      assertShows(await draw(" ag"), "###.## ###.## ....## ....##", { x: 3, y: 6 });
      assert.deepEqual(inkBox(await draw("\nH")), { x: 0, y: 11, width: 3, height: 7 });
    });

    it("takes `size` as pixels", async () => {
      assert.deepEqual(inkBox(await draw("H", { size: 40 })), { x: 0, y: 4, width: 12, height: 28 });
    });

    it("tells two weights of a family apart", async () => {
      const wide = { ...glyphs, a: [7, 0, 0, 6, 2] };
      const font = save(
        "heavy.ttf",
        makeTrueType({ family: "Blocks & Bars Bold", glyphs: wide, weight: 700 }),
      );
      assertShows(await draw("a", { font }), "###### ######", { y: 6 });
      assertShows(await draw("a"), "### ###", { y: 6 });
    });

    it("reads characters beyond the first plane", async () => {
      const data = makeTrueType({
        family: "Far Blocks",
        glyphs: { ...glyphs, "𠀋": [3, 0, 0, 2, 2] },
        mapFormat: 12,
      });
      assertShows(await draw("𠀋𠀋", { font: save("far.ttf", data), width: 6 }), "##.## ##.##", { y: 6 });
    });

    it("shows markup as text", async () => {
      assertShows(await draw("<a&"), "#.###.## #.###.##", { y: 6 });
    });

    it("is smooth on grey glass, and keeps thin strokes on one-bit glass", async () => {
      assert.match(
        toArt(await draw("l", {}, GREY), { y: 6, width: 3, height: 1 })[0],
        /^[1-9a-e][1-9a-e.]\.$/,
      );
      assertShows(await draw("l"), "# # # #", { y: 4 });
    });

    it("keeps ink that sticks out of a letter's width", async () => {
      assertShows(await draw("j", { align: "right" }), "## ##", { x: 125, y: 6 });
    });

    it("writes Hebrew from the right, and wraps Chinese", async () => {
      assertShows(await draw("אב"), "####.# ####.#", { y: 6 });
      await assertSame("a 漢漢漢", { width: 20 }, "a 漢\n漢漢");
    });

    it("aligns, wraps and shortens", async () => {
      assertShows(await draw("a", { align: "right", valign: "bottom" }), "### ###", { x: 124, y: 60 });
      await assertSame("aa aa aa", { width: 20 }, "aa aa\naa");
      await assertSame("aaaaaa", { width: 20, overflow: "ellipsis" }, "aaaa…");
    });

    it("clips a long line at either end", async () => {
      const text = `H${"a".repeat(65_000)}H`;
      await assertSame(text, { width: 12, overflow: "clip" }, "Haa");
      await assertSame(text, { width: 12, overflow: "clip", align: "right" }, "aaH");
      assert.ok(litCount(await draw(text, { overflow: "clip", size: 256, valign: "middle", y: -60 })) > 0);
    });

    it("scrolls without a seam, and only what does not fit", async () => {
      const config = { ...base, width: 22, overflow: "scroll" };
      const { motion } = await drawingOf("aH ".repeat(400), config).load();
      const start = await draw("aH aH");
      for (let word = 0; word < 399; word += 1) assertSamePicture(pictureOf(motion.frame(11 * word)), start);
      assert.equal((await drawingOf("aH aH", config).load()).motion, undefined);
    });

    it("refuses a size meant as a magnification", async () => {
      await assert.rejects(draw("a", { size: 2 }), refusal(/size must be at least 4 pixels/));
    });

    it("refuses to scroll more than it can hold", async () => {
      await assert.rejects(draw("a\n".repeat(1001), { overflow: "scroll" }), refusal(/1,000 lines/));
      await assert.rejects(
        draw("a".repeat(60_000), { overflow: "scroll", size: 200 }),
        refusal(/16 megapixels/),
      );
    });
  });

  it("names a file that is no usable font, and takes it once it is", async () => {
    const whole = makeTrueType({ family: "Cut", glyphs: { a: [4, 0, 0, 3, 2] } });
    const pipe = path.join(folder, "pipe.ttf");
    execFileSync("mkfifo", [pipe]);
    const huge = save("huge.ttf", "");
    fs.truncateSync(huge, 33 * 1024 * 1024);
    for (const [font, message] of [
      [path.join(folder, "late.bdf"), /late.bdf" does not exist/],
      [folder, /is a folder/],
      [pipe, /pipe/],
      [huge, /limit is 32 MB/],
      [save("notes.ttf", "hello"), /notes.ttf" cannot be used: it is not a TTF, OTF or BDF/],
      [save("cut.ttf", whole.subarray(0, -20)), /cut.ttf" cannot be used: it is cut off/],
      [save("cut.bdf", makeBdf({ a: "#" }).subarray(0, -12)), /cut.bdf" cannot be used: it is cut off/],
      [save("rows.bdf", makeBdf({ a: "#" }).toString().replace("BBX 1 1", "BBX 1 3")), /ENCODING 97/],
    ]) {
      await assert.rejects(paintLater("a", { font }), refusal(message));
    }
    assertShows(await paintLater("a", { font: save("late.bdf", makeBdf({ a: "#" })) }), "#", { y: 4 });
  });
});
