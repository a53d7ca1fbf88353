// Where something is drawn. The files of this folder also run in the editor.
import { coordinate, extent, optional, whole, withDefault } from "../../input/fields";
import { MAX_COORDINATE } from "../../input/limits";
import { MAIN_PAGE, pageName } from "../../input/pages";

export const boxFields = {
  page: withDefault(pageName, MAIN_PAGE),
  x: optional(coordinate),
  y: optional(coordinate),
  width: optional(extent),
  height: optional(extent),
};

export const placeFields = {
  ...boxFields,
  /** A higher layer is always in front. */
  layer: withDefault(whole(-MAX_COORDINATE, MAX_COORDINATE), 0),
};
