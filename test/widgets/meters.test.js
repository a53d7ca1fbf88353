const assert = require("node:assert/strict");
const { formatNumber } = require("../../build/src/graphics/widgets/scale");
const { assertSamePicture, assertShows, litCount, toArt } = require("../support/art");
const { GREY, MONO, SMALL, widget } = require("./support");

const METERS = ["bar", "gauge", "battery", "signal"];
const brightness = ({ pixels }) => pixels.reduce((sum, value) => sum + value, 0);

describe("bar", () => {
  it("fills an outline on one-bit glass and a dim track on grey glass", () => {
    const config = { width: 12, height: 5 };
    assertShows(widget(config)(50), ".##########. #..........# #.####.....# #..........# .##########.");
    assertShows(widget({ ...config, height: 2 }, GREY)(25), "###333333333 ###333333333");
  });

  it("has a dotted track where it is too thin for an outline", () => {
    assertShows(widget({ width: 12, height: 1 })(25), "###..#..#..#");
  });

  it("rises in a tall box", () => {
    assertShows(widget({ width: 2, height: 4 }, GREY)(50), "33 33 ## ##");
  });

  it("looks empty or full only at the ends of its scale", () => {
    const bar = widget({ width: 4, height: 1 }, GREY);
    assert.deepEqual(
      [0, 1, 99, 100].map((value) => toArt(bar(value), { width: 4 })[0]),
      ["3333", "#333", "###3", "####"],
    );
  });
});

describe("battery and signal", () => {
  it("take { x, y, p } and fit where those of node-red-contrib-oled stood", () => {
    const battery = `
      .###############...
      #...............#..
      #.#######.......#..
      #.#######.......###
      #.#######.......###
      #.#######.......###
      #.#######.......#..
      #...............#..
      .###############...`;
    const signal = `
      ...............
      ...............
      ........###....
      ........###....
      ....###.###....
      ....###.###....
      ###.###.###....
      ###.###.###....
      ###.###.###.###`;
    assertShows(widget({ kind: "battery" })({ x: 100, y: 1, p: 50 }), battery, { x: 100, y: 1 });
    assertShows(widget({ kind: "signal" })({ x: 3, y: 2, p: 60 }), signal, { x: 3, y: 2 });
  });

  it("keep their proportions when one side is given, and make room for a number", () => {
    const battery = (config) => widget({ kind: "battery", ...config })(80);
    assert.equal(battery({ height: 18 }).box.width, 38);
    assert.equal(battery({ width: 38 }).box.height, 18);
    const labelled = battery({ showValue: true, unit: "%" });
    assert.deepEqual(toArt(labelled, { width: 19 }), toArt(battery({}), { width: 19 }));
    assert.ok(litCount(labelled) > litCount(battery({})));
  });
});

describe("gauge", () => {
  it("fills its ring clockwise", () => {
    const gauge = widget({ kind: "gauge", showValue: false }, GREY);
    const ring = (value) => [3 * 256 + 58, 3 * 256 + 70].map((at) => gauge(value).pixels[at]);
    assert.deepEqual([25, 50, 75].map(ring), [
      [51, 51],
      [255, 51],
      [255, 255],
    ]);
  });

  it("writes the number and its unit clear of the ring", () => {
    for (const size of [{}, { width: 64 }, { width: 48 }, { height: 32 }, { width: 40, height: 32 }]) {
      const config = { kind: "gauge", max: 20, unit: "°C", ...size };
      const ring = widget({ ...config, showValue: false }, GREY)(88.8).pixels;
      const both = widget(config, GREY)(88.8).pixels;
      const text = [...both.keys()].filter((i) => both[i] !== ring[i]);
      assert.ok(text.length > 30);
      assert.ok(text.every((i) => [-256, -1, 0, 1, 256].every((step) => !(ring[i + step] > 127))));
    }
  });
});

describe("every meter", () => {
  for (const kind of METERS) {
    it(`${kind} grows with its value and stops at the ends of its scale`, () => {
      for (const screen of [SMALL, MONO, GREY]) {
        const meter = widget({ kind, min: -10, max: 30, showValue: false }, screen);
        const levels = [-10, 0, 10, 20, 30].map((value) => brightness(meter(value)));
        levels.slice(1).forEach((level, i) => assert.ok(level > levels[i]));
        assertSamePicture(meter(-1e300), meter(-10));
        assertSamePicture(meter(31), meter(30));
      }
    });

    it(`${kind} takes numeric strings and Buffers, and uses greys where there are some`, () => {
      const meter = widget({ kind }, GREY);
      assertSamePicture(meter(" 42.5\n"), meter(42.5));
      assertSamePicture(meter({ value: Buffer.from("42.5") }), meter(42.5));
      assert.ok(meter(42.5).pixels.some((value) => value > 0 && value < 255));
    });
  }

  it("writes about three digits unless decimals is set", () => {
    const written = [21.456, 1013.25, 3.14159, 0.01234, -0.0001, 20, 1.23e15].map((value) =>
      formatNumber(value),
    );
    assert.deepEqual(written, ["21.5", "1013", "3.14", "0.012", "0", "20", "1.2e15"]);
    assert.deepEqual(
      [formatNumber(20, 1), formatNumber(-0.04, 1), formatNumber(-0.4, 1)],
      ["20.0", "0.0", "-0.4"],
    );
  });
});
