import type { PainterFactory } from "../painter";
import { createClearPainter } from "./clear";
import { createImagePainter } from "./image";
import { createShapesPainter } from "./shapes";
import { createTextPainter } from "./text";
import { createWidgetPainter } from "./widget";

/** By the name of the drawing node: oled-text has `text`. */
export const PAINTERS = {
  text: createTextPainter,
  image: createImagePainter,
  widget: createWidgetPainter,
  draw: createShapesPainter,
  clear: createClearPainter,
} satisfies Record<string, PainterFactory>;
