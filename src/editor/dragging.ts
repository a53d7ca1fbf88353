// What a drag does to a box, in a preview and in the designer.
import type { Box } from "../graphics/box";
import type { Point } from "../graphics/shapes/shape";

export type Axis = "x" | "y";
/** What a drag moves along one axis: the whole box, or one of its edges. */
export type Grip = "whole" | "start" | "end";
export type Grips = Partial<Record<Axis, Grip>>;

export const AXES = ["x", "y"] as const;
export const SIDE = { x: "width", y: "height" } as const;

export const WHOLE_BOX: Grips = { x: "whole", y: "whole" };

/** Of a handle that is named as on a compass, such as "se" for the one at the bottom right. */
export function gripsOf(handle: string): Grips {
  const grip = (start: string, end: string): Grip | undefined =>
    handle.includes(start) ? "start" : handle.includes(end) ? "end" : undefined;
  return { x: grip("w", "e"), y: grip("n", "s") };
}

export const shifted = (box: Box, by: Point): Box => ({ ...box, x: box.x + by.x, y: box.y + by.y });

/** The box after a drag. It keeps at least one pixel. */
export function dragged(box: Box, grips: Grips, by: Point): Box {
  return AXES.reduce((now, axis) => {
    const [grip, side] = [grips[axis], SIDE[axis]];
    if (grip === "whole") return { ...now, [axis]: box[axis] + by[axis] };
    if (grip === "end") return { ...now, [side]: Math.max(1, box[side] + by[axis]) };
    const step = grip ? Math.min(by[axis], box[side] - 1) : 0;
    return { ...now, [axis]: box[axis] + step, [side]: box[side] - step };
  }, box);
}
