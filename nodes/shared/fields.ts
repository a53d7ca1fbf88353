// Fields that several nodes have. This file also runs in the editor.
import { wrongValue } from "../../src/input/errors";
import {
  coordinate,
  extent,
  type Fields,
  optional,
  type Reader,
  type Saved,
  text,
  withDefault,
} from "../../src/input/fields";

export const MAIN_PAGE = "main";
const LONGEST_PAGE_NAME = 100;

/** A flow node as the flow file holds it. */
export type FlowConfig<F extends Fields> = Saved<F> & { display?: string };

export const pageName: Reader<string> = (value, name) => {
  const page = text(value, name).trim();
  if (page && page.length <= LONGEST_PAGE_NAME) return page;
  throw wrongValue(name, value, `a name of 1 to ${LONGEST_PAGE_NAME} characters`);
};

/** Where a drawing node draws. */
export const placeFields = {
  page: withDefault(pageName, MAIN_PAGE),
  x: optional(coordinate),
  y: optional(coordinate),
  width: optional(extent),
  height: optional(extent),
};
