import { readShapes } from "../../graphics/shapes/read";
import { isRecord, overrideFields, readFields } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { fixedShapesFields, shapesFields } from "../fields/shapes";
import { KINDS } from "../kinds";

export const createShapesPainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(shapesFields, config);
  const { shapes } = readFields(fixedShapesFields, config);
  if (shapes) {
    const drawing = KINDS.shapes(readShapes(shapes, settings.color), settings, screen);
    return () => ({ ...placeOf(settings), drawing });
  }
  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "shapes", locked);
    // A single shape's x, y, width and height are its own, so it can override only the page and the layer.
    const placeOfShape =
      !locked && isRecord(payload) ? { page: payload.page, layer: payload.layer } : undefined;
    const fields = overrideFields(shapesFields, settings, overrides ?? placeOfShape);
    return { ...placeOf(fields), drawing: KINDS.shapes(readShapes(value, fields.color), fields, screen) };
  };
};
