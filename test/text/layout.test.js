const assert = require("node:assert/strict");
const fc = require("fast-check");
const { paintSprites } = require("../support/sprites");
const { assertSamePicture, litCount, noise, toArt } = require("../support/art");
const { GREY, MONO, assertReads, drawingOf, inkBox, paint, pictureOf } = require("./paint");

describe("text layout", () => {
  for (const [what, text, config, plain] of [
    ["wraps between words", "aa bb cc  dd", { width: 30 }, "aa bb\ncc\ndd"],
    ["splits a word that is too long", "a bcdefgh", { width: 30 }, "a\nbcdef\ngh"],
    ["breaks after a hyphen, but not in a number", "ab-cdef 1 -2345", { width: 30 }, "ab-\ncdef\n1\n-2345"],
    ["keeps indents and empty lines", "  a\n\nb", {}, ["  a", "", "b"]],
    ["clips at the box", "abcdefg\nb\nc", { width: 30, height: 20, overflow: "clip" }, "abcde\nb"],
    [
      "ends each long line in an ellipsis",
      "abcdef\nabcde",
      { width: 30, overflow: "ellipsis" },
      "abcd…\nabcde",
    ],
    ["marks hidden lines with an ellipsis", "a\nb\nc", { height: 25, overflow: "ellipsis" }, "a\nb…"],
    ["centres each line", "a\nabc", { width: 30, align: "center" }, "  a\n abc"],
    ["aligns right and down", "a", { width: 30, height: 30, align: "right", valign: "bottom" }, "\n\n    a"],
    ["aligns in the middle", "a", { height: 30, valign: "middle" }, "\na"],
    ["shows the last lines when aligned to the bottom", "a\nb\nc", { height: 20, valign: "bottom" }, "b\nc"],
    ["starts outside the screen", "ab\ncd", { x: -6, y: -10 }, "d"],
  ]) {
    it(what, () => assertReads(text, config, plain));
  }

  it("reaches to the screen's edges by default", () => {
    assertSamePicture(
      paint("a", { x: 9, y: 9, align: "right", valign: "bottom" }),
      paint("a", { x: 122, y: 54 }),
    );
  });

  it("magnifies by `size`", () => {
    const tripled = toArt(paint("Ag"), { width: 12, height: 10 }).flatMap((row) =>
      Array(3).fill(row.replace(/./g, "$&$&$&")),
    );
    assert.deepEqual(toArt(paint("Ag", { size: 3 }), { width: 36, height: 30 }), tripled);
  });

  it("keeps every sprite and frame inside its box and the screen", () => {
    const far = fc.oneof(fc.integer({ min: -40, max: 140 }), fc.integer({ min: -32_767, max: 32_767 }));
    const fields = {
      x: far,
      y: far,
      width: far.map(Math.abs),
      height: far.map(Math.abs),
      size: fc.constantFrom(1, 2, 256),
      font: fc.constantFrom("4x6", "32x64", "auto"),
      align: fc.constantFrom("left", "center", "right"),
      valign: fc.constantFrom("top", "middle", "bottom"),
      overflow: fc.constantFrom("wrap", "clip", "ellipsis", "scroll"),
      background: fc.constantFrom(0, "invert"),
    };
    const texts = fc.array(fc.string({ unit: "grapheme", maxLength: 30 }));
    const property = fc.property(texts, fc.record(fields, { requiredKeys: [] }), (lines, config) => {
      const { sprites, motion } = drawingOf(lines, config);
      const { x = 0, y = 0, width = Infinity, height = Infinity } = config;
      for (const { box } of [...sprites, ...(motion?.frame(1234).sprites ?? [])]) {
        if (box.width * box.height === 0) continue;
        assert.ok(box.x >= Math.max(0, x) && box.x + box.width <= Math.min(128, x + width));
        assert.ok(box.y >= Math.max(0, y) && box.y + box.height <= Math.min(64, y + height));
      }
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});

describe("text colours", () => {
  it("is transparent, and an empty string brings back what was beneath", () => {
    const ground = noise(GREY);
    const tile = { box: { x: 0, y: 0, width: 256, height: 64 }, pixels: ground.pixels };
    const over = ({ sprites }) => paintSprites([tile, ...sprites], GREY);
    const ink = paint("100", {}, GREY).pixels;
    assertSamePicture(over(drawingOf("100", {}, GREY)), {
      ...ground,
      pixels: ground.pixels.map((value, i) => ink[i] || value),
    });
    assertSamePicture(over(drawingOf("", { background: 1, width: 9 }, GREY)), ground);
  });

  it("draws in grey on grey", () => {
    const art = toArt(paint("-", { color: "#888", background: 0.2 }, GREY), { y: 3, width: 7, height: 2 });
    assert.deepEqual(art, ["333333.", "888883."]);
  });

  it("fills the box where its size is given, and the text's extent elsewhere", () => {
    const filled = (config) => inkBox(paint("ab", { x: 2, y: 3, color: 0, background: 1, ...config }));
    assert.deepEqual(filled({}), { x: 2, y: 3, width: 12, height: 10 });
    assert.deepEqual(filled({ width: 50 }), { x: 2, y: 3, width: 50, height: 10 });
    assert.deepEqual(filled({ height: 20, align: "right" }), { x: 116, y: 3, width: 12, height: 20 });
  });

  it("inverts", () => {
    const inverted = paint("ab", { color: "invert", background: "invert" });
    assertSamePicture(inverted, paint("ab", { color: 0, background: 1 }));
  });
});

describe("font: auto", () => {
  for (const [text, config, font] of [
    ["21.5", {}, "32x64"],
    ["21.55", {}, "24x48"],
    ["21.5", { height: 32 }, "16x32"],
    ["Hello world", { size: 3 }, "16x32"],
    ["Hello world", { overflow: "clip" }, "10x20"],
    ["a\nb\nc\nd", {}, "8x16"],
    ["x".repeat(64), {}, "8x16"],
    ["word ".repeat(200), {}, "4x6"],
    ["x".repeat(64), { overflow: "scroll", height: 24 }, "12x24"],
  ]) {
    it(`takes ${font} for ${JSON.stringify(text.slice(0, 12))} with ${JSON.stringify(config)}`, () => {
      assertSamePicture(paint(text, { ...config, font: "auto" }), paint(text, { ...config, font, size: 1 }));
    });
  }
});

describe("scrolling text", () => {
  const config = { overflow: "scroll", width: 30 };
  const frame = (text, step, more) => pictureOf(drawingOf(text, { ...config, ...more }).motion.frame(step));

  it("stands still when it fits", () => {
    assert.equal(drawingOf("abcde", config).motion, undefined);
  });

  it("moves left inside its box and comes round again", () => {
    assertSamePicture(paint("abcdefg", config), paint("abcde"));
    assertSamePicture(frame("abcdefg", 12), paint("cdefg"));
    assertSamePicture(frame("abcdefg", 50), paint("abc", { x: 12 }));
    assertSamePicture(frame("abcdefg", 62 * 1000), paint("abcde"));
  });

  it("moves only the lines that are too long", () => {
    assertSamePicture(frame("ab\nabcdefg", 6), paint("ab\nbcdef"));
  });

  it("moves Hebrew to the right, from its start", () => {
    assertSamePicture(frame("אבגדהוז", 6), paint("בגדהו"));
  });

  it("rolls upwards when there are too many lines", () => {
    assertSamePicture(frame("a\nb\nc", 10, { height: 20 }), paint("b\nc"));
    assertSamePicture(frame("a\nb\nc", 30, { height: 20 }), paint("\na"));
  });

  it("keeps to `speed`, in longer strides when fast", () => {
    const { motion } = drawingOf("abcdefg", { ...config, speed: 20 });
    assert.deepEqual(
      [0, 1, 2].map((step) => motion.duration(step)),
      [1000, 50, 50],
    );
    assert.equal(drawingOf("abcdefg", { ...config, speed: 300 }).motion.duration(1), 20);
    assertSamePicture(frame("abcdefg", 1, { speed: 300 }), paint("bcdef"));
  });

  it("rests at its start on every round, sideways and upwards", () => {
    const rests = (text, more) => {
      const { motion } = drawingOf(text, { ...config, ...more });
      return [...Array(130).keys()].filter((step) => motion.duration(step) === 1000);
    };
    assert.deepEqual(rests("abcdefg"), [0, 62, 124]);
    assert.deepEqual(rests("abcdefg", { speed: 200 }).slice(0, 3), [0, 16, 32]);
    assert.deepEqual(rests("a\nb\nc", { height: 20 }), [0, 40, 80, 120]);
  });

  it("lets a shorter line wait at its start for the longest", () => {
    assertSamePicture(frame("abcdefg\nabcdefghijklmnop", 66), paint("abcde\nlmnop"));
    assertSamePicture(frame("abcdefg\nabcdefghijklmnop", 116 + 6), paint("bcdef\nbcdef"));
  });

  describe("that replaces another", () => {
    const motionOf = (text, more) => drawingOf(text, { ...config, ...more }).motion;
    const resumed = (before, after, step, more) => motionOf(after, more).resume(motionOf(before, more), step);

    for (const [change, before, after, step, more] of [
      ["nothing changes", "abcdefg", Buffer.from("abcdefg\n"), 62 + 9],
      ["a number that has passed grows", "9 cars wait at the gate", "10 cars wait at the gate", 40],
      ["a number that has passed shrinks", "-10.5 °C in the garden", "9 °C in the garden", 60],
      ["a number still to come grows", "cars at the gate: 9", "cars at the gate: 10", 20],
      ["every number changes", "1% 22°C 3V ready 4A", "100% 7°C 3.3V ready 12A", 66],
      ["two words change", "door open and all is well: yes", "door closed and all is well: no", 84],
      ["words are added", "wind from the north today", "strong cold wind from the north today", 54],
      ["Chinese changes in part", "今天北京的天气是晴天 abcdefg", "今天北京的天气是雨 abcdefg", 72],
      ["a line that has passed goes", "a\nb\nc\nd\ne\nf", "b\nc\nd\ne\nf", 25, { height: 20 }],
    ]) {
      it(`shows the same when ${change}`, () => {
        const next = resumed(before, after, step, more);
        assert.ok(next > 0);
        assertSamePicture(frame(after, next, more), frame(before, step, more));
      });
    }

    it("keeps its place in another colour and at another speed", () => {
      assert.equal(motionOf("abcdefg", { color: 0.5, speed: 100 }).resume(motionOf("abcdefg"), 20), 10);
    });

    it("stays at rest", () => {
      assert.equal(resumed("9 cars wait", "10 cars wait", 0), 0);
    });

    it("starts afresh unless more than half of the words are unchanged", () => {
      assert.equal(resumed("abcdefg", "abcdefh", 9), undefined);
      assert.equal(resumed("Now playing: Blue Train", "Now playing: So What", 9), undefined);
      assert.equal(resumed("Storm warning", "Storm warning lifted for all coasts", 9), undefined);
    });
  });

  it("moves in its own rows only", async () => {
    const { motion } = await drawingOf("x".repeat(65_536), { overflow: "scroll", y: 5 }, MONO).load();
    assert.deepEqual(motion.box, { x: 0, y: 5, width: 128, height: 10 });
    assert.equal(litCount(pictureOf(motion.frame(300_000))), litCount(pictureOf(motion.frame(0))));
  });
});
