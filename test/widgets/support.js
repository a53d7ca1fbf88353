const jsQR = require("jsqr");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { createWidgetPainter } = require("../../build/src/screen/painters/widget");
const { paintSprites } = require("../support/sprites");

const MONO = { width: 128, height: 64, format: ONE_BIT };
const GREY = { width: 256, height: 64, format: SIXTEEN_GREYS };
const SMALL = { width: 128, height: 32, format: ONE_BIT };

/** An oled-widget node, as a function from a payload to the picture of it on an empty page, or a promise of that. */
function widget(config, screen = MONO) {
  const paint = createWidgetPainter(config, screen);
  const pictureOf = ({ sprites }) => ({ ...paintSprites(sprites, screen), box: sprites[0].box });
  return (payload) => {
    const { drawing } = paint({ payload });
    return drawing.kind === "pending" ? drawing.load().then(pictureOf) : pictureOf(drawing);
  };
}

/** What a decoder reads from a picture of the glass, enlarged and in its dark bezel as a camera sees it. */
function scanQr({ width, height, pixels }) {
  const [zoom, bezel] = [4, 8];
  const [across, down] = [(width + 2 * bezel) * zoom, (height + 2 * bezel) * zoom];
  const rgba = new Uint8ClampedArray(across * down * 4);
  for (let y = 0; y < height * zoom; y++) {
    for (let x = 0; x < width * zoom; x++) {
      const at = ((y + bezel * zoom) * across + x + bezel * zoom) * 4;
      rgba.fill(pixels[Math.floor(y / zoom) * width + Math.floor(x / zoom)], at, at + 4);
    }
  }
  return jsQR(rgba, across, down, { inversionAttempts: "dontInvert" })?.data;
}

module.exports = { widget, scanQr, MONO, GREY, SMALL };
