const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseBdf } = require("../../build/src/graphics/text/bdf");
const { cleanLines } = require("../../build/src/graphics/text/clean");
const { parseSfnt } = require("../../build/src/graphics/text/sfnt");
const { InputError } = require("../../build/src/input/errors");
const { makeBdf, makeTrueType } = require("./make-fonts");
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

function assertResultOrRefusal(inputs, use) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      use(input);
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("refusal");
    }
  });
  fc.assert(property, RUNS);
  assert.equal(outcomes.size, 2);
}

const stringsOf = (...parts) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 40, size: "max" });

describe("text parsers", () => {
  it("read any bytes as BDF or refuse them", () => {
    const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0189- \n")));
    assertResultOrRefusal(damaged(makeBdf({ a: "## #.", b: "# # #" }), bytes), (data) => {
      const font = parseBdf(data);
      assert.ok(font.height >= 1);
      for (const { width, height, bits } of [97, 98].flatMap((code) => font.glyph(code) ?? [])) {
        assert.equal(bits.length, Math.ceil(width / 8) * height);
      }
    });
  });

  for (const mapFormat of [4, 12]) {
    it(`read any bytes as TrueType with a format ${mapFormat} map or refuse them`, () => {
      const file = makeTrueType({ family: "Blocks", glyphs: { a: [4, 0, 0, 3, 2], b: [3] }, mapFormat });
      assert.deepEqual([97, 98, 99].map(parseSfnt(file).advance), [0.4, 0.3, undefined]);
      assertResultOrRefusal(damaged(file, fc.nat(255)), (data) => {
        const font = parseSfnt(data);
        assert.match(font.family, /^[^,\0]+$/);
        for (const code of [97, 98, 0xffff, 0x1f600]) assert.ok(Number.isFinite(font.advance(code) ?? 0));
      });
    });
  }

  it("fill in any template or refuse it", () => {
    const templates = stringsOf("{{", "}}", "{{payload}}", "{{#payload}}", "{{/payload}}", ..."#^/&>=!. a\n");
    assertResultOrRefusal(templates, (template) => drawingOf([1, { a: 2 }], { template }));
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

  it("get through the longest runs of awkward characters", () => {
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
        assert.equal(drawingOf(text, { overflow, valign: "bottom", decimals: 1 }).kind, "picture");
      }
    }
  });
});
