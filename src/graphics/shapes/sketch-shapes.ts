import { type Box, completeBox } from "../box";
import type { Screen, Shapes } from "../drawing";
import { Sketch } from "../sketch";
import type { Steps } from "../steps";
import { drawShapesInSteps } from "./draw";
import type { Shape } from "./shape";

/** The drawing that shapes make, relative to a box and clipped to it. */
export function* sketchShapes(shapes: readonly Shape[], box: Partial<Box>, screen: Screen): Steps<Shapes> {
  const sketch = new Sketch(screen);
  yield* drawShapesInSteps(sketch, shapes, completeBox(box, screen));
  return { kind: "shapes", sprites: sketch.toOverlays() };
}
