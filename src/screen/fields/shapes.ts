import { color } from "../../graphics/color";
import { readShapes } from "../../graphics/shapes/read";
import { wrongValue } from "../../input/errors";
import { optional, type Reader, withDefault } from "../../input/fields";
import { placeFields } from "./place";

export const shapesFields = {
  ...placeFields,
  /** For shapes that name no colour. */
  color: withDefault(color, 255),
};

/** A shape or a list of them, or the JSON of either. */
const shapeList: Reader<object> = (value, name) => {
  let given = value;
  try {
    if (typeof value === "string") given = JSON.parse(value);
  } catch {
    given = undefined;
  }
  if (typeof given !== "object" || given === null)
    throw wrongValue(name, value, "a shape or a list of shapes, in JSON");
  readShapes(given, shapesFields.color(undefined, "color"));
  return given;
};

export const fixedShapesFields = {
  /** With these, a message is only a trigger. */
  shapes: optional(shapeList),
};
