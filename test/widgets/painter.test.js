const assert = require("node:assert/strict");
const fc = require("fast-check");
const { WIDGET_KINDS } = require("../../build/src/screen/fields/widget");
const { assertShows, toArt } = require("../support/art");
const { GREY, MONO, SMALL, widget } = require("./support");

const valueFor = (kind) => ({ icon: "sun", qr: "hello", chart: [1, 5, 2, 4] })[kind] ?? 62.5;

describe("oled-widget", () => {
  it("lets a payload with a value override the node's fields", () => {
    const show = widget({ kind: "gauge", x: 50, max: 1000 }, GREY);
    assertShows(show({ value: 5, kind: "bar", x: 1, width: 4, height: 1, max: 10 }), ".##33");
  });

  it("draws in its colour on its background", () => {
    const bar = (colors) => toArt(widget({ width: 2, height: 1, ...colors }, GREY)(50), { width: 3 })[0];
    assert.equal(bar({ color: "#aaa" }), "a2.");
    assert.equal(bar({ color: "black", background: "white" }), ".c.");
    assert.equal(bar({ color: "invert", background: "white" }), ".c.");
  });

  it("names a wrong value or scale", () => {
    for (const payload of [undefined, true, "", "12 V 3 A", [1], { text: 1 }, { p: 50 }]) {
      assert.throws(() => widget({})(payload), {
        name: "InputError",
        message: /^value must be a number, not /,
      });
    }
    assert.throws(
      () => widget({ min: 5, max: 5 })(1),
      /min must be less than max, but min is 5 and max is 5/,
    );
    assert.throws(() => widget({ min: 950 })(1), /max is 100/);
    assert.throws(() => widget({ kind: "dial" }), /one of bar, gauge/);
  });

  for (const kind of WIDGET_KINDS) {
    it(`clips a ${kind} without moving its pixels`, () => {
      for (const screen of [MONO, GREY]) {
        const show = widget({ kind, width: 60, height: 40, showValue: true, showScale: true }, screen);
        const whole = toArt(show(valueFor(kind)), { x: 13, y: 7, width: 47, height: 33 });
        const part = show({ value: valueFor(kind), x: -13, y: -7 });
        assert.deepEqual(toArt(part, part.box), whole);
      }
    });
  }

  it("makes a tile on the screen's levels and no larger than the screen, for any box and scale", () => {
    const near = fc.integer({ min: 0, max: 70 });
    const place = fc.option(fc.oneof(near, fc.integer({ min: -32767, max: 32767 })), { nil: undefined });
    const size = fc.option(fc.oneof(fc.nat(6), near, fc.nat(32767)), { nil: undefined });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const config = fc.record({
      kind: fc.constantFrom(...WIDGET_KINDS),
      ...{
        x: place,
        y: place,
        width: size,
        height: size,
        min: fc.option(number, { nil: undefined, freq: 2 }),
      },
      ...{ showValue: fc.boolean(), showScale: fc.boolean(), unit: fc.constantFrom("", "%", " km/h") },
    });
    const property = fc.property(config, number, fc.constantFrom(SMALL, GREY), (config, value, screen) => {
      const payload = { chart: [value, -value, 0], icon: "sun" }[config.kind] ?? value;
      let picture;
      try {
        picture = widget(config, screen)(payload);
      } catch (error) {
        assert.match(error.message, /^min must be less|^the QR code .* needs/);
        return;
      }
      assert.ok(picture.box.width <= screen.width && picture.box.height <= screen.height);
      assert.ok(
        picture.pixels.every((level) => level % (255 / (screen.format.channels[0].levels - 1)) === 0),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});
