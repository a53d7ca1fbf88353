import { readRaw, unpackRaw } from "../../src/graphics/image/raw";
import { renderRaw } from "../../src/graphics/image/render";
import { wrongValue } from "../../src/input/errors";
import { isRecord, overrideFields, readFields } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../shared/painter";
import { unwrap } from "../shared/payload";
import { type ImageConfig, imageFields } from "./config";

export const createImagePainter: PainterFactory<ImageConfig> = (config, screen) => {
  const settings = readFields(imageFields, config);
  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "image");
    const look = overrideFields(imageFields, settings, overrides);
    if (!isRecord(value)) throw wrongValue("image", value, "raw pixels as { width, height, data }");
    const sprites = [renderRaw(unpackRaw(readRaw(value)), { look, screen })];
    return { page: look.page, position: positionOf(look), drawing: { kind: "picture", sprites } };
  };
};
