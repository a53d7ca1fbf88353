import { type Box, wholeOf } from "../box";
import type { Surface } from "../drawing";
import { atOnce, type Steps } from "../steps";
import { drawLine } from "./line";
import { Pen } from "./pen";
import { drawPolygon } from "./polygon";
import { drawArc, drawCircle, drawRectangle } from "./round";
import type { Polygon, Shape } from "./shape";

/** Draws shapes in order, relative to a box and clipped to it. A shape touches each of its pixels once. */
export function drawShapes(surface: Surface, shapes: readonly Shape[], box: Box = wholeOf(surface)): void {
  atOnce(drawShapesInSteps(surface, shapes, box));
}

export function* drawShapesInSteps(surface: Surface, shapes: readonly Shape[], box: Box): Steps<void> {
  const pen = new Pen(surface, box);
  for (const shape of shapes) {
    if (shape.shape === "polygon") yield* drawPolygon(pen, shape);
    else drawShape(pen, shape);
    if (pen.pace.endsStep(1)) yield;
  }
}

function drawShape(pen: Pen, shape: Exclude<Shape, Polygon>): void {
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
  }
}
