import { color } from "../../graphics/color";
import { withDefault } from "../../input/fields";
import { placeFields } from "./place";

export const shapesFields = {
  ...placeFields,
  /** For shapes that name no colour. */
  color: withDefault(color, 255),
};
