import { completeBox } from "../../src/graphics/box";
import { drawShapes } from "../../src/graphics/shapes/draw";
import { readShapes } from "../../src/graphics/shapes/read";
import { isRecord, overrideFields, readFields } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../common/painter";
import { unwrap } from "../common/payload";
import { type DrawConfig, drawFields } from "./config";

export const createDrawPainter: PainterFactory<DrawConfig> = (config, screen) => {
  const settings = readFields(drawFields, config);
  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "shapes");
    // A single shape's x, y, width and height are its own, so its page is all that it can override.
    const pageOfShape = isRecord(payload) ? { page: payload.page } : undefined;
    const fields = overrideFields(drawFields, settings, overrides ?? pageOfShape);
    const shapes = readShapes(value, fields.color);
    const box = completeBox(fields, screen);
    return {
      page: fields.page,
      position: positionOf(fields),
      drawing: { kind: "shapes", draw: (surface) => drawShapes(surface, shapes, box) },
    };
  };
};
