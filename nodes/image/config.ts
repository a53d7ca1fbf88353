import { choice, flag, number, optional, text, withDefault } from "../../src/input/fields";
import { type FlowConfig, placeFields } from "../common/fields";

export const imageFields = {
  ...placeFields,
  source: optional(text),
  fit: withDefault(choice(["shrink", "contain", "cover", "stretch", "none"]), "shrink"),
  dither: withDefault(choice(["auto", "none", "ordered", "diffuse"]), "auto"),
  /** The brightness from which a pixel is lit on one-bit glass. */
  threshold: optional(number(0, 255)),
  invert: withDefault(flag, false),
};

export type ImageConfig = FlowConfig<typeof imageFields>;
