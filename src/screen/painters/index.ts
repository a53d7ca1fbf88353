import type { PainterFactory } from "../painter";
import { createClearPainter } from "./clear";
import defer * as image from "./image";
import defer * as shapes from "./shapes";
import { createTextPainter } from "./text";
import defer * as widget from "./widget";

/** By the name of the drawing node: oled-text has `text`. */
export const PAINTERS: Record<"text" | "image" | "widget" | "draw" | "clear", PainterFactory> = {
  text: createTextPainter,
  image: (...args) => image.createImagePainter(...args),
  widget: (...args) => widget.createWidgetPainter(...args),
  draw: (...args) => shapes.createShapesPainter(...args),
  clear: createClearPainter,
};
