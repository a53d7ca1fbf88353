import { type Box, completeBox } from "../box";
import type { Color } from "../color";
import type { Screen, Tile } from "../drawing";
import { Canvas, type Widget } from "./canvas";

export interface Look extends Partial<Box> {
  readonly color: Color;
  readonly background: Color;
}

/** The widget as an opaque tile of as much of its box as lies on the screen. */
export function renderWidget(widget: Widget, look: Look, screen: Screen): Tile {
  const room = completeBox({ x: look.x, y: look.y }, screen);
  const canvas = new Canvas({ ...room, ...widget.size(look, room) }, screen);
  widget.draw(canvas);
  return canvas.toTile(look.color, look.background);
}
