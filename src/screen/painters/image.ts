import { wholeOf } from "../../graphics/box";
import type { Drawing, PendingDrawing, Picture, Screen } from "../../graphics/drawing";
import { bounce } from "../../graphics/image/motion";
import { makePicture, type PendingPicture } from "../../graphics/image/picture";
import type { ImageStyle } from "../../graphics/image/render";
import { readSource, type Source } from "../../graphics/image/source";
import { wrongValue } from "../../input/errors";
import { flag, isUnset, overrideFields, readFields, type Values, withDefault } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { imageFields } from "../fields/image";
import { FixedPicture } from "./fixed-picture";

/** What payloads written for node-red-contrib-oled may hold besides. */
const legacyFields = {
  clear: withDefault(flag, false),
  reset: withDefault(flag, false),
  animated: withDefault(flag, false),
};

export const createImagePainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(imageFields, config);
  const fixed =
    settings.source === undefined ? undefined : new FixedPicture(readSource(settings.source, "source"));

  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "image", locked);
    // A picture comes under `image`; `source` in a payload is likely to name its sender.
    const fields = overrideFields(imageFields, settings, overrides && { ...overrides, source: undefined });
    const legacy = readFields(legacyFields, overrides ?? {});
    const place = placeOf(fields);
    if (legacy.reset) return { ...place, drawing: { kind: "clearing", box: wholeOf(screen) } };

    const target = { style: styleOf(fields), screen };
    const isTrigger = fixed && (!overrides || isUnset(value));
    const picture = isTrigger ? fixed.get(target) : makePicture(sentSource(value, locked), target);
    return { ...place, drawing: withLegacy(picture, legacy, screen) };
  };
};

function sentSource(value: unknown, locked: boolean): Source {
  const source = readSource(value, "image");
  if (!locked || source.kind !== "path") return source;
  throw wrongValue(
    "image",
    value,
    "a picture's content, since a locked node opens no file that a message names",
  );
}

function styleOf({ x, y, width, height, fit, dither, threshold, invert }: ImageStyle): ImageStyle {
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
