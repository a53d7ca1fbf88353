const assert = require("node:assert/strict");
const vm = require("node:vm");
const fc = require("fast-check");
const { createShapesPainter } = require("../../build/src/screen/painters/shapes");
const { paintSprites } = require("../support/sprites");
const { assertSamePicture, assertShows } = require("../support/art");
const { drawLater, draw, MONO } = require("./support");

const paint = (payload, config = {}) => createShapesPainter(config, MONO)({ payload });
const assertRefused = (payload, message) =>
  assert.throws(() => paint(payload), { name: "InputError", message });

describe("oled-draw payloads", () => {
  it("takes those of node-red-contrib-oled", () => {
    assertShows(draw([1, 0, 1]), ".#");
    assertShows(draw([[0, 0, "WHITE"], [1, 0, 1], [2, 0, 255], [1, 0, "BLACK"]]), "#.#"); // prettier-ignore
    assertShows(draw({ x0: 0, y0: 0, x1: 2, y1: 2, color: 1 }), "#.. .#. ..#");
    assertShows(draw({ x: 0, y: 0, w: 3, h: 3, color: 1 }), "### ### ###");
  });

  it("takes the other usual spellings", () => {
    const triangle = { shape: "polygon", points: [1, 1, 9, 2, 4, 8] };
    const pairs = [
      [
        { shape: "Rect", x: "1", y: 1.4, w: 9, h: 7, r: 2, filled: "true" },
        { shape: "rectangle", x: 1, y: 1, width: 9, height: 7, radius: 2, fill: true },
      ],
      [
        { shape: "arc", cx: 9, cy: 9, r: 7, startAngle: 10, endAngle: 200 },
        { shape: "arc", x: 9, y: 9, radius: 7, start: 10, end: 200 },
      ],
      [
        { shape: "line", x1: 1, y1: 2, x2: 9, y2: 4 },
        { shape: "line", x0: 1, y0: 2, x1: 9, y1: 4 },
      ],
      [{ shape: "polygon", points: [[1, 1], { x: 9, y: 2 }, ["4", "8"]] }, triangle],
      [[3, 4], { shape: "pixel", x: 3, y: 4 }],
    ];
    for (const [other, usual] of pairs) assertSamePicture(draw(other), draw(usual));
  });

  it("takes objects from a function node's sandbox", () => {
    assertShows(draw(vm.runInNewContext('[[0, 0], { shape: "polygon", points: [{ x: 2, y: 0 }] }]')), "#.#");
  });

  it("lets { shapes } override the node's fields, and a single shape only the page", () => {
    const config = { x: 9, page: "a", color: "black" };
    assertShows(draw({ shapes: [[0, 0]], x: 2, color: 1 }, { config }), "..#");
    assertShows(draw({ shape: "pixel", x: 2, y: 0, color: 1 }, { config }), "#", { x: 11 });
    assert.equal(paint({ shapes: [], page: "b" }, config).page, "b");
    assert.equal(paint({ shape: "pixel", x: 0, y: 0, page: "b" }, config).page, "b");
    assert.equal(paint([], config).page, "a");
  });

  it("draws what the message held when it arrived", () => {
    const payload = [{ shape: "polygon", points: [[1, 0]] }];
    const { drawing } = paint(payload);
    payload[0].points[0][0] = 5;
    assertShows(paintSprites(drawing.sprites, MONO), ".#");
  });

  it("names the bad shape of a list, its value and what would be right", () => {
    assertRefused(
      [[0, 0], { shape: "circle", x: 1, y: 1, r: -2 }],
      /^shapes\[1\]: r must be .*0 to 32767, not -2/,
    );
    assertRefused([[0, 0], null], /^shapes\[1\]: .*not null/);
    assertRefused([{ shape: "pixel", x: 0, y: 0, page: "b" }], /^shapes\[0\]: a list has one page/);
    assertRefused({ shape: "star" }, /one of pixel, line, .*not "star"/);
    assertRefused({ shape: "line", x0: 0, y0: 0, x1: NaN, y1: 0 }, /x1 must be .*not NaN/);
    assertRefused({ shape: "polygon", points: [0, 0, 1] }, /points must be a list/);
    assertRefused({ shape: "polygon", points: [[0, 0], [1]] }, /point 1 must be/);
    assertRefused([40000, 0, 1], /x must be a number from -32767 to 32767/);
  });

  it("draws nothing for a payload that is meant for another node", () => {
    for (const payload of [
      "21.5",
      7,
      null,
      { text: "a", x: 1, y: 1 },
      { x: 1, y: 1, p: 50 },
      Buffer.of(1, 2),
    ]) {
      assertRefused(payload, /must be a shape such as/);
    }
  });

  it("counts shapes and polygon points against the limit", async () => {
    const pixels = (count) => new Array(count).fill([0, 0]);
    assertShows(await drawLater(pixels(100_000)), "#");
    assertRefused(pixels(100_001), /100,000/);
    assertRefused(new Array(2 ** 31), /100,000/);
    assertRefused({ shape: "polygon", points: pixels(100_001) }, /100,000/);
    assertRefused(new Array(1000).fill({ shape: "polygon", points: pixels(60_000) }), /100,000/);
  });

  it("gives a picture or an InputError for anything", () => {
    const value = fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: 0, max: 40 }) },
      fc.anything(),
      fc.double(),
    );
    const names = ["x", "y", "x0", "y0", "x1", "y1", "w", "h", "r", "start", "end"];
    const shape = fc.record({
      ...Object.fromEntries(names.map((name) => [name, value])),
      shape: fc.constantFrom("pixel", "line", "rect", "circle", "arc", "polygon", undefined),
      points: fc.array(value),
    });
    const property = fc.property(fc.oneof(shape, fc.array(shape), fc.anything()), (payload) => {
      let drawing;
      try {
        ({ drawing } = paint(payload));
      } catch (error) {
        assert.equal(error.name, "InputError", error.stack);
        return;
      }
      paintSprites(drawing.sprites, MONO);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});
