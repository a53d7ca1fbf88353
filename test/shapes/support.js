const { createDrawPainter } = require("../../build/nodes/draw/painter");
const { Page } = require("../../build/src/graphics/page");

const MONO = { width: 32, height: 24, levels: 2 };

/** The picture after an oled-draw node has drawn each payload. */
function drawAll(payloads, { config = {}, screen = MONO } = {}) {
  const page = new Page(screen);
  const paint = createDrawPainter(config, screen);
  for (const payload of payloads) page.drawShapes(paint({ payload }).drawing.draw);
  return page.bitmap;
}

const draw = (payload, options) => drawAll([payload], options);

module.exports = { draw, drawAll, MONO };
