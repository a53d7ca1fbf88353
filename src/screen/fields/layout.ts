import { font } from "../../graphics/text/font-names";
import { optional, seconds, withDefault } from "../../input/fields";
import { elementList } from "../layout/read";
import { placeFields } from "./place";

/** A layout, and what its elements inherit. */
export const layoutFields = {
  page: placeFields.page,
  layer: placeFields.layer,
  elements: elementList,
  /** Of the elements that name none. */
  font: withDefault(font, "sans-11"),
  /** A value older than this is missing. */
  staleSeconds: optional(seconds),
};
