// The fields of oled-screen's elements. Each kind has those of the node that draws it.
import { readShapes } from "../../graphics/shapes/read";
import {
  choice,
  coordinate,
  extent,
  type Fields,
  flag,
  number,
  optional,
  type Reader,
  rounded,
  seconds,
  text,
  whole,
  withDefault,
} from "../../input/fields";
import { MAX_COORDINATE, MAX_SECONDS } from "../../input/limits";
import { condition } from "../values/condition";
import { expression } from "../values/expression";
import { listIn } from "../values/scalars";
import { template } from "../values/template";
import { imageFields } from "./image";
import { placeFields } from "./place";
import { shapesFields } from "./shapes";
import { textLookFields } from "./text";
import { topicFilter } from "./topic";
import { widgetFields } from "./widget";

const SHORTEST_SAMPLE_SECONDS = 0.05;

/** Where one of the first three, or `font`, is not set, an element takes that of its list or its node. */
export const commonFields = {
  page: optional(placeFields.page),
  layer: optional(placeFields.layer),
  /** 0 is never. */
  staleSeconds: optional(seconds),
  topic: optional(topicFilter),
  when: optional(condition),
  blink: withDefault(flag, false),
};

function pick<F extends Fields, Name extends keyof F>(fields: F, ...names: Name[]): Pick<F, Name> {
  return Object.fromEntries(names.map((name) => [name, fields[name]])) as Pick<F, Name>;
}

const box = pick(placeFields, "x", "y", "width", "height");
/** Unless it is set, `payload`. */
const value = optional(expression);
const widget = { ...box, value, ...pick(widgetFields, "color", "background") };
const scaled = { ...widget, ...pick(widgetFields, "min", "max") };
const meter = { ...scaled, ...pick(widgetFields, "showValue", "unit", "decimals") };
const shape = pick(shapesFields, "color");
const point = { ...shape, x: withDefault(coordinate, 0), y: withDefault(coordinate, 0) };
const fill = withDefault(flag, false);

const points: Reader<unknown> = (given) => {
  const list = listIn(given) ?? given;
  readShapes({ shape: "polygon", points: list }, 0);
  return list;
};

export const elementFields = {
  text: { ...box, text: optional(template), icon: optional(text), ...textLookFields },
  log: {
    ...box,
    text: optional(template),
    ...pick(textLookFields, "decimals", "font", "size", "align", "color", "background"),
    overflow: withDefault(choice(["wrap", "clip", "ellipsis"]), "ellipsis"),
  },
  bar: meter,
  gauge: meter,
  chart: {
    ...meter,
    ...pick(widgetFields, "showScale", "samples"),
    everySeconds: optional(number(SHORTEST_SAMPLE_SECONDS, MAX_SECONDS)),
  },
  bars: scaled,
  battery: meter,
  signal: meter,
  icon: { ...widget, ...pick(widgetFields, "icon") },
  qr: widget,
  image: { ...box, value, ...pick(imageFields, "source", "fit", "dither", "threshold", "invert") },
  list: {
    ...box,
    items: optional(expression),
    direction: withDefault(choice(["down", "across"]), "down"),
    step: optional(rounded(1, MAX_COORDINATE)),
    skip: withDefault(whole(0, MAX_COORDINATE), 0),
    ...pick(textLookFields, "font"),
  },
  pixel: point,
  line: { ...shape, x0: coordinate, y0: coordinate, x1: coordinate, y1: coordinate },
  rectangle: { ...point, width: extent, height: extent, radius: optional(extent), fill },
  circle: { ...point, radius: extent, fill },
  arc: { ...point, radius: extent, start: number(), end: number(), fill },
  polygon: { ...shape, points, fill },
} satisfies Record<string, Fields>;

export type ElementKind = keyof typeof elementFields;

export const ELEMENT_KINDS = Object.keys(elementFields) as ElementKind[];
export const SHAPE_KINDS: readonly ElementKind[] = ["pixel", "line", "rectangle", "circle", "arc", "polygon"];

/** Whether a field of an element may hold a template in place of its value. */
export function takesTemplate(name: string, read: Reader<unknown>): boolean {
  return read.takes === "number" || name === "icon" || name === "color" || name === "background";
}
