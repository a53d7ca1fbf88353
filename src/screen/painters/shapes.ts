import type { Screen, Shapes } from "../../graphics/drawing";
import { readShapesInSteps } from "../../graphics/shapes/read";
import { atOnce, type Steps } from "../../graphics/steps";
import { isRecord, overrideFields, readFields, type Values } from "../../input/fields";
import { type PainterFactory, placeOf } from "../painter";
import { isLocked, unwrap } from "../../input/payload";
import { fixedShapesFields, shapesFields } from "../fields/shapes";
import { KINDS } from "../kinds";
import { ShapesBacklog } from "./shapes-backlog";

type Settings = Values<typeof shapesFields>;

function* readAndSketch(value: unknown, fields: Settings, screen: Screen): Steps<Shapes> {
  return yield* KINDS.shapes(yield* readShapesInSteps(value, fields.color), fields, screen);
}

export const createShapesPainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(shapesFields, config);
  const { shapes } = readFields(fixedShapesFields, config);
  if (shapes) {
    const drawing = atOnce(readAndSketch(shapes, settings, screen));
    return () => ({ ...placeOf(settings), drawing });
  }
  const backlog = new ShapesBacklog();
  return ({ payload }) => {
    const { value, overrides } = unwrap(payload, "shapes", locked);
    // A single shape's x, y, width and height are its own, so it can override only the page and the layer.
    const placeOfShape =
      !locked && isRecord(payload) ? { page: payload.page, layer: payload.layer } : undefined;
    const fields = overrideFields(shapesFields, settings, overrides ?? placeOfShape);
    return backlog.paint(readAndSketch(value, fields, screen), placeOf(fields));
  };
};
