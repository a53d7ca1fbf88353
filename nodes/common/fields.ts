// Fields that several nodes have. This file also runs in the editor.
import { coordinate, extent, type Fields, optional, type Saved, withDefault } from "../../src/input/fields";
import { MAIN_PAGE, pageName } from "../../src/input/pages";

/** A flow node as the flow file holds it. */
export type FlowConfig<F extends Fields> = Saved<F> & { display?: string };

/** Where a drawing node draws. */
export const placeFields = {
  page: withDefault(pageName, MAIN_PAGE),
  x: optional(coordinate),
  y: optional(coordinate),
  width: optional(extent),
  height: optional(extent),
};
