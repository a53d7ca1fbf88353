const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { createShapesPainter } = require("../../build/src/screen/painters/shapes");
const { paintSprites } = require("../support/sprites");

const MONO = { width: 32, height: 24, format: ONE_BIT };

/** The picture after an oled-draw node has drawn each payload. */
function drawAll(payloads, { config = {}, screen = MONO } = {}) {
  const paint = createShapesPainter(config, screen);
  return paintSprites(
    payloads.flatMap((payload) => paint({ payload }).drawing.sprites),
    screen,
  );
}

const draw = (payload, options) => drawAll([payload], options);

/** The same for a payload that takes several turns. */
async function drawLater(payload, { config = {}, screen = MONO } = {}) {
  const { sprites } = await createShapesPainter(config, screen)({ payload }).drawing.load();
  return paintSprites(sprites, screen);
}

module.exports = { draw, drawLater, drawAll, MONO };
