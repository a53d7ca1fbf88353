import { type Box, intersect, wholeOf } from "../box";
import type { Color } from "../color";
import type { Surface } from "../drawing";
import { Pace } from "../steps";

/** Work is counted in short runs of pixels. A run of this many pixels costs as much as one more. */
const PIXELS_A_RUN = 256;
const RUNS_A_STEP = 30_000;

/** The first and the last column of some pixels in a row. It is empty if they are the wrong way round. */
export type Run = readonly [left: number, right: number];

/**
 * Draws in a box of a surface, in coordinates that start at the box's corner.
 * Shapes visit only the rows from `top` to `bottom`, which bounds their cost by the surface's size.
 */
export class Pen {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly pace = new Pace(RUNS_A_STEP);

  constructor(
    private readonly surface: Surface,
    private readonly box: Box,
  ) {
    const visible = intersect(box, wholeOf(surface));
    this.left = visible.x - box.x;
    this.top = visible.y - box.y;
    this.right = this.left + visible.width - 1;
    this.bottom = this.top + visible.height - 1;
  }

  /** Fills from one corner to the other, both included. */
  block(left: number, top: number, right: number, bottom: number, color: Color): void {
    const x = Math.max(left, this.left);
    const y = Math.max(top, this.top);
    const width = Math.min(right, this.right) - x + 1;
    const height = Math.min(bottom, this.bottom) - y + 1;
    const isVisible = width > 0 && height > 0;
    if (isVisible) this.surface.fill(x + this.box.x, y + this.box.y, width, height, color);
    this.pace.add(isVisible ? height * (1 + width / PIXELS_A_RUN) : 1);
  }

  run(y: number, left: number, right: number, color: Color): void {
    this.block(left, y, right, y, color);
  }
}
