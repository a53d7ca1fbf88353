import { Bitmap, eachRow } from "./bitmap";
import { addChange, type Box, contains, intersect, isEmpty, wholeOf } from "./box";
import { type Color, DARK, LIT } from "./color";
import type { Screen, Sprite, Stencil, Surface, Tile } from "./drawing";
import { applyCell, isPainted } from "./sketch";

const NOBODY = 0;

/** What a page needs in order to take a picture off again. */
export interface Imprint {
  readonly owner: number;
  readonly boxes: readonly Box[];
}

/**
 * One framebuffer. It knows who drew each pixel, so that a picture can be erased without harm to later ones.
 * Tiles and shapes make up the ground; ink lies on top of it until it is erased or painted over.
 */
export class Page {
  readonly bitmap: Bitmap;
  private readonly ground: Uint8Array;
  private readonly groundOwner: Uint32Array;
  private readonly inkOwner: Uint32Array;
  private readonly area: Box;
  private lastOwner = NOBODY;
  private changes: Box[] = [];

  constructor(screen: Screen) {
    this.bitmap = new Bitmap(screen);
    this.area = wholeOf(screen);
    const count = this.bitmap.pixels.length;
    this.ground = new Uint8Array(count);
    this.groundOwner = new Uint32Array(count);
    this.inkOwner = new Uint32Array(count);
  }

  /** A page to try things on, to which this one's imprints apply too. */
  copy(): Page {
    const copy = new Page(this.bitmap);
    copy.bitmap.pixels.set(this.bitmap.pixels);
    copy.ground.set(this.ground);
    copy.groundOwner.set(this.groundOwner);
    copy.inkOwner.set(this.inkOwner);
    copy.lastOwner = this.lastOwner;
    return copy;
  }

  /** Paints sprites in place of an earlier picture. */
  paint(sprites: readonly Sprite[], replaced?: Imprint): Imprint {
    if (replaced) this.erase(replaced, sprites);
    const owner = (this.lastOwner = (this.lastOwner % 0xffffffff) + 1);
    const boxes = sprites.map((sprite) => {
      const box = intersect(sprite.box, this.area);
      if (isEmpty(box)) return box;
      if ("pixels" in sprite) this.paintTile(sprite, box, owner);
      else if ("coverage" in sprite) this.paintStencil(sprite, box, owner);
      this.noteChange(box);
      return box;
    });
    return { owner, boxes: boxes.filter((box) => !isEmpty(box)) };
  }

  clear(box: Box): void {
    this.drawShapes((surface) => surface.fill(box.x, box.y, box.width, box.height, DARK));
  }

  addShapes(sprites: readonly Sprite[], onFill?: (box: Box) => void): void {
    this.drawShapes((surface) => {
      for (const sprite of sprites) {
        if (!("cells" in sprite)) continue;
        const { x, y, width } = sprite.box;
        sprite.cells.forEach((cell, i) => {
          const color = isPainted(cell) ? applyCell(cell, sprite.paint[i], DARK, surface.format) : "invert";
          if (cell) surface.fill(x + (i % width), y + Math.floor(i / width), 1, 1, color);
        });
      }
    }, onFill);
  }

  /** Lets `draw` paint for good, and tells `onFill` each box that it filled. */
  drawShapes(draw: (surface: Surface) => void, onFill?: (box: Box) => void): void {
    const { width, height, format } = this.bitmap;
    const fill = (x: number, y: number, boxWidth: number, boxHeight: number, color: Color): void => {
      const box = intersect({ x, y, width: boxWidth, height: boxHeight }, this.area);
      if (isEmpty(box)) return;
      this.bitmap.fill(x, y, boxWidth, boxHeight, color);
      if (color === "invert") this.invertGround(box);
      else this.settle(box, NOBODY);
      this.noteChange(box);
      onFill?.(box);
    };
    draw({ width, height, format, fill });
  }

  /** The boxes that may have changed since the last call. */
  takeChanges(): Box[] {
    const { changes } = this;
    this.changes = [];
    return changes;
  }

  private erase({ owner, boxes }: Imprint, successors: readonly Sprite[]): void {
    const { ground, groundOwner, inkOwner } = this;
    const { pixels, width } = this.bitmap;
    for (const box of boxes) {
      if (successors.some((sprite) => "pixels" in sprite && contains(sprite.box, box))) continue;
      eachRow(box, width, (start, end) => {
        for (let i = start; i < end; i++) {
          if (groundOwner[i] === owner) ground[i] = DARK;
          if (inkOwner[i] === owner) inkOwner[i] = NOBODY;
          if (inkOwner[i] === NOBODY) pixels[i] = ground[i];
        }
      });
      this.noteChange(box);
    }
  }

  private paintTile(tile: Tile, box: Box, owner: number): void {
    const { pixels, width } = this.bitmap;
    const rowsAtOnce = box.width === width && tile.box.width === width ? box.height : 1;
    for (let y = box.y; y < box.y + box.height; y += rowsAtOnce) {
      const from = (y - tile.box.y) * tile.box.width + box.x - tile.box.x;
      pixels.set(tile.pixels.subarray(from, from + box.width * rowsAtOnce), y * width + box.x);
    }
    this.settle(box, owner);
  }

  private paintStencil({ box: whole, coverage, color }: Stencil, box: Box, owner: number): void {
    const { pixels, width, format } = this.bitmap;
    for (let y = box.y; y < box.y + box.height; y++) {
      let from = (y - whole.y) * whole.width + box.x - whole.x;
      for (let i = y * width + box.x, end = i + box.width; i < end; i++, from++) {
        if (coverage[from] === 0) continue;
        pixels[i] = format.blend(format.colorOf(pixels[i]), color, coverage[from]);
        this.inkOwner[i] = owner;
      }
    }
  }

  /** Makes what shows in the box the ground. */
  private settle(box: Box, owner: number): void {
    const { pixels, width } = this.bitmap;
    eachRow(box, width, (start, end) => {
      this.ground.set(pixels.subarray(start, end), start);
      this.groundOwner.fill(owner, start, end);
      this.inkOwner.fill(NOBODY, start, end);
    });
  }

  /** Inverted pixels keep their owners, so that a highlighted text still leaves nothing behind. */
  private invertGround(box: Box): void {
    const { ground } = this;
    eachRow(box, this.bitmap.width, (start, end) => {
      for (let i = start; i < end; i++) ground[i] = LIT - ground[i];
    });
  }

  private noteChange(box: Box): void {
    this.changes = addChange(this.changes, box);
  }
}
