// Rounded rectangles, outlined or partly lit, of which the bar and the battery are made.
import { type Box, intersect } from "../box";
import { type Color, DARK, LIT } from "../color";
import { drawShapes } from "../shapes/draw";
import type { WidgetCanvas } from "./widget";

/** A rounded rectangle. */
interface Plate extends Box {
  /** Of the corners. */
  readonly radius: number;
}

export function inset({ x, y, width, height, radius }: Plate, by: number): Plate {
  const size = { width: Math.max(0, width - 2 * by), height: Math.max(0, height - 2 * by) };
  return { x: x + by, y: y + by, ...size, radius: Math.max(0, radius - by) };
}

function drawPlate(canvas: WidgetCanvas, plate: Plate, part: Box, fill: boolean, color: Color): void {
  const clip = intersect(part, canvas.visible);
  const corner = { x: plate.x - clip.x, y: plate.y - clip.y };
  drawShapes(canvas, [{ ...plate, ...corner, shape: "rectangle", fill, color }], clip);
}

export function fillPlate(canvas: WidgetCanvas, plate: Plate, color: Color): void {
  drawPlate(canvas, plate, plate, true, color);
}

export function outlinePlate(canvas: WidgetCanvas, plate: Plate, wall: number): void {
  // A hollowed plate has heavier corners than a line, which shows where the wall is a single pixel.
  drawPlate(canvas, plate, plate, wall > 1, LIT);
  if (wall > 1) fillPlate(canvas, inset(plate, wall), DARK);
}

/** Lights a share of a plate, from the left or from the bottom. Only the ends of the scale look empty or full. */
export function fillLevel(canvas: WidgetCanvas, plate: Plate, fraction: number, isUpright: boolean): void {
  const whole = isUpright ? plate.height : plate.width;
  const nearest = Math.round(fraction * whole);
  const length = fraction > 0 && fraction < 1 ? Math.max(1, Math.min(nearest, whole - 1)) : nearest;
  const part = isUpright ? { y: plate.y + whole - length, height: length } : { width: length };
  drawPlate(canvas, plate, { ...plate, ...part }, true, LIT);
}
