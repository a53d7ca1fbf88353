const assert = require("node:assert/strict");
const fc = require("fast-check");
const Legacy = require("oled-i2c-bus");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { drawShapes } = require("../../build/src/graphics/shapes/draw");
const { readShapes } = require("../../build/src/graphics/shapes/read");
const { assertSamePicture, toArt } = require("../support/art");
const { draw, drawAll, MONO } = require("./support");

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 400 });

function shapesWithin(reach) {
  const at = fc.integer({ min: -reach, max: reach });
  const size = fc.nat(reach);
  const angle = fc.oneof(
    fc.integer({ min: -400, max: 400 }),
    fc.nat(8).map((n) => n * 45),
  );
  const fill = fc.boolean();
  const named = (shape, fields) => fc.record({ shape: fc.constant(shape), ...fields });
  return fc.oneof(
    named("line", { x0: at, y0: at, x1: at, y1: at }),
    named("rectangle", { x: at, y: at, width: size, height: size, radius: size, fill }),
    named("circle", { x: at, y: at, radius: size, fill }),
    named("arc", { x: at, y: at, radius: size, start: angle, end: angle, fill }),
    named("polygon", { points: fc.array(fc.tuple(at, at), { minLength: 1, maxLength: 9 }), fill }),
  );
}

/** A screen and a box that show all of any shape within 30 pixels. */
const WHOLE = { screen: { width: 130, height: 130, format: ONE_BIT }, config: {} };
const OFFSET = 65;

function moved(shape) {
  const move = ([name, value]) => [name, /^[xy]/.test(name) ? value + OFFSET : value];
  const points = shape.points?.map(([x, y]) => [x + OFFSET, y + OFFSET]);
  return { ...Object.fromEntries(Object.entries(shape).map(move)), points };
}

describe("any shape", () => {
  it("flips each of its pixels exactly once with invert", () => {
    check(shapesWithin(30), (shape) => {
      assertSamePicture(draw({ ...moved(shape), color: "invert" }, WHOLE), draw(moved(shape), WHOLE));
    });
  });

  it("keeps its pixels in place when it is clipped", () => {
    check(shapesWithin(30), (shape) => {
      const part = toArt(draw(moved(shape), WHOLE), { x: OFFSET, y: OFFSET, ...MONO });
      assert.deepEqual(toArt(draw(shape)), part);
    });
  });

  it("covers its outline when it is filled", () => {
    check(shapesWithin(30), (shape) => {
      const filled = { ...moved(shape), fill: true };
      assertSamePicture(draw([filled, { ...filled, fill: false }], WHOLE), draw(filled, WHOLE));
    });
  });

  it("takes a few fills for each row of the screen, however far it reaches", () => {
    check(shapesWithin(32767), (payload) => {
      let fills = 0;
      const fill = (x, y, width, height) => {
        assert.ok(x >= 0 && y >= 0 && x + width <= MONO.width && y + height <= MONO.height);
        fills++;
      };
      drawShapes({ ...MONO, fill }, readShapes(payload, 255));
      assert.ok(fills <= 9 * MONO.height);
    });
  });

  it("looks the same in a long list as in a message of its own", () => {
    const color = fc.constantFrom("invert", "invert", 0, 0.3, 0.6, 1);
    const colored = fc.tuple(shapesWithin(90), color).map(([shape, color]) => ({ ...shape, color }));
    const lists = fc.array(colored, { minLength: 70, maxLength: 80 });
    const ground = { x: 5, y: 5, w: 70, h: 9, color: 0.8 };
    const property = fc.property(lists, fc.constantFrom(ONE_BIT, SIXTEEN_GREYS), (shapes, format) => {
      const options = { screen: { width: 87, height: 21, format } };
      assertSamePicture(drawAll([ground, shapes], options), drawAll([ground, ...shapes], options));
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });
});

describe("any arc", () => {
  it("has the pixels of its circle that lie between its angles", () => {
    const angle = fc.nat(359).map((degrees) => degrees + 0.123);
    check(fc.nat(11), angle, angle, fc.boolean(), (radius, start, end, fill) => {
      fc.pre(start !== end);
      const circle = { shape: "circle", x: 11, y: 11, radius, fill };
      const expected = draw(circle);
      expected.pixels.forEach((_, i) => {
        const [x, y] = [(i % MONO.width) - 11, Math.floor(i / MONO.width) - 11];
        const past = ((Math.atan2(y, x) * 180) / Math.PI - start + 720) % 360;
        if ((x || y) && past > (end - start + 360) % 360) expected.pixels[i] = 0;
      });
      assertSamePicture(draw({ ...circle, shape: "arc", start, end }), expected);
    });
  });
});

describe("any line", () => {
  it("has the pixels that the driver of node-red-contrib-oled gives it", () => {
    const [x, y] = [fc.nat(MONO.width - 1), fc.nat(MONO.height - 1)];
    check(x, y, x, y, (x0, y0, x1, y1) => {
      const pixels = [];
      Legacy.prototype.drawLine.call({ drawPixel: (pixel) => pixels.push(pixel) }, x0, y0, x1, y1, 1, false);
      assertSamePicture(draw({ x0, y0, x1, y1, color: 1 }), draw(pixels));
    });
  });
});
