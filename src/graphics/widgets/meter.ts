// The parts that the bar and the battery share.
import { type Box, intersect } from "../box";
import { type Color, LIT } from "../color";
import { drawShapes } from "../shapes/draw";
import type { Canvas } from "./canvas";

export interface Plate extends Box {
  /** Of the corners. */
  readonly radius: number;
}

export function inset({ x, y, width, height, radius }: Plate, by: number): Plate {
  const size = { width: Math.max(0, width - 2 * by), height: Math.max(0, height - 2 * by) };
  return { x: x + by, y: y + by, ...size, radius: Math.max(0, radius - by) };
}

/** Fills a rounded rectangle, or as much of it as lies in `part`. */
export function fillPlate(canvas: Canvas, plate: Plate, color: Color, part: Box = plate): void {
  const clip = intersect(part, canvas.visible);
  const corner = { x: plate.x - clip.x, y: plate.y - clip.y };
  drawShapes(canvas, [{ ...plate, ...corner, shape: "rectangle", fill: true, color }], clip);
}

/** Lights a share of a plate, from the left or from the bottom. Only the ends of the scale look empty or full. */
export function fillLevel(canvas: Canvas, plate: Plate, fraction: number, isUpright: boolean): void {
  const whole = isUpright ? plate.height : plate.width;
  const nearest = Math.round(fraction * whole);
  const length = fraction > 0 && fraction < 1 ? Math.max(1, Math.min(nearest, whole - 1)) : nearest;
  const part = isUpright ? { y: plate.y + whole - length, height: length } : { width: length };
  fillPlate(canvas, plate, LIT, { ...plate, ...part });
}
