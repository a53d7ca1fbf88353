/** The picture that a glass shows for a screen, worked out apart from the driver: turned clockwise, then mirrored. */
function onGlass(screen, { rotation = 0, mirror = false } = {}) {
  let picture = screen;
  for (let turned = 0; turned < rotation; turned += 90) {
    const { width, height, pixels } = picture;
    picture = remap(height, width, (x, y) => pixels[(height - 1 - x) * width + y], pixels.constructor);
  }
  const { width, height, pixels } = picture;
  return mirror
    ? remap(width, height, (x, y) => pixels[y * width + width - 1 - x], pixels.constructor)
    : picture;
}

function remap(width, height, pixelAt, Pixels = Uint8Array) {
  return {
    width,
    height,
    pixels: new Pixels(width * height).map((_, i) => pixelAt(i % width, Math.floor(i / width))),
  };
}

/** A copy of the picture with a patch laid on it. */
function patched(picture, patch, left, top) {
  return remap(
    picture.width,
    picture.height,
    (x, y) => {
      const isInside = x >= left && x < left + patch.width && y >= top && y < top + patch.height;
      return isInside
        ? patch.pixels[(y - top) * patch.width + x - left]
        : picture.pixels[y * picture.width + x];
    },
    picture.pixels.constructor,
  );
}

const inverse = (picture) => ({ ...picture, pixels: picture.pixels.map((value) => ~value) });

const filled = (width, height, value = 255) => ({
  width,
  height,
  pixels: new Uint8Array(width * height).fill(value),
});

module.exports = { onGlass, remap, patched, inverse, filled };
