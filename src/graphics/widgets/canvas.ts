import { Bitmap } from "../bitmap";
import { type Box, intersect, type Size, wholeOf } from "../box";
import { type Color, DARK, LIT } from "../color";
import type { Screen, Surface, Tile } from "../drawing";
import { ONE_BIT, type Pixel, type PixelFormat, SIXTEEN_GREYS } from "../pixel-format";

/** The grey of a widget's empty parts. One-bit glass shows them as outlines instead. */
export const TRACK = 51;

export interface Widget {
  /** Its size where the user gave none, or half of one. `room` reaches from its corner to the screen's edges. */
  size(given: Partial<Size>, room: Size): Size;
  draw(canvas: Canvas): void;
}

/**
 * A widget's box, with 0,0 at its corner. Widgets draw on it in greys, lit on dark, whatever the glass and the user's
 * colours are. Only the part that lies on the screen takes memory.
 */
export class Canvas implements Surface {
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
