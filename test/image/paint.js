// Runs oled-image's painter against a page, as the display does.
const assert = require("node:assert/strict");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { createImagePainter } = require("../../build/src/screen/painters/image");
const { paintSprites } = require("../support/sprites");

const MONO = { width: 128, height: 64, format: ONE_BIT };
const GREY = { width: 256, height: 64, format: SIXTEEN_GREYS };

const drawingOf = (payload, config = {}, screen = MONO) =>
  createImagePainter(config, screen)({ payload }).drawing;

const loaded = async (drawing) => (drawing.kind === "pending" ? drawing.load() : drawing);

function shown({ sprites }, screen = MONO) {
  return paintSprites(sprites, screen);
}

/** The page after one message. */
async function paint(payload, config = {}, screen = MONO) {
  return shown(await loaded(drawingOf(payload, config, screen)), screen);
}

/** The page after one message that is drawn at its top left. */
const paintInCorner = (payload, config = {}, screen = MONO) =>
  paint(payload, { x: 0, y: 0, ...config }, screen);

const inputError = (message) => ({ name: "InputError", message });

const assertRefused = (payload, message, config) =>
  assert.rejects(paint(payload, config), inputError(message));

module.exports = { MONO, GREY, drawingOf, loaded, shown, paint, paintInCorner, inputError, assertRefused };
