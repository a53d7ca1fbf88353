// What each kind of glass makes of colours, in every kind of drawing.
const assert = require("node:assert/strict");
const { color } = require("../../build/src/graphics/color");
const { ONE_BIT, RGB565, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { flatten } = require("../../build/src/graphics/sketch");
const { paintPatches, patchesOf } = require("../../build/src/graphics/sprite");
const { PAINTERS } = require("../../build/src/screen/painters");
const { bmp, sharpOf } = require("../image/files");
const { paintSprites } = require("../support/sprites");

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
    assert.deepEqual(coloursOf(bar), new Set([RED, BLUE, (6 << 11) | 25]));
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

describe("a colour", () => {
  it("is read in each of CSS's notations", () => {
    const notations = [
      "#f80",
      "#FF8800",
      "rgb(255, 136, 0)",
      "rgb(255 136 0)",
      "hsl(32, 100%, 50%)",
      "hsl(32 100% 50%)",
    ];
    for (const given of notations)
      assert.deepEqual(color(given, "color"), { red: 255, green: 136, blue: 0 }, given);
    assert.deepEqual(color(" RebeccaPurple ", "color"), { red: 102, green: 51, blue: 153 });
    assert.equal(color("0.2", "color"), 51);
  });

  it("is refused if it is unknown or transparent", () => {
    for (const given of [
      "reddish",
      "constructor",
      "__proto__",
      "#12",
      "rgb(1,2)",
      "transparent",
      "#f008",
      { r: 1 },
    ])
      assert.throws(() => color(given, "background"), /background .*CSS colour/);
  });

  it("is lit on one-bit glass if its brightest channel reaches half", () => {
    const isLit = (given) => ONE_BIT.quantize(color(given, "color")) === 255;
    assert.deepEqual(["red", "blue", "green", "#808080"].map(isLit), [true, true, true, true]);
    assert.deepEqual(["#7f0000", "darkgreen", "#7f7f7f"].map(isLit), [false, false, false]);
  });

  it("stays apart from its background on one-bit glass", () => {
    const screen = { ...SCREEN, format: ONE_BIT };
    for (const kind of ["text", "widget"]) {
      const drawn = (ink, background) =>
        paintSprites(
          PAINTERS[kind]({ color: ink, background }, screen)({ payload: 50 }).drawing.sprites,
          screen,
        ).pixels;
      assert.deepEqual(drawn("white", "red"), drawn("white", "black"), kind);
      assert.deepEqual(drawn("blue", "yellow"), drawn("black", "white"), kind);
      assert.deepEqual(drawn("red", "black"), drawn("white", "black"), kind);
    }
  });
});

describe("an image on colour glass", () => {
  const load = (file) => drawingOf("image", file, { x: 0, y: 0 }).load();
  const rawOf = (pixelAt) => ({
    width: 32,
    height: 16,
    data: Array.from({ length: 512 }, (_, i) => pixelAt(i % 32, i >> 5)).flat(),
  });

  it("has no bands, even in a gradient that spans a single level", () => {
    const blues = pixelsOf(
      drawingOf(
        "image",
        rawOf((x) => [0, 0, 66 + (x >> 2)]),
      ),
    );
    const quarters = [0, 1, 2, 3].map((n) => blues.filter((_, i) => (i % 32) >> 3 === n));
    for (const [n, levels] of quarters.entries()) {
      const mean = (levels.reduce((sum, level) => sum + level) / levels.length) * (255 / 31);
      assert.ok(Math.abs(mean - (66.5 + 2 * n)) < 0.6, `quarter ${n} has ${mean}`);
    }
  });

  it("keeps flat areas flat", () => {
    const flag = rawOf((x) => (x < 16 ? [200, 30, 45] : [20, 70, 140]));
    assert.equal(coloursOf(drawingOf("image", flag)).size, 2);
  });

  it("keeps the colour of a dark icon, unless that is a grey", async () => {
    const iconIn = (fill) =>
      load(
        `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h2v2H0z" fill="${fill}"/></svg>`,
      );
    assert.deepEqual(coloursOf(await iconIn("blue")), new Set([0, BLUE]));
    assert.deepEqual(coloursOf(await iconIn("#222")), new Set([0, WHITE]));
  });

  it("keeps the colours of a BMP, with a palette or without", async () => {
    const direct = bmp({ width: 2, height: 1, depth: 24, body: Buffer.from([0, 0, 255, 255, 0, 0, 0, 0]) });
    const indexed = bmp({ width: 2, height: 1, depth: 8, palette: [0, 0], body: Buffer.from([0, 1, 0, 0]) });
    // The palette follows the two headers, with blue first.
    indexed.set([0, 0, 255, 0, 255, 0, 0, 0], 14 + 40);
    for (const file of [direct, indexed])
      assert.deepEqual(pixelsOf(await load(file)).slice(0, 2), [RED, BLUE]);
  });
});
