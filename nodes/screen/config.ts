import { font } from "../../src/graphics/text/font-names";
import { optional, seconds, withDefault } from "../../src/input/fields";
import { lockFields } from "../../src/input/payload";
import { placeFields } from "../../src/screen/fields/place";
import { elementList } from "../../src/screen/layout/read";

export const screenFields = {
  page: placeFields.page,
  layer: placeFields.layer,
  elements: elementList,
  /** Of the elements that name none. */
  font: withDefault(font, "sans-11"),
  /** A value older than this is missing. */
  staleSeconds: optional(seconds),
  ...lockFields,
};
