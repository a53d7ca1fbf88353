import { DARK, LIT } from "../color";
import type { Plane } from "./raster";

export interface ToneRange {
  readonly darkest: number;
  readonly brightest: number;
}

/** A line must stand out from both its sides by this part of the picture's contrast. */
const FAINTEST_LINE = 1 / 6;
/** A pixel this far towards a tone belongs to a solid shape. */
const SOLID = 3 / 4;

/**
 * Brings a drawing of two tones to one bit, in place. A line or gap that scaling has made thinner than a pixel
 * is too faint for any threshold, so it is kept where it stands out from what lies on both sides of it.
 */
export function trace({ width, height, pixels }: Plane, { darkest, brightest }: ToneRange): void {
  const contrast = brightest - darkest;
  const original = new Uint8Array(pixels);
  const toneAt = (x: number, y: number): number =>
    original[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];

  /** Whether a faint line of the tone `ink` runs through the pixel, at right angles to dx, dy. */
  const isOnLine = (x: number, y: number, dx: number, dy: number, ink: number): boolean => {
    const strength = (across: number, along = 0): number =>
      1 - Math.abs(toneAt(x + across * dx + along * dy, y + across * dy + along * dx) - ink) / contrast;
    const own = strength(0);
    if (own < strength(-1) || own <= strength(1)) return false;
    const sides = Math.max(Math.min(strength(-1), strength(-2)), Math.min(strength(1), strength(2)));
    // Where a curve touches a row of pixels, its soft edge looks like a line across that row.
    const ends = [strength(0, -1), strength(0, 1)];
    const isSoftEdge = Math.max(...ends) >= SOLID && Math.min(...ends) < own / 2;
    return own - sides >= FAINTEST_LINE && !isSoftEdge;
  };

  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const isBright = original[i] * 2 >= darkest + brightest;
      const other = isBright ? darkest : brightest;
      const isFaint = Math.abs(original[i] - other) <= contrast * (1 - FAINTEST_LINE);
      const changesSide = isFaint && (isOnLine(x, y, 1, 0, other) || isOnLine(x, y, 0, 1, other));
      pixels[i] = isBright === changesSide ? DARK : LIT;
    }
  }
}
