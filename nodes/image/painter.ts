import { wholeOf } from "../../src/graphics/box";
import type { Drawing, PendingDrawing, Picture, Screen } from "../../src/graphics/drawing";
import { bounce } from "../../src/graphics/image/motion";
import { makePicture, type PendingPicture } from "../../src/graphics/image/picture";
import type { Look } from "../../src/graphics/image/render";
import { readSource } from "../../src/graphics/image/source";
import { flag, isUnset, overrideFields, readFields, type Values, withDefault } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../common/painter";
import { unwrap } from "../common/payload";
import { type ImageConfig, imageFields } from "./config";
import { FixedPicture } from "./fixed-picture";

/** What payloads written for node-red-contrib-oled may hold besides. */
const legacyFields = {
  clear: withDefault(flag, false),
  reset: withDefault(flag, false),
  animated: withDefault(flag, false),
};

export const createImagePainter: PainterFactory<ImageConfig> = (config, { width, height, levels }) => {
  // Plain data, since it may have to go to another thread.
  const screen = { width, height, levels };
  const settings = readFields(imageFields, config);
  const fixed =
    settings.source === undefined ? undefined : new FixedPicture(readSource(settings.source, "source"));

  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "image");
    // A picture comes under `image`; `source` in a payload is likely to name its sender.
    const fields = overrideFields(imageFields, settings, overrides && { ...overrides, source: undefined });
    const legacy = readFields(legacyFields, overrides ?? {});
    const place = { page: fields.page, position: positionOf(fields) };
    if (legacy.reset) return { ...place, drawing: { kind: "clearing", box: wholeOf(screen) } };

    const view = { look: lookOf(fields), screen };
    const isTrigger = fixed && (!overrides || isUnset(value));
    const picture = isTrigger ? fixed.get(view) : makePicture(readSource(value, "image"), view);
    return { ...place, drawing: withLegacy(picture, legacy, screen) };
  };
};

function lookOf({ x, y, width, height, fit, dither, threshold, invert }: Look): Look {
  return { x, y, width, height, fit, dither, threshold, invert };
}

function withLegacy(
  picture: Picture | PendingPicture,
  legacy: Values<typeof legacyFields>,
  screen: Screen,
): Drawing | PendingDrawing {
  if (!legacy.clear && !legacy.animated) return picture;
  // A bouncing picture has the page to itself.
  const finish = (ready: Picture): Picture => ({
    ...(legacy.animated ? bounce(ready, screen) : ready),
    clearsPage: true,
  });
  return picture.kind === "picture"
    ? finish(picture)
    : { ...picture, load: () => picture.load().then(finish) };
}
