import { color } from "../../src/graphics/color";
import { choice, number, optional, text, withDefault } from "../../src/input/fields";
import { type FlowConfig, placeFields } from "../shared/fields";

export const WIDGET_KINDS = ["bar", "gauge", "chart", "battery", "signal", "icon", "qr"] as const;

export const widgetFields = {
  ...placeFields,
  kind: withDefault(choice(WIDGET_KINDS), "bar"),
  min: optional(number()),
  max: optional(number()),
  color: withDefault(color, 255),
  /** A fixed icon, for which any other payload is a trigger. */
  icon: optional(text),
};

export type WidgetConfig = FlowConfig<typeof widgetFields>;
