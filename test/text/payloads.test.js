const assert = require("node:assert/strict");
const vm = require("node:vm");
const { createTextPainter } = require("../../build/src/screen/painters/text");
const { assertSamePicture, assertShows } = require("../support/art");
const { MONO, assertReads, drawingOf, paint, pictureOf, refusal } = require("./paint");

describe("text payloads", () => {
  it("draws a string in 6x10", () => {
    const art = `
      #...#...#..
      #...#......
      #...#..##..
      #####...#..
      #...#...#..
      #...#...#..
      #...#..###.`;
    assertShows(paint("Hi"), art, { y: 1 });
  });

  for (const [what, payload, plain] of [
    ["zero", 0, "0"],
    ["false", false, "false"],
    ["a BigInt", 12n, "12"],
    ["a date", new Date(0), "1970-01-01T00:00:00.000Z"],
    ["lines", ["a", 2, true, Buffer.from("d")], "a\n2\ntrue\nd"],
    ["an object without the key, which overrides nothing", { x: 30, y: [1] }, '{"x":30,"y":[1]}'],
    ["an object under the key", { text: { a: 1 } }, '{"a":1}'],
    ["a Buffer that went through JSON", JSON.parse(JSON.stringify(Buffer.from("5 €"))), "5 €"],
    [
      "an object that only says it is a Buffer",
      { type: "Buffer", data: [-1] },
      '{"type":"Buffer","data":[-1]}',
    ],
    ["values from a sandbox", vm.runInNewContext("({ text: ['a', new Uint8Array([98])] })"), "a\nb"],
  ]) {
    it(`shows ${what}`, () => assertReads(payload, {}, plain));
  }

  it("lets the payload beat the node's settings", () => {
    const painting = createTextPainter({ x: "5", y: "7" }, MONO)({ payload: { text: "a", x: 0, page: "b" } });
    assert.deepEqual([painting.page, painting.position], ["b", "0,7"]);
    assertSamePicture(pictureOf(painting.drawing), paint("a", { y: 7 }));
  });

  it("takes the payloads of node-red-contrib-oled", () => {
    const text = "one two three four";
    const legacy = Object.freeze({ text, x: 1, y: 2, size: 2, color: "WHITE" });
    const ours = { x: 1, y: 2, size: 2 };
    assertSamePicture(paint({ ...legacy, wrapping: true }, { overflow: "clip" }), paint(text, ours));
    assertSamePicture(paint({ ...legacy, wrapping: false }), paint(text, { ...ours, overflow: "clip" }));
  });

  it("rounds numbers and numeric strings to `decimals`", () => {
    assertReads(
      [21.46, "3", Buffer.from("7.77\r\n"), -0.04, "1.25 V"],
      { decimals: "1" },
      "21.5\n3.0\n7.8\n0.0\n1.25 V",
    );
    assertReads(2.6, { decimals: 0 }, "3");
    assertReads("007.50", {}, Buffer.from("007.50"));
  });

  it("refuses what is no text", () => {
    for (const payload of [
      NaN,
      Infinity,
      null,
      undefined,
      () => 1,
      Symbol("s"),
      { text: null },
      ["a", NaN],
    ]) {
      assert.throws(() => paint(payload), refusal(/text must be a string, a finite number/));
    }
    const circular = {};
    circular.self = circular;
    assert.throws(() => paint(circular), refusal(/an object with self.*circular/));
  });

  it("refuses wrong fields by name", () => {
    assert.throws(() => paint({ text: "a", size: 1e6 }), refusal(/size .* 1 to 256, not 1000000/));
    assert.throws(() => paint({ text: "a", font: "6x11" }), refusal(/font must be one of 4x6.*"6x11"/));
    assert.throws(() => paint({ text: "a", wrapping: "x" }), refusal(/wrapping must be true or false/));
  });

  it("takes 65,536 characters and refuses more, however they come", async () => {
    for (const payload of ["a".repeat(65_536), "😀".repeat(65_536), Buffer.from("€".repeat(65_536))]) {
      assert.equal((await drawingOf(payload).load()).sprites.length, 1);
    }
    let doubling = ["x"];
    for (let i = 0; i < 60; i++) doubling = [doubling, doubling];
    const big = Buffer.alloc(30e6);
    const lines = Array(60_000).fill("a".repeat(60_000));
    for (const payload of [
      "a".repeat(65_537),
      big,
      { big },
      lines,
      Array(1e9),
      { a: Array(1e9) },
      { doubling },
    ]) {
      assert.throws(() => paint(payload), refusal(/limit is 65,536 characters/));
    }
  });
});

