// Drawing code must leave pixels to the screen's format. A format of two bytes and three channels shows whether it does.
const assert = require("node:assert/strict");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { flatten } = require("../../build/src/graphics/sketch");
const { paintPatches, patchesOf } = require("../../build/src/graphics/sprite");
const { PAINTERS } = require("../../build/src/screen/painters");
const { sharpOf } = require("../image/files");
const { paintSprites } = require("../support/sprites");

const TOPS = [31, 63, 31];
const partsOf = (color) => (typeof color === "number" ? [color, color, color] : Object.values(color));
const pixelOf = (parts) => {
  const [red, green, blue] = parts.map((part, i) => Math.round((part * TOPS[i]) / 255));
  return (red << 11) | (green << 5) | blue;
};

const RGB565 = {
  name: "RGB565",
  channels: TOPS.map((top, i) => ({ levels: top + 1, toneOf: (...parts) => parts[i] })),
  hasGreys: true,
  createPixels: (count) => new Uint16Array(count),
  quantize: (color) => pixelOf(partsOf(color)),
  colorOf(pixel) {
    const [red, green, blue] = [pixel >> 11, pixel >> 5, pixel].map(
      (bits, i) => ((bits & TOPS[i]) * 255) / TOPS[i],
    );
    return { red, green, blue };
  },
  blend(ground, ink, coverage) {
    const from = partsOf(ground);
    const to = ink === "invert" ? from.map((part) => 255 - part) : partsOf(ink);
    return pixelOf(from.map((part, i) => part + ((to[i] - part) * coverage) / 255));
  },
  invert: (pixel) => pixel ^ 0xffff,
  pack: (tones) => Uint16Array.from(tones[0], (_, i) => pixelOf(tones.map((channel) => channel[i]))),
};

const [RED, GREEN, BLUE, CYAN, WHITE] = [0xf800, 0x07e0, 0x001f, 0x07ff, 0xffff];
const SCREEN = { width: 32, height: 16, format: RGB565 };

const drawingOf = (kind, payload, config = {}) => PAINTERS[kind](config, SCREEN)({ payload }).drawing;
const pixelsOf = (...drawings) => [
  ...paintSprites(
    drawings.flatMap(({ sprites }) => sprites),
    SCREEN,
  ).pixels,
];
const coloursOf = (...drawings) => new Set(pixelsOf(...drawings));
const block = (x, width, color) => ({ shape: "rectangle", x, y: 0, width, height: 16, fill: true, color });

describe("pixel formats", () => {
  it("show a colour by its brightness on glass of one colour", () => {
    const green = { red: 0, green: 255, blue: 0 };
    assert.deepEqual([ONE_BIT.quantize(green), SIXTEEN_GREYS.quantize(green)], [255, 187]);
    assert.equal(SIXTEEN_GREYS.blend(0, green, 128), 85);
    assert.equal(SIXTEEN_GREYS.blend(51, "invert", 255), 204);
  });

  it("get the colours of text and its background", () => {
    assert.deepEqual(
      coloursOf(drawingOf("text", "A", { color: "#f00", background: "#00f" })),
      new Set([0, RED, BLUE]),
    );
    const inverted = drawingOf("text", "A", { color: "invert" });
    assert.deepEqual(coloursOf(drawingOf("draw", block(0, 32, "#f00")), inverted), new Set([RED, CYAN]));
  });

  it("get the colours of shapes, also of inverted and flattened ones", () => {
    const shapes = drawingOf("draw", [block(0, 2, "#f00"), block(1, 2, "invert")]);
    assert.deepEqual(pixelsOf(shapes).slice(0, 4), [RED, CYAN, WHITE, 0]);
    const patches = patchesOf(shapes.sprites, SCREEN);
    const flat = flatten(SCREEN, { x: 0, y: 0, width: 4, height: 1 }, (bitmap) =>
      paintPatches(bitmap, patches),
    );
    const ground = drawingOf("draw", block(0, 32, "#0f0"));
    assert.deepEqual(pixelsOf(ground, { sprites: [flat] }).slice(0, 4), [RED, CYAN, RED | BLUE, GREEN]);
  });

  it("get a widget's two colours, and its track between them", () => {
    const bar = drawingOf("widget", 50, { color: "#f00", background: "#00f", height: 16 });
    assert.deepEqual(coloursOf(bar), new Set([RED, BLUE, pixelOf([51, 0, 204])]));
  });

  it("get an image's pixels unchanged if they are on each channel's levels", () => {
    const raw = { width: 3, height: 1, data: [255, 0, 0, 8, 4, 8, 132, 130, 132] };
    assert.deepEqual(pixelsOf(drawingOf("image", raw, { x: 0, y: 0 })).slice(0, 3), [RED, 0x0821, 0x8410]);
  });

  it("get an image dithered in each channel", () => {
    const raw = { width: 32, height: 16, data: Array(512).fill([4, 0, 251]).flat() };
    const colours = coloursOf(drawingOf("image", raw, { dither: "ordered" }));
    assert.deepEqual(new Set([...colours].map((pixel) => pixel >> 11)), new Set([0, 1]));
    assert.deepEqual(new Set([...colours].map((pixel) => pixel & ~RED)), new Set([30, 31]));
  });

  it("get each frame of an animation", async () => {
    const { motion } = await drawingOf("image", await sharpOf("#.", ".#").gif().toBuffer(), {
      x: 0,
      y: 0,
    }).load();
    assert.deepEqual(
      [0, 1].map((step) => pixelsOf(motion.frame(step)).slice(0, 2)),
      [
        [WHITE, 0],
        [0, WHITE],
      ],
    );
  });
});
