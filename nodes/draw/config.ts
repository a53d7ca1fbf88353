import { color } from "../../src/graphics/color";
import { withDefault } from "../../src/input/fields";
import { type FlowConfig, placeFields } from "../common/fields";

export const drawFields = {
  ...placeFields,
  /** For shapes that name no colour. */
  color: withDefault(color, 255),
};

export type DrawConfig = FlowConfig<typeof drawFields>;
