// The files of bench/pictures.js. Memory depends on a picture's size and not on its content, so that is simple.
const { randomBytes } = require("node:crypto");
const { bmp, pngFile, svg } = require("../test/image/files");

const sharp = (...input) => require("sharp")(...input);

function blocks(width, height, channels = 3) {
  const raw = { width: 16, height: 12, channels };
  return sharp(randomBytes(16 * 12 * channels), { raw }).resize(width, height, {
    fit: "fill",
    kernel: "nearest",
  });
}

/** An upright photograph, which a phone stores on its side. */
const photo = (width, height, options) =>
  blocks(width, height)
    .withMetadata({ orientation: 6 })
    .jpeg({ optimiseCoding: false, ...options })
    .toBuffer();

/** A clear RGBA picture. If it is interlaced, its height must be a multiple of 8. */
function png(width, height, { depth = 8, interlaced = false } = {}) {
  const rows = interlaced ? (height * 15) / 8 : height;
  const body = Buffer.alloc((width * height * depth) / 2 + rows);
  return pngFile({ width, height, depth, type: 6, interlaced, body });
}

/** Each frame draws one dot on a clear canvas, from the far corner on, since sharp may crop the canvas to them. */
function gif(width, height, frames) {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer).toString("hex");
  const frame = (_, n) =>
    `21f90405040000002c${words(width - 1 - (n % width), height - 1 - (n % height), 1, 1)}0002024c0100`;
  const dots = Array.from({ length: frames }, frame).join("");
  return Buffer.from(`474946383961${words(width, height)}800000000000ffffff${dots}3b`, "hex");
}

function noiseBmp(width, height, depth) {
  const file = bmp({
    width,
    height,
    depth,
    palette: Array(depth > 8 ? 0 : 2 ** depth).fill(0),
    body: randomBytes((width * height * depth) / 8),
  });
  // A palette with a colour in it takes three times the memory of a grey one.
  return file.fill(255, 54, 55);
}

const cArray = (width, height) =>
  `// 'a', ${width}x${height}px\nconst char a[] = {${"0x5a, ".repeat((width * height) / 8)}};`;

const holding = (file) =>
  svg(`<image width="8" height="4" href="data:image/jpeg;base64,${file.toString("base64")}"/>`);

module.exports = { blocks, photo, png, gif, noiseBmp, cArray, holding };
