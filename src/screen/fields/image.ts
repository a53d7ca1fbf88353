import { choice, flag, number, optional, text, withDefault } from "../../input/fields";
import { placeFields } from "./place";

export const imageFields = {
  ...placeFields,
  source: optional(text),
  fit: withDefault(choice(["shrink", "contain", "cover", "stretch", "none"]), "shrink"),
  dither: withDefault(choice(["auto", "none", "ordered", "diffuse"]), "auto"),
  /** The brightness from which a pixel is lit on one-bit glass. */
  threshold: optional(number(0, 255)),
  invert: withDefault(flag, false),
};
