const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { makeBdf, makeTrueType, toWoff, words } = require("./make-fonts");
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

    for (const [charset, code, character] of [
      ["KOI8-R", 0xe9, "И"],
      ["ISO8859-2", 0xb3, "ł"],
      ["microsoft-cp1251", 0xc6, "Ж"],
      ["JISX0208.1983-0", 0x3441, "漢"],
      ["GB2312.1980-0", 0x3a3a, "汉"],
      ["Misc-FontSpecific", 0xe001, "\ue001"],
    ]) {
      it(`reads the character set ${charset}`, async () => {
        const font = save(`${charset}.bdf`, makeBdf({ [String.fromCharCode(code)]: "###" }, charset));
        assertShows(await paintLater(character, { font }), "###", { y: 4 });
      });
    }

    it("does not take an unknown character set for Unicode", async () => {
      const font = save("unknown.bdf", makeBdf({ a: "#", é: "#" }, "Homemade-1"));
      assertSamePicture(await paintLater("é", { font }), paint("é", { font: "4x6" }));
    });

    for (const [name, change] of Object.entries({
      "no ENDFONT": (text) => text.replace("ENDFONT", ""),
      "a byte-order mark and a comment first": (text) => `\ufeffCOMMENT ENCODING 97 is an a\n${text}`,
      "CR for line ends": (text) => text.replaceAll("\n", "\r"),
      "indented lines": (text) => text.replaceAll("\n", "\n  "),
      "rows of too few and too many digits": (text) => text.replace("c0\n80", "C\n8000"),
      "quoted metrics and no bounding box": (text) =>
        text.replace(/FONTBOUNDINGBOX.*/, 'FONT_ASCENT "5"\nFONT_DESCENT "1"'),
      "grey pixels": (text) => text.replace("\n", "\nSIZE 6 75 75 4\n").replace("c0\n80", "f9\nc3"),
    })) {
      it(`reads a file with ${name}`, async () => {
        const font = save(`${name}.bdf`, change(makeBdf(glyphs).toString()));
        assertShows(await paintLater("aa", { font }), "##.## #..#.", { y: 3 });
      });
    }

    it("takes the line of an icon font from its glyphs", async () => {
      const header = "FONTBOUNDINGBOX 16 16 0 0\nFONT_ASCENT 0\nFONT_DESCENT 0";
      const icons = makeBdf({ a: "### #.# ###", b: ". #" })
        .toString()
        .replace(/FONTBOUNDINGBOX.*/, header);
      const font = save("icons.bdf", icons);
      assertShows(await paintLater("a\nb", { font }), "### #.# ### ... ... #..");
      assertShows(await paintLater("b", { font }), "#", { y: 2 });
    });

    it("makes room for ink outside the stated line, only in a text that has some", async () => {
      const text = makeBdf({ a: "#", Ä: "# . # # # # #", g: "# # #" }).toString();
      const font = save("tall.bdf", text.replace("BBX 1 3 0 0", "BBX 1 3 0 -3"));
      assertShows(await paintLater("Äa", { font }), "#.. ... #.. #.. #.. #.. #.#");
      assertShows(await paintLater("g", { font, valign: "bottom" }), "# # #", { y: 61 });
      assertShows(await paintLater("a", { font }), "#", { y: 4 });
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

    const fontOf = (name, font) => save(name, makeTrueType({ family: "Blocks & Bars Bold", ...font }));

    it("tells two files of one family and style apart, and notices a change", async () => {
      for (const width of [5, 6]) {
        const font = fontOf("twin.ttf", { glyphs: { a: [7, 0, 0, width, 1] } });
        assertShows(await draw("a", { font }), "#".repeat(width), { y: 7 });
        assertShows(await draw("a"), "### ###", { y: 6 });
      }
    });

    it("keeps the top row of capitals that reach below the baseline", async () => {
      const font = fontOf("low.ttf", {
        glyphs: { H: [4, 0, -1, 1, 3], 7: [4, 0, 2, 3, 3, 2, -1, 3, 3] },
        line: [3, 1],
      });
      assertShows(await draw("7", { font }), "### ..# ..# ..#");
    });

    it("takes no notice of where a font puts its underline", async () => {
      const font = fontOf("underline.ttf", {
        glyphs,
        more: { post: words(3, 0, 0, 0, 400, 0, ...Array(10).fill(0)) },
      });
      assertShows(await draw("a", { font }), "### ###", { y: 6 });
    });

    it("raises the line for capitals in every text, and for other ink where there is some", async () => {
      const font = fontOf("tall.ttf", { glyphs: { ...glyphs, Ä: [4, 0, 0, 3, 9] }, line: [5, 0] });
      assert.deepEqual(inkBox(await draw("H", { font })), { x: 0, y: 0, width: 3, height: 7 });
      assertShows(await draw("a", { font }), "### ###", { y: 5 });
      assert.deepEqual(inkBox(await draw("Ä", { font })), { x: 0, y: 0, width: 3, height: 9 });
      assertShows(await draw("g", { font, valign: "bottom" }), "## ## ## ##", { y: 60 });
    });

    it("draws a font's own emoji, and the layers of a coloured one", async () => {
      const COLR = words(0, 1, 0, 14, 0, 20, 1, 2, 0, 1, 1, 0);
      const font = fontOf("emoji.ttf", {
        glyphs: { "😀": [3, 0, 0, 2, 1], "😁": [3] },
        mapFormat: 12,
        more: { COLR },
      });
      assertShows(await draw("😀\ufe0f😁", { font }), "##.##", { y: 7 });
    });

    it("lights a pixel font fully on grey glass, though it lies off the grid or its squares overlap", async () => {
      const font = fontOf("pixels.ttf", { glyphs: { o: [4, 0.5, 0.5, 1.54, 2.47, 1.46, 0.5, 3.48, 1.53] } });
      assertShows(await draw("oo", { font }, GREY), "#...#.. ###.###", { y: 6 });
    });

    it("puts level edges on rows of pixels", async () => {
      const font = fontOf("bars.ttf", { glyphs: { E: [4, 0, 0, 3, 1, 0, 3.4, 3, 4.4, 0, 5.7, 3, 6.7] } });
      assertShows(await draw("E", { font }, GREY), "### ... ... ### ... ... ###", { y: 1 });
    });

    for (const [name, data] of Object.entries({
      "a Macintosh map": makeTrueType({ family: "Old", glyphs: { "\x8e": glyphs.a }, mapFormat: 0 }),
      "a symbol map": makeTrueType({ family: "Old", glyphs: { "\uf0e9": glyphs.a }, mapFormat: "symbol" }),
      "a comma in its name": makeTrueType({ family: "A, B", glyphs: { é: glyphs.a } }),
      "no line in its first header": makeTrueType({ family: "Flat", glyphs: { é: glyphs.a }, line: [0, 0] }),
      "WOFF around it": toWoff(makeTrueType({ family: "Web", glyphs: { é: glyphs.a } })),
    })) {
      it(`reads a font with ${name}`, async () => {
        assertShows(await draw("éé", { font: save(`${name}.ttf`, data) }), "###.### ###.###", { y: 6 });
      });
    }

    it("draws a font's bitmaps at their size, and scales them only if it has no outlines", async () => {
      const strike = { size: 10, art: "#. ##" };
      const bitmaps = fontOf("bitmaps.otb", { glyphs: { a: [3] }, strike });
      assertShows(await draw("aa", { font: bitmaps }, GREY), "#..#. ##.##", { y: 6 });
      assertShows(await draw("a", { font: bitmaps, size: 20 }), "##.. ##.. #### ####", { y: 12 });
      const both = fontOf("both.ttf", {
        glyphs: { a: glyphs.a, b: glyphs.a, c: glyphs.a, d: glyphs.a },
        strike,
      });
      assertShows(await draw("ab", { font: both }), "#...### ##..###", { y: 6 });
      assertShows(await draw("a", { font: both, size: 20 }), "###### ".repeat(4), { y: 12 });
    });

    it("borrows a character that the font lacks, and goes on after it", async () => {
      const [alone, between] = [inkBox(await draw("W")), inkBox(await draw("aWa"))];
      assert.ok(alone.width >= 5 && alone.height >= 5);
      assert.ok(between.width >= alone.width + 7 && between.width <= alone.width + 10);
    });

    it("draws without sharp, and then borrows from a built-in font", () => {
      const script = `
        require("node:os").machine = () => "armv6l";
        const { paintLater } = require(${JSON.stringify(require.resolve("./paint"))});
        const { toArt } = require(${JSON.stringify(require.resolve("../support/art"))});
        paintLater("aT", ${JSON.stringify(base)}).then((picture) =>
          console.log(toArt(picture, { y: 1, width: 9, height: 7 }).join(" ")));`;
      const art = execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }).trim();
      assert.equal(art, "....##### ......#.. ......#.. ......#.. ......#.. ###...#.. ###...#..");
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
      assertShows(await draw("אב aa"), "###.###....####.# ###.###....####.#", { y: 6 });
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
      [save("web.woff2", "wOF2"), /WOFF2 file; take the font's TTF/],
      [save("x11.pcf", "\x01fcp"), /PCF file; pcf2bdf/],
      [save("odd.bdf", makeBdf({ é: "#" }, "Homemade-1")), /the set "Homemade-1"/],
      [save("cut.ttf", whole.subarray(0, -20)), /cut.ttf" cannot be used: it is cut off/],
      [save("cut.bdf", makeBdf({ a: "#" }).subarray(0, -12)), /cut.bdf" cannot be used: it is cut off/],
      [save("rows.bdf", makeBdf({ a: "#" }).toString().replace("BBX 1 1", "BBX 1 3")), /ENCODING 97/],
    ]) {
      await assert.rejects(paintLater("a", { font }), refusal(message));
    }
    assertShows(await paintLater("a", { font: save("late.bdf", makeBdf({ a: "#" })) }), "#", { y: 4 });
  });
});
