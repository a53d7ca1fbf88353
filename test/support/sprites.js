const { Bitmap } = require("../../build/src/graphics/bitmap");
const { paintPatches, patchesOf } = require("../../build/src/graphics/sprite");

/** A dark screen with the sprites on it. */
function paintSprites(sprites, screen) {
  const bitmap = new Bitmap(screen);
  paintPatches(bitmap, patchesOf(sprites, screen));
  return bitmap;
}

module.exports = { paintSprites };
