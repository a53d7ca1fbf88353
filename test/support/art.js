// Pictures as ASCII art: "." is dark, "#" fully lit, and a hex digit one of the greys between.
const assert = require("node:assert/strict");
const { PNG } = require("pngjs");

/** A colour picture has RGB565 words for its pixels. */
const isColor = ({ pixels }) => pixels instanceof Uint16Array;

const symbol = (value) => (value === 0 ? "." : value === 255 ? "#" : Math.round(value / 17).toString(16));

/** The rows of a `{ width, height, pixels }`, or of a box in it. */
function toArt(picture, { x = 0, y = 0, width = picture.width - x, height = picture.height - y } = {}) {
  return Array.from({ length: height }, (_, row) => {
    const start = (y + row) * picture.width + x;
    return Array.from(picture.pixels.subarray(start, start + width), symbol).join("");
  });
}

/** Asserts that the picture shows the art with its top left at x, y, and is dark everywhere else. */
function assertShows(picture, art, { x = 0, y = 0 } = {}) {
  const rows = art.trim().split(/\s+/);
  assert.equal(
    toArt(picture, { x, y, width: rows[0].length, height: rows.length }).join("\n"),
    rows.join("\n"),
  );
  assert.equal(litCount(picture), rows.join("").replaceAll(".", "").length, "pixels are lit outside the art");
}

const litCount = (picture) => picture.pixels.reduce((count, value) => count + (value ? 1 : 0), 0);

function assertSamePicture(actual, expected, message = "the pictures differ") {
  assert.deepEqual([actual.width, actual.height], [expected.width, expected.height], message);
  if (isColor(expected)) {
    assert.ok(isColor(actual), `${message}: it has no colours`);
    const wrong = expected.pixels.filter((pixel, i) => pixel !== actual.pixels[i]).length;
    assert.equal(wrong, 0, `${message}, in ${wrong} pixels`);
    return;
  }
  if (Buffer.compare(actual.pixels, expected.pixels) === 0) return;
  assert.equal(toArt(actual).join("\n"), toArt(expected).join("\n"), message);
  assert.fail(`${message}, by less than a grey level`);
}

/** A seeded frame of noise on the given number of levels, or on those of a screen's format. */
function noise(
  { width, height, format, levels = format.channels.reduce((count, channel) => count * channel.levels, 1) },
  seed = 1,
) {
  let state = seed;
  const pixels = new (levels > 256 ? Uint16Array : Uint8Array)(width * height).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return levels > 256 ? state >>> 16 : ((state >>> 24) % levels) * (255 / (levels - 1));
  });
  return { width, height, pixels };
}

/** The picture in a grey or RGB PNG. */
function fromPng(bytes) {
  const { width, height, data, colorType } = PNG.sync.read(Buffer.from(bytes));
  const wordAt = (_, i) =>
    ((data[4 * i] >> 3) << 11) | ((data[4 * i + 1] >> 2) << 5) | (data[4 * i + 2] >> 3);
  if (colorType === 2) return { width, height, pixels: new Uint16Array(width * height).map(wordAt) };
  return { width, height, pixels: data.filter((_, i) => i % 4 === 0) };
}

/** The picture as a raw payload for oled-image. */
function toPayload({ width, height, pixels }) {
  if (!isColor({ pixels })) return { width, height, data: Buffer.from(pixels) };
  const data = Buffer.alloc(3 * pixels.length);
  pixels.forEach((word, i) => {
    data[3 * i] = ((word >> 11) * 33) >> 2;
    data[3 * i + 1] = (((word >> 5) & 63) * 65) >> 4;
    data[3 * i + 2] = ((word & 31) * 33) >> 2;
  });
  return { width, height, data };
}

module.exports = { toArt, assertShows, assertSamePicture, litCount, noise, fromPng, toPayload };
