// Puts sprites on a bitmap.
import type { Bitmap } from "./bitmap";
import { type Box, contains, intersect, isEmpty, type Size, wholeOf } from "./box";
import { LIT } from "./color";
import type { Overlay, Patch, Sprite, Stencil, Tile } from "./drawing";
import { applyCell, isPainted, UNTOUCHED } from "./sketch";

/** What lies on the screen of each sprite. */
export function patchesOf(sprites: readonly Sprite[], screen: Size): Patch[] {
  const patches = sprites.map((sprite) => ({ sprite, box: intersect(sprite.box, wholeOf(screen)) }));
  return patches.filter(({ box }) => !isEmpty(box));
}

/** Paints the patches in order, inside `clip` only. */
export function paintPatches(bitmap: Bitmap, patches: readonly Patch[], clip: Box = wholeOf(bitmap)): void {
  for (const patch of patches) {
    const { sprite } = patch;
    const box = intersect(patch.box, clip);
    if (isEmpty(box)) continue;
    if ("pixels" in sprite) paintTile(bitmap, sprite, box);
    else if ("coverage" in sprite) paintStencil(bitmap, sprite, box);
    else paintOverlay(bitmap, sprite, box);
  }
}

/** Whether nothing that lies beneath the patch can show anywhere in the box. */
export function hides({ sprite, box: own }: Patch, box: Box): boolean {
  if ("coverage" in sprite || !contains(own, box)) return false;
  if ("pixels" in sprite) return true;
  for (let y = box.y; y < box.y + box.height; y++) {
    const from = indexIn(sprite.box, box.x, y);
    if (!sprite.cells.subarray(from, from + box.width).every(isPainted)) return false;
  }
  return true;
}

function indexIn(box: Box, x: number, y: number): number {
  return (y - box.y) * box.width + x - box.x;
}

function paintTile({ pixels, width }: Bitmap, tile: Tile, box: Box): void {
  const rowsAtOnce = box.width === width && tile.box.width === width ? box.height : 1;
  for (let y = box.y; y < box.y + box.height; y += rowsAtOnce) {
    const from = indexIn(tile.box, box.x, y);
    pixels.set(tile.pixels.subarray(from, from + box.width * rowsAtOnce), y * width + box.x);
  }
}

function paintStencil({ pixels, width, format }: Bitmap, stencil: Stencil, box: Box): void {
  const { coverage, color } = stencil;
  const solid = color === "invert" ? undefined : format.quantize(color);
  for (let y = box.y; y < box.y + box.height; y++) {
    let from = indexIn(stencil.box, box.x, y);
    for (let i = y * width + box.x, end = i + box.width; i < end; i++, from++) {
      if (coverage[from] === 0) continue;
      if (coverage[from] === LIT) pixels[i] = solid ?? format.invert(pixels[i]);
      else pixels[i] = format.blend(format.colorOf(pixels[i]), color, coverage[from]);
    }
  }
}

function paintOverlay({ pixels, width, format }: Bitmap, overlay: Overlay, box: Box): void {
  const { cells, paint } = overlay;
  for (let y = box.y; y < box.y + box.height; y++) {
    let from = indexIn(overlay.box, box.x, y);
    for (let i = y * width + box.x, end = i + box.width; i < end; i++, from++) {
      if (cells[from] !== UNTOUCHED) pixels[i] = applyCell(cells[from], paint[from], pixels[i], format);
    }
  }
}
