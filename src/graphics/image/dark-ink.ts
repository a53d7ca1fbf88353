// A logo made for white paper has dark words and lines beside its colours, which would vanish on dark glass.
import { LIT, luminance } from "../color";
import { hasColors, type PixelFormat } from "../pixel-format";
import { discard } from "./memory";
import type { Raster } from "./raster";
import { FAINTEST_INK } from "./tones";

const CLEAR = 0;
const COLORED = 1;
const DARK = 2;
const VISITED = 3;

/** Ink is dark if it is this dim, and is black, grey or a shade such as navy, not a full colour. */
const DARK_BELOW = 96;
const FULL_CHANNEL = 160;
/** Glass with greys shows dimmer ink than one-bit glass does. */
const DARK_AMONG_GREYS = 64;
/** Colour glass shows a shade as it is, unless its channels lie within this range. */
const GREY_SPREAD = 32;
/** An outline round a colour has that along half its border, and shows as the colour's edge. */
const MOST_COLORED_BORDER = 1 / 3;
/** A printed shape has one tone in this share of its pixels, within a step. A dark part of a photograph has not. */
const EVEN_SHARE = 0.6;
const TONE_STEP = 8;
/** A shape that fills this share of its box, with a colour inside it, is that colour's background. */
const SOLID_SHARE = 0.5;
const DIMMEST_LIGHT = 160;

/** The raster with those dark shapes made bright that stand on transparency, or the same raster if it has none. */
export function lightDarkInk(raster: Raster, format: PixelFormat): Raster {
  if (raster.channels !== 4) return raster;
  const { kinds, brightest } = sortPixels(raster, format);
  // As bright as the brightest colour, so that a drawing of two tones stays one and is not dithered.
  const light = hasColors(format) ? LIT : Math.max(brightest, DIMMEST_LIGHT);
  const shown = kinds.includes(CLEAR) && kinds.includes(DARK) ? lightShapes(raster, kinds, light) : raster;
  discard(kinds);
  return shown;
}

function lightShapes(raster: Raster, kinds: Uint8Array, light: number): Raster {
  const data = new Uint8Array(raster.data);
  const queue = new Uint32Array(kinds.length);
  for (let start = kinds.indexOf(DARK); start >= 0; start = kinds.indexOf(DARK, start)) {
    const shape = exploreShape(start, kinds, raster.width, queue);
    if (!standsAlone(shape, raster.width) || !isEven(shape.pixels, data)) continue;
    for (const pixel of shape.pixels) data.fill(light, 4 * pixel, 4 * pixel + 3);
  }
  discard(queue);
  return { ...raster, data };
}

function sortPixels({ data }: Raster, format: PixelFormat): { kinds: Uint8Array; brightest: number } {
  const keepsColors = hasColors(format);
  const darkBelow = format.hasGreys ? DARK_AMONG_GREYS : DARK_BELOW;
  const kinds = new Uint8Array(data.length / 4);
  let brightest = 0;
  for (let pixel = 0, i = 0; i < data.length; pixel++, i += 4) {
    if (data[i + 3] < FAINTEST_INK) continue;
    const brightness = luminance(data[i], data[i + 1], data[i + 2]);
    const strongest = Math.max(data[i], data[i + 1], data[i + 2]);
    const isKept = keepsColors && strongest - Math.min(data[i], data[i + 1], data[i + 2]) > GREY_SPREAD;
    kinds[pixel] = brightness < darkBelow && strongest < FULL_CHANNEL && !isKept ? DARK : COLORED;
    if (data[i + 3] === LIT) brightest = Math.max(brightest, brightness);
  }
  return { kinds, brightest };
}

/** Dark pixels that touch each other. */
interface Shape {
  readonly pixels: Uint32Array;
  /** The coloured pixels along its border. */
  readonly colored: readonly number[];
  readonly clearBorder: number;
}

/** The shape's pixels are kept in `queue`, and marked as visited. */
function exploreShape(start: number, kinds: Uint8Array, width: number, queue: Uint32Array): Shape {
  const colored: number[] = [];
  let clearBorder = 0;
  let count = 0;
  const visit = (pixel: number): void => {
    if (kinds[pixel] === CLEAR) clearBorder++;
    else if (kinds[pixel] === COLORED) colored.push(pixel);
    else if (kinds[pixel] === DARK) {
      kinds[pixel] = VISITED;
      queue[count++] = pixel;
    }
  };
  visit(start);
  for (let next = 0; next < count; next++) {
    const pixel = queue[next];
    if (pixel % width > 0) visit(pixel - 1);
    if (pixel % width < width - 1) visit(pixel + 1);
    if (pixel >= width) visit(pixel - width);
    if (pixel + width < kinds.length) visit(pixel + width);
  }
  return { pixels: queue.subarray(0, count), colored, clearBorder };
}

function standsAlone({ pixels, colored, clearBorder }: Shape, width: number): boolean {
  if (colored.length >= (colored.length + clearBorder) * MOST_COLORED_BORDER) return false;
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
  for (const pixel of pixels) {
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
    top = Math.min(top, Math.floor(pixel / width));
    bottom = Math.max(bottom, Math.floor(pixel / width));
  }
  const isInside = (pixel: number): boolean =>
    pixel % width > left && pixel % width < right && pixel > top * width + right && pixel < bottom * width;
  const isSolid = pixels.length >= (right - left + 1) * (bottom - top + 1) * SOLID_SHARE;
  return !(isSolid && colored.length > 0 && colored.every(isInside));
}

function isEven(pixels: Uint32Array, data: Uint8Array): boolean {
  const counts = new Array<number>(DARK_BELOW / TONE_STEP + 1).fill(0);
  for (const pixel of pixels) {
    counts[Math.floor(luminance(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2]) / TONE_STEP)]++;
  }
  return counts.some((count, step) => count + (counts.at(step + 1) ?? 0) >= pixels.length * EVEN_SHARE);
}
