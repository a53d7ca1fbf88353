import { wholeOf } from "../../graphics/box";
import type { Drawing, PendingDrawing, PendingPicture, Picture, Screen } from "../../graphics/drawing";
import { bounce } from "../../graphics/image/motion";
import { readContent, readSource } from "../../graphics/image/source";
import { flag, isUnset, overrideFields, readFields, type Values, withDefault } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { imageFields } from "../fields/image";
import { KINDS } from "../kinds";
import { FixedPicture } from "./fixed-picture";

/** What payloads written for node-red-contrib-oled may hold besides. */
const legacyFields = {
  clear: withDefault(flag, false),
  reset: withDefault(flag, false),
  animated: withDefault(flag, false),
};

const NO_LEGACY = readFields(legacyFields, {});

export const createImagePainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(imageFields, config);
  const fixed =
    settings.source === undefined ? undefined : new FixedPicture(readSource(settings.source, "source"));

  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "image", locked);
    // A picture comes under `image`; `source` in a payload is likely to name its sender.
    const fields = overrideFields(imageFields, settings, overrides && { ...overrides, source: undefined });
    const legacy = overrideFields(legacyFields, NO_LEGACY, overrides);
    const place = placeOf(fields);
    if (legacy.reset) return { ...place, drawing: { kind: "clearing", box: wholeOf(screen) } };

    const isTrigger = fixed && (!overrides || isUnset(value));
    const picture = isTrigger
      ? fixed.get(fields, screen)
      : KINDS.image(locked ? readContent(value, "image") : readSource(value, "image"), fields, screen);
    return { ...place, drawing: withLegacy(picture, legacy, screen) };
  };
};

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
