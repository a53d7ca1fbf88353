import type { PainterFactory } from "./painter";
import { createClearPainter } from "./painters/clear";
import { createImagePainter } from "./painters/image";
import { createShapesPainter } from "./painters/shapes";
import { createTextPainter } from "./painters/text";
import { createWidgetPainter } from "./painters/widget";

/** What can be drawn, by the name of the node that draws it: oled-text draws `text`. */
export const KINDS = {
  text: createTextPainter,
  image: createImagePainter,
  widget: createWidgetPainter,
  draw: createShapesPainter,
  clear: createClearPainter,
} satisfies Record<string, PainterFactory>;

export type Kind = keyof typeof KINDS;
