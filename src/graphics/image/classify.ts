import { LIT } from "../color";
import type { Plane } from "./raster";
import type { ToneRange } from "./trace";

export type Content =
  /** Two tones, with others only along their edges. */
  | { readonly kind: "lines"; readonly tones: ToneRange }
  /** A few areas of even colour, as in a chart or a logo. */
  | { readonly kind: "areas" }
  | { readonly kind: "photo" };

/** Tones that are closer than this are shades of one surface, not ink and paper. */
const LEAST_CONTRAST = 48;
const MOST_AREA_TONES = 8;
/** Half a level of colour glass. */
const STEEPEST_DRIFT = 4;
/** The soft edges of flat artwork drift in a smaller share of its pixels than this. */
const LEAST_SHADING = 0.02;

/** Tells drawings from photographs by their mid-tones: steep at the edges of lines, gentle in shading. */
export function classify(picture: Plane): Content {
  const { darkest, brightest } = rangeOf(picture.pixels);
  const { midTones, gentle, even } = countMidTones(picture, darkest, brightest);
  const isLines = midTones <= picture.pixels.length * 0.4 && gentle <= midTones * 0.1;
  if (brightest - darkest >= LEAST_CONTRAST && isLines) {
    return { kind: "lines", tones: { darkest, brightest } };
  }
  const commonest = even.sort().subarray(-MOST_AREA_TONES);
  const inAreas = commonest.reduce((sum, count) => sum + count);
  return { kind: inAreas > gentle * 0.8 ? "areas" : "photo" };
}

/** Whether tones drift anywhere, as in a sky, and do not only jump at edges. Rounding would turn a drift into bands. */
export function hasShading({ width, height, pixels }: Plane): boolean {
  const drifts = (step: number): boolean => step !== 0 && Math.abs(step) <= STEEPEST_DRIFT;
  let missing = Math.floor(pixels.length * LEAST_SHADING) + 1;
  for (let y = 0, i = 0; y < height && missing > 0; y++) {
    for (let x = 0; x < width; x++, i++) {
      if ((x > 0 && drifts(pixels[i] - pixels[i - 1])) || (y > 0 && drifts(pixels[i] - pixels[i - width])))
        missing--;
    }
  }
  return missing <= 0;
}

function rangeOf(pixels: Uint8Array): ToneRange {
  let darkest = LIT;
  let brightest = 0;
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] < darkest) darkest = pixels[i];
    if (pixels[i] > brightest) brightest = pixels[i];
  }
  return { darkest, brightest };
}

interface MidTones {
  readonly midTones: number;
  /** Those that differ little from their neighbours. */
  readonly gentle: number;
  /** Those that equal their neighbours, for each tone. */
  readonly even: Uint32Array;
}

function countMidTones({ width, height, pixels }: Plane, darkest: number, brightest: number): MidTones {
  const margin = (brightest - darkest) / 8;
  const even = new Uint32Array(LIT + 1);
  let midTones = 0;
  let gentle = 0;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const tone = pixels[i];
      if (tone < darkest + margin || tone > brightest - margin) continue;
      const step = Math.max(
        x > 0 ? Math.abs(tone - pixels[i - 1]) : 0,
        x < width - 1 ? Math.abs(tone - pixels[i + 1]) : 0,
        y > 0 ? Math.abs(tone - pixels[i - width]) : 0,
        y < height - 1 ? Math.abs(tone - pixels[i + width]) : 0,
      );
      midTones++;
      if (step <= margin) gentle++;
      if (step === 0) even[tone]++;
    }
  }
  return { midTones, gentle, even };
}
