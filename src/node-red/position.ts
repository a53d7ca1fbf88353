// Where a node's box starts. This file also runs in the editor.
import type { Size } from "../graphics/box";

type SavedValue = string | number | boolean;

export interface SavedPosition {
  x?: SavedValue;
  y?: SavedValue;
  boxX?: SavedValue;
  boxY?: SavedValue;
}

/**
 * Node-RED's editor keeps a node's place in the workspace in `x` and `y`, so the dialogs save the box as `boxX` and
 * `boxY`. A flow that a program wrote may have only `x` and `y`. They count unless they can only be a place in the
 * workspace: both numbers, and past the screen's right or bottom edge.
 */
export function savedPosition(
  { x, y, boxX, boxY }: SavedPosition,
  screen: Size,
): { x?: SavedValue; y?: SavedValue } {
  if (boxX !== undefined || boxY !== undefined) return { x: boxX, y: boxY };
  const isWorkspace =
    typeof x === "number" && typeof y === "number" && (x >= screen.width || y >= screen.height);
  return isWorkspace ? { x: undefined, y: undefined } : { x, y };
}
