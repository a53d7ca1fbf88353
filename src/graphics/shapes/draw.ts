import { type Box, wholeOf } from "../box";
import type { Surface } from "../drawing";
import { Layer } from "./layer";
import { drawLine } from "./line";
import { Pen } from "./pen";
import { drawPolygon } from "./polygon";
import { drawArc, drawCircle, drawRectangle } from "./round";
import type { Shape } from "./shape";

/** Longer lists are put together on a layer first, so that the surface gets each pixel once at most. */
const MOST_DRAWN_DIRECTLY = 64;

/** Draws shapes in order, relative to a box and clipped to it. A shape touches each of its pixels once. */
export function drawShapes(surface: Surface, shapes: readonly Shape[], box: Box = wholeOf(surface)): void {
  const layer = shapes.length > MOST_DRAWN_DIRECTLY ? new Layer(surface) : undefined;
  const pen = new Pen(layer ?? surface, box);
  for (const shape of shapes) drawShape(pen, shape);
  layer?.applyTo(surface);
}

function drawShape(pen: Pen, shape: Shape): void {
  switch (shape.shape) {
    case "pixel":
      pen.run(shape.y, shape.x, shape.x, shape.color);
      break;
    case "line":
      drawLine(pen, shape);
      break;
    case "rectangle":
      drawRectangle(pen, shape);
      break;
    case "circle":
      drawCircle(pen, shape);
      break;
    case "arc":
      drawArc(pen, shape);
      break;
    case "polygon":
      drawPolygon(pen, shape);
  }
}
