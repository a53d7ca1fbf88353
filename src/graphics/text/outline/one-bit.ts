import { LIT } from "../../color";
import type { Ink } from "./ink";

const HALF = 128;
/** A stroke with less ink than this across it is taken for the fringe of another. */
const THINNEST_STROKE = 120;

/**
 * Makes smooth ink black and white. A plain threshold drops the strokes of small text that fall between two
 * pixels, so the stronger pixel of such a stroke is lit as well.
 */
export function toOneBit({ width, height, coverage }: Ink): Uint8Array {
  const at = (x: number, y: number): number =>
    x < 0 || x >= width || y < 0 || y >= height ? 0 : coverage[y * width + x];
  return coverage.map((value, i) => {
    if (value === 0 || value >= HALF) return value && LIT;
    const x = i % width;
    const y = (i - x) / width;
    const isRidge = (dx: number, dy: number): boolean => {
      const along = (steps: number): number => at(x + steps * dx, y + steps * dy);
      if (value <= along(-1) || value < along(1)) return false;
      const side = along(-1) > along(1) ? -1 : 1;
      // Ink that goes on as strong, beside stronger ink, is the fringe of a stroke that runs this way.
      const isFringe = along(2 * side) >= value && Math.max(at(x + dy, y + dx), at(x - dy, y - dx)) > value;
      return value + along(side) >= THINNEST_STROKE && !isFringe;
    };
    return isRidge(1, 0) || isRidge(0, 1) ? LIT : 0;
  });
}
