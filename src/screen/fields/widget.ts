import { color } from "../../graphics/color";
import { wrongValue } from "../../input/errors";
import {
  choice,
  flag,
  number,
  optional,
  type Reader,
  text,
  type Values,
  whole,
  withDefault,
} from "../../input/fields";
import { expression } from "../values/expression";
import { placeFields } from "./place";

export const WIDGET_KINDS = ["bar", "gauge", "chart", "battery", "signal", "icon", "qr"] as const;
/** The most values that a chart remembers. */
export const MAX_SAMPLES = 4096;
const LONGEST_UNIT = 16;

const unit: Reader<string> = (value, name) => {
  const given = text(value, name);
  if (given.length <= LONGEST_UNIT) return given;
  throw wrongValue(name, value, `at most ${LONGEST_UNIT} characters`);
};

export const widgetFields = {
  ...placeFields,
  kind: withDefault(choice(WIDGET_KINDS), "bar"),
  min: optional(number()),
  max: optional(number()),
  color: withDefault(color, 255),
  background: withDefault(color, 0),
  /** Writes the number too. Unless this is set, only a gauge does. */
  showValue: optional(flag),
  unit: withDefault(unit, ""),
  decimals: optional(whole(0, 20)),
  /** Writes a chart's highest and lowest value beside it. */
  showScale: withDefault(flag, false),
  /** How many values make up a chart's width. */
  samples: optional(whole(2, MAX_SAMPLES)),
  /** A fixed icon, for which any other payload is a trigger. */
  icon: optional(text),
};

export type WidgetSettings = Values<typeof widgetFields>;
export type WidgetLook = Omit<WidgetSettings, "kind" | "icon" | "page" | "layer">;

/** No payload overrides this, since a path can reach the board and the context. */
export const propertyFields = {
  /** Where the value is. With it, a payload is only data. */
  property: optional(expression),
};
