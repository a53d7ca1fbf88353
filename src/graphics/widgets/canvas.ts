import { Bitmap } from "../bitmap";
import { type Box, intersect, type Size, wholeOf } from "../box";
import { type Color, DARK, type Levels, LIT, quantize } from "../color";
import type { Screen, Surface, Tile } from "../drawing";

/** The grey of a widget's empty parts. One-bit glass shows them as outlines instead. */
export const TRACK = 51;

export interface Widget {
  /** Its size where the user gave none, or half of one. `room` reaches from its corner to the screen's edges. */
  size(given: Partial<Size>, room: Size): Size;
  draw(canvas: Canvas): void;
}

/** A widget's box, with 0,0 at its corner. Only the part that lies on the screen takes memory. */
export class Canvas implements Surface {
  readonly width: number;
  readonly height: number;
  readonly levels: Levels;
  /** The part that lies on the screen. Work that goes pixel by pixel keeps to it. */
  readonly visible: Box;
  private readonly onScreen: Box;
  private readonly bitmap: Bitmap;

  constructor(box: Box, screen: Screen) {
    this.width = box.width;
    this.height = box.height;
    this.levels = screen.levels;
    this.onScreen = intersect(box, wholeOf(screen));
    this.visible = { ...this.onScreen, x: this.onScreen.x - box.x, y: this.onScreen.y - box.y };
    this.bitmap = new Bitmap({ ...this.onScreen, levels: screen.levels });
  }

  get hasGreys(): boolean {
    return this.levels > 2;
  }

  fill(x: number, y: number, width: number, height: number, color: Color): void {
    this.bitmap.fill(x - this.visible.x, y - this.visible.y, width, height, color);
  }

  /** Widgets draw lit on dark. This puts the user's colours in place of those two. */
  toTile(color: Color, background: Color): Tile {
    const ground = background !== "invert" ? background : color === "invert" ? DARK : LIT - color;
    const ink = color === "invert" ? LIT - ground : color;
    const shades = Array.from({ length: LIT + 1 }, (_, drawn) =>
      quantize(ground + ((ink - ground) * drawn) / LIT, this.levels),
    );
    return { box: this.onScreen, pixels: this.bitmap.pixels.map((drawn) => shades[drawn]) };
  }
}
