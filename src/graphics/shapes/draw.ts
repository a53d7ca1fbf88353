import { type Box, wholeOf } from "../box";
import type { Surface } from "../drawing";
import { drawLine } from "./line";
import { Pen } from "./pen";
import { drawPolygon } from "./polygon";
import { drawArc, drawCircle, drawRectangle } from "./round";
import type { Shape } from "./shape";

/** Draws shapes in order, relative to a box and clipped to it. A shape touches each of its pixels once. */
export function drawShapes(surface: Surface, shapes: readonly Shape[], box: Box = wholeOf(surface)): void {
  const pen = new Pen(surface, box);
  for (const shape of shapes) drawShape(pen, shape);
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
