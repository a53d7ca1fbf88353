const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseBdf } = require("../../build/src/graphics/text/bdf");
const { cleanLines } = require("../../build/src/graphics/text/clean");
const { inVisualOrder } = require("../../build/src/graphics/text/direction");
const { openOutlineFont } = require("../../build/src/graphics/text/outline/outline-font");
const { Typeface } = require("../../build/src/graphics/text/outline/typeface");
const { unpackWoff } = require("../../build/src/graphics/text/outline/woff");
const { InputError } = require("../../build/src/input/errors");
const { makeBdf, makeTrueType, toWoff } = require("./make-fonts");
const { drawingOf } = require("./paint");

const RUNS = { seed: 11, numRuns: 2000 };

/** Any bytes, and a good file with some bytes changed or its end cut off, which gets further into a parser. */
function damaged(file, bytes) {
  const changes = fc.array(fc.tuple(fc.nat(file.length - 1), bytes), { minLength: 1, maxLength: 6 });
  return fc.oneof(
    fc.uint8Array().map((data) => Buffer.from(data)),
    fc.nat(file.length).map((length) => file.subarray(0, length)),
    {
      weight: 6,
      arbitrary: changes.map((list) => Object.assign(Buffer.from(file), Object.fromEntries(list))),
    },
  );
}

async function assertResultOrRefusal(inputs, use, runs = RUNS) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await use(input);
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("refusal");
    }
  });
  await fc.assert(property, runs);
  assert.equal(outcomes.size, 2);
}

const stringsOf = (...parts) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 40, size: "max" });

describe("text parsers", () => {
  it("read any bytes as BDF or refuse them", () => {
    const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0189- \n")));
    return assertResultOrRefusal(damaged(makeBdf({ a: "## #.", b: "# # #" }), bytes), (data) => {
      const font = parseBdf(data);
      assert.ok(font.height >= 1);
      for (const { width, height, bits } of [97, 98].flatMap((code) => font.glyph(code) ?? [])) {
        assert.equal(bits.length, Math.ceil(width / 8) * height);
      }
    });
  });

  const glyphs = { a: [4, 0, 0, 3, 2], b: [3], o: [4, 0.3, 0, 1, 2, 0, 1, 3, 2.5] };
  const trueType = (more) => makeTrueType({ family: "Blocks", glyphs, ...more });
  for (const [name, file, unpack = (data) => data] of [
    ...[0, 4, 12].map((mapFormat) => [`TrueType with a format ${mapFormat} map`, trueType({ mapFormat })]),
    ["TrueType with bitmaps", trueType({ strike: { size: 10, art: "#. ##" } })],
    ["WOFF", toWoff(trueType()), (data) => unpackWoff(data, 100_000)],
  ]) {
    it(`draw any bytes as ${name} or refuse them`, () => {
      const draw = async (data) => {
        const face = new Typeface(await openOutlineFont(await unpack(data), "font.ttf"), 10, false);
        const { inks, advance } = await face.draw({ text: "abo", fromRight: false });
        assert.ok(Number.isInteger(advance) && (await face.room()).ascent >= 1);
        for (const { ink } of inks) assert.equal(ink.coverage.length, ink.width * ink.height);
      };
      return assertResultOrRefusal(damaged(file, fc.nat(255)), draw, { ...RUNS, numRuns: 250 });
    });
  }

  it("keep every character when they order a line", () => {
    const texts = stringsOf(..."אבع a1٣-.%°\u05b0😀\u200f\u202e\u202c\u2067\u2069");
    const sorted = (text) => [...text].sort().join("");
    const property = fc.property(
      texts,
      (text) => sorted([...inVisualOrder(text, () => false)].join("")) === sorted(text),
    );
    fc.assert(property, { ...RUNS, numRuns: 500 });
  });

  it("fill in any template or refuse it", () => {
    const templates = stringsOf("{{", "}}", "{{payload}}", "{{#payload}}", "{{/payload}}", ..."#^/&>=!. a\n");
    return assertResultOrRefusal(templates, (template) => drawingOf([1, { a: 2 }], { template }));
  });

  it("leave no control character of any escape code", () => {
    const texts = stringsOf(..."\x1b\x1b[]();01m\\\x07\x9b\r\n\t\0aé", "\ud800");
    const property = fc.property(texts, (text) =>
      assert.doesNotMatch(cleanLines(text).join(""), /\p{Cc}|\p{Cs}/u),
    );
    fc.assert(property, RUNS);
  });

  it("draw any bytes", () => {
    const property = fc.property(fc.uint8Array(), (bytes) => drawingOf(bytes).kind === "picture");
    fc.assert(property, RUNS);
  });

  it("get through the longest runs of awkward characters", async () => {
    for (const unit of [
      "\x1b[",
      "\x1b]",
      "\r",
      "\t",
      " ",
      "1",
      "\u0301\u0316",
      "a-",
      "א1",
      "ب",
      "(",
      "\u200d",
    ]) {
      const text = `א${unit.repeat(65_534 / unit.length)}x`;
      for (const overflow of ["wrap", "scroll"]) {
        const drawing = drawingOf(text, { overflow, valign: "bottom", decimals: 1 });
        assert.equal((await drawing.load()).kind, "picture");
      }
    }
  });
});
