const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { createTextPainter } = require("../../build/src/screen/painters/text");
const { paintSprites } = require("../support/sprites");
const { assertSamePicture } = require("../support/art");

const MONO = { width: 128, height: 64, format: ONE_BIT };
const GREY = { width: 256, height: 64, format: SIXTEEN_GREYS };

const drawingOf = (payload, config = {}, screen = MONO) =>
  createTextPainter(config, screen)({ payload }).drawing;

function pictureOf({ sprites }, screen = MONO) {
  return paintSprites(sprites, screen);
}

/** The screen after one message in a built-in font. */
const paint = (payload, config, screen) => pictureOf(drawingOf(payload, config, screen), screen);

/** The screen after one message in a font file. */
const paintLater = async (payload, config, screen) =>
  pictureOf(await drawingOf(payload, config, screen).load(), screen);

/** Asserts that a payload looks like a plain text on a default node. */
const assertReads = (payload, config, plain) => assertSamePicture(paint(payload, config), paint(plain));

/** The smallest box around all that is lit. */
function inkBox({ width, pixels }) {
  const lit = [...pixels.keys()].filter((i) => pixels[i]);
  const [xs, ys] = [lit.map((i) => i % width), lit.map((i) => Math.floor(i / width))];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
}

const refusal = (message) => ({ name: "InputError", message });

module.exports = { MONO, GREY, drawingOf, pictureOf, paint, paintLater, assertReads, inkBox, refusal };
