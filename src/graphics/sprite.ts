// Puts sprites on a bitmap.
import type { Bitmap } from "./bitmap";
import { type Box, contains, intersect, isEmpty, overlap, type Size, wholeOf } from "./box";
import { LIT } from "./color";
import type { Overlay, Patch, Sprite, Stencil, Tile } from "./drawing";
import { applyCells, areAllPainted } from "./sketch";
import { atOnce, Pace, type Steps } from "./steps";

/** What lies on the screen of each sprite. */
export function patchesOf(sprites: readonly Sprite[], screen: Size): Patch[] {
  const patches = sprites.map((sprite) => ({ sprite, box: intersect(sprite.box, wholeOf(screen)) }));
  return patches.filter(({ box }) => !isEmpty(box));
}

export function paintPatches(bitmap: Bitmap, patches: readonly Patch[]): void {
  atOnce(paintInSteps(bitmap, patches, wholeOf(bitmap), new Pace(Infinity)));
}

/** Paints the patches in order, inside `clip` only. The pace counts pixels. */
export function* paintInSteps(bitmap: Bitmap, patches: readonly Patch[], clip: Box, pace: Pace): Steps<void> {
  // What lies beneath a tile that fills the clip cannot show.
  const lowest = patches.findLastIndex(({ sprite, box }) => "pixels" in sprite && contains(box, clip));
  for (const patch of lowest > 0 ? patches.slice(lowest) : patches) {
    if (!overlap(patch.box, clip)) continue;
    const { sprite } = patch;
    const box = intersect(patch.box, clip);
    if ("pixels" in sprite) paintTile(bitmap, sprite, box);
    else if ("coverage" in sprite) paintStencil(bitmap, sprite, box);
    else paintOverlay(bitmap, sprite, box);
    if (pace.endsStep(box.width * box.height)) yield;
  }
}

/** Whether nothing that lies beneath the patch can show anywhere in the box. */
export function hides({ sprite, box: own }: Patch, box: Box): boolean {
  if (!contains(own, box) || "coverage" in sprite) return false;
  if ("pixels" in sprite || isSolid(sprite)) return true;
  for (let y = box.y; y < box.y + box.height; y++) {
    const from = indexIn(sprite.box, box.x, y);
    if (!areAllPainted(sprite, from, from + box.width)) return false;
  }
  return true;
}

/** A filled rectangle may be asked about a thousand elements beneath it. */
const solidity = new WeakMap<Overlay, boolean>();

function isSolid(overlay: Overlay): boolean {
  const known = solidity.get(overlay) ?? areAllPainted(overlay, 0, overlay.cells.length);
  solidity.set(overlay, known);
  return known;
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
  const inverts = color === "invert";
  const ink = inverts ? format.invert(0) : format.quantize(color);
  for (let y = box.y; y < box.y + box.height; y++) {
    let from = indexIn(stencil.box, box.x, y);
    for (let i = y * width + box.x, end = i + box.width; i < end; i++, from++) {
      const covered = coverage[from];
      if (covered === 0) continue;
      if (covered === LIT) pixels[i] = inverts ? pixels[i] ^ ink : ink;
      else pixels[i] = format.blend(format.colorOf(pixels[i]), color, covered);
    }
  }
}

function paintOverlay(bitmap: Bitmap, overlay: Overlay, box: Box): void {
  for (let y = box.y; y < box.y + box.height; y++) {
    const start = y * bitmap.width + box.x;
    applyCells(overlay, indexIn(overlay.box, box.x, y), bitmap, start, start + box.width);
  }
}