describe("spellings of one text", () => {
  const text = "Café 5 € – „ok“\n21 °C";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const [what, payload] of Object.entries({
    CRLF: text.replace("\n", "\r\n"),
    CR: text.replace("\n", "\r"),
    "a trailing line end": `${text}\r\n`,
    "blank lines at the end": `${text}\n  \n\t\n`,
    "a byte-order mark": `\ufeff${text}`,
    "decomposed accents": text.normalize("NFD"),
    "no-break spaces": text.replace(" ", "\xa0").replace(" ", "\u202f"),
    "the one-character ℃": text.replace("°C", "℃"),
    "terminal codes": `\x1b]0;title\x07\x1b[1;31m${text.replace("5", "\x1b[38;5;2m5\x1b(B")}\x1b[0m\n\x1b[`,
    "a C string's end": `${text}\0`,
    "UTF-8": Buffer.from(text),
    "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
    "UTF-16 LE": utf16,
    "UTF-16 BE": Buffer.from(utf16).swap16(),
    "Windows-1252": Buffer.from("Caf\xe9 5 \x80 \x96 \x84ok\x93\n21 \xb0C", "latin1"),
  })) {
    it(`gives the same picture with ${what}`, () => {
      assertSamePicture(paint(payload, { valign: "bottom" }), paint(text, { valign: "bottom" }));
    });
  }

  it("moves a tab to the next of every eight columns", () => {
    assertReads("a\tb\n\x1b[1mlonger\x1b[0m\tc\n\td", {}, "a       b\nlonger  c\n        d");
  });
});

describe("text templates", () => {
  const fill = (template, msg, config) =>
    pictureOf(createTextPainter({ template, ...config }, MONO)(msg).drawing);
  const assertFills = (template, msg, plain, config) =>
    assertSamePicture(fill(template, msg, config), paint(plain));

  it("fills in the message without escaping", () => {
    assertFills("{{topic}}: {{payload.v}}{{missing}}", { topic: "a/<b>&", payload: { v: 0 } }, "a/<b>&: 0");
  });

  it("treats the payload as data only", () => {
    assertFills("{{payload.text}}", { payload: { text: "a", x: 50, font: "no" } }, "a");
    assertFills("fixed", {}, "fixed");
  });

  it("applies `decimals` and reads Buffers and objects", () => {
    const msg = { a: 1.26, b: Buffer.from("2"), c: { d: 1 } };
    assertFills("{{a}} {{{b}}} {{c}}", msg, '1.3 2.0 {"d":1}', { decimals: 1 });
  });

  it("has sections", () => {
    const msg = { unit: "V", payload: [{ v: 1 }, { v: 2 }], none: [], list: ["x", "y"] };
    const template =
      "{{#payload}}\n{{v}}{{unit}}\n{{/payload}}\n{{^none}}no {{/none}}{{#list}}{{.}}{{/list}}{{! note}}";
    assertFills(template, msg, "1V\n2V\nno xy");
  });

  it("takes a template from the payload, which calls no function", () => {
    const payload = { text: [1, 2], template: "{{payload.text.pop}}{{payload.text.length}}" };
    assertReads(payload, {}, "2");
    assert.deepEqual(payload.text, [1, 2]);
  });

  it("refuses a broken template when the node starts", () => {
    assert.throws(
      () => createTextPainter({ template: "{{#a}}" }, MONO),
      refusal(/not valid Mustache.*Unclosed/),
    );
  });

  it("stops output and work that multiply", async () => {
    const msg = { a: Array(5000).fill(1) };
    const fillLater = (template) => createTextPainter({ template }, MONO)(msg).drawing.load();
    await assert.rejects(fillLater("{{#a}}{{#a}}0123456789{{/a}}{{/a}}"), refusal(/limit is 65,536/));
    await assert.rejects(fillLater("{{#a}}{{#a}}{{#a}}{{/a}}{{/a}}{{/a}}"), refusal(/repeats too much/));
    assert.throws(() => fill("x".repeat(9000), msg), refusal(/limit is 8192/));
  });

  it("leaves nothing in Mustache's shared cache", () => {
    fill("only {{here}}", {});
    assert.equal(require("mustache").templateCache.get("only {{here}}:{{:}}"), undefined);
  });
});
