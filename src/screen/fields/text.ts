import { color } from "../../graphics/color";
import { font } from "../../graphics/text/font-names";
import { choice, number, optional, rounded, whole, withDefault } from "../../input/fields";
import { template } from "../values/template";
import { placeFields } from "./place";

export const textLookFields = {
  decimals: optional(whole(0, 20)),
  font: withDefault(font, "6x10"),
  /** A whole magnification for a bitmap font, and the height in pixels for an outline font. */
  size: optional(rounded(1, 256)),
  align: withDefault(choice(["left", "center", "right"]), "left"),
  valign: withDefault(choice(["top", "middle", "bottom"]), "top"),
  overflow: withDefault(choice(["wrap", "clip", "ellipsis", "scroll"]), "wrap"),
  /** Of scrolling, in pixels a second. */
  speed: withDefault(number(1, 1000), 30),
  color: withDefault(color, 255),
  background: optional(color),
};

export const textFields = { ...placeFields, template: optional(template), ...textLookFields };
