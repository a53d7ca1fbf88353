import { contrast } from "../../src/input/contrast";
import { number, optional, withDefault } from "../../src/input/fields";
import { lockFields } from "../../src/input/payload";

const ONE_HOUR_MS = 3_600_000;

export const contrastFields = {
  contrast: optional(contrast),
  fadeMs: withDefault(number(0, ONE_HOUR_MS), 0),
  ...lockFields,
};
