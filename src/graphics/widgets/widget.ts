import { Bitmap } from "../bitmap";
import { type Box, completeBox, intersect, type Size, wholeOf } from "../box";
import { type Color, DARK, LIT } from "../color";
import type { Screen, Surface, Tile } from "../drawing";
import { ONE_BIT, type Pixel, type PixelFormat, SIXTEEN_GREYS } from "../pixel-format";

/** The grey of a widget's empty parts. One-bit glass shows them as outlines instead. */
export const TRACK = 51;

/**
 * A graphic that already knows its value. `renderWidget` asks it for its size,
 * and has it draw on a canvas of that size.
 */
export interface Widget {
  /**
   * Completes the size, of which the user may have given one side or none.
   * `room` reaches from its corner to the screen's edges.
   */
  size(given: Partial<Size>, room: Size): Size;
  draw(canvas: WidgetCanvas): void;
}

/**
 * A widget's box, with 0,0 at its corner. Widgets draw on it in greys, lit on dark, whatever the glass and the user's
 * colours are. Only the part that lies on the screen takes memory.
 */
export class WidgetCanvas implements Surface {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  /** The part that lies on the screen. Work that goes pixel by pixel keeps to it. */
  readonly visible: Box;
  private readonly onScreen: Box;
  private readonly bitmap: Bitmap;

  constructor(
    box: Box,
    private readonly screen: Screen,
  ) {
    this.width = box.width;
    this.height = box.height;
    this.format = screen.format.hasGreys ? SIXTEEN_GREYS : ONE_BIT;
    this.onScreen = intersect(box, wholeOf(screen));
    this.visible = { ...this.onScreen, x: this.onScreen.x - box.x, y: this.onScreen.y - box.y };
    this.bitmap = new Bitmap({ ...this.onScreen, format: this.format });
  }

  get hasGreys(): boolean {
    return this.format.hasGreys;
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    this.bitmap.fill(x - this.visible.x, y - this.visible.y, width, height, color);
  }

  /** What was drawn, with `color` in place of lit and `background` in place of dark. */
  toTile(color: Color, background: Color): Tile {
    const { format } = this.screen;
    const pixelFor = (grey: number): Pixel => {
      if (background !== "invert") return format.blend(background, color, grey);
      return color === "invert" ? format.blend(DARK, LIT, grey) : format.blend(color, "invert", LIT - grey);
    };
    const palette = format.createPixels(LIT + 1);
    const step = LIT / (this.format.channels[0].levels - 1);
    for (let grey = DARK; grey <= LIT; grey += step) palette[grey] = pixelFor(grey);
    const greys = this.bitmap.pixels;
    const pixels = format.createPixels(greys.length);
    for (let i = 0; i < pixels.length; i++) pixels[i] = palette[greys[i]];
    return { box: this.onScreen, pixels };
  }
}

/** The size of a widget that reaches to the screen's edges unless it is given one. */
export const fillsRoom: Widget["size"] = ({ width, height }, room) => ({
  width: width ?? room.width,
  height: height ?? room.height,
});

export interface WidgetStyle extends Partial<Box> {
  readonly color: Color;
  readonly background: Color;
}

/** The widget as an opaque tile of as much of its box as lies on the screen. */
export function renderWidget(widget: Widget, style: WidgetStyle, screen: Screen): Tile {
  const room = completeBox({ x: style.x, y: style.y }, screen);
  const canvas = new WidgetCanvas({ ...room, ...widget.size(style, room) }, screen);
  widget.draw(canvas);
  return canvas.toTile(style.color, style.background);
}
