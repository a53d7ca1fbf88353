import type { Box } from "../box";
import type { ImageLayout } from "./layout";
import type { Plane } from "./raster";

/**
 * The visible pixels of a placed picture, as a new array. Each is the mean of the area that it covers, which
 * loses no thin line on the way down and repeats pixels exactly on the way up by a whole factor.
 */
export function resample(source: Plane, { placed, visible }: ImageLayout): Plane {
  const isUnscaled = placed.width === source.width && placed.height === source.height;
  const window = { ...visible, x: visible.x - placed.x, y: visible.y - placed.y };
  const pixels = isUnscaled ? crop(source, window) : average(source, placed, window);
  return { width: visible.width, height: visible.height, pixels };
}

function crop({ width, pixels }: Plane, window: Box): Uint8Array {
  const first = window.y * width + window.x;
  if (window.width === width) return new Uint8Array(pixels.subarray(first, first + window.height * width));
  const result = new Uint8Array(window.width * window.height);
  for (let row = 0, from = first; row < window.height; row++, from += width) {
    result.set(pixels.subarray(from, from + window.width), row * window.width);
  }
  return result;
}

function average({ width, height, pixels }: Plane, placed: Box, window: Box): Uint8Array {
  const columns = edges(window.x, window.width, width, placed.width);
  const rows = edges(window.y, window.height, height, placed.height);
  const result = new Uint8Array(window.width * window.height);
  for (let row = 0, i = 0; row < window.height; row++) {
    const top = rows[row];
    const bottom = rows[row + 1];
    for (let column = 0; column < window.width; column++, i++) {
      const left = columns[column];
      const right = columns[column + 1];
      let sum = 0;
      for (let y = Math.floor(top); y < bottom; y++) {
        const share = Math.min(y + 1, bottom) - Math.max(y, top);
        for (let x = Math.floor(left); x < right; x++) {
          sum += pixels[y * width + x] * share * (Math.min(x + 1, right) - Math.max(x, left));
        }
      }
      result[i] = sum / ((right - left) * (bottom - top)) + 0.5;
    }
  }
  return result;
}

/** Where the edges of `count` pixels, from the `first` on, lie in the source. */
function edges(first: number, count: number, sourceLength: number, placedLength: number): Float64Array {
  return new Float64Array(count + 1).map((_, i) =>
    Math.max(0, Math.min(sourceLength, ((first + i) * sourceLength) / placedLength)),
  );
}
