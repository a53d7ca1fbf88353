// From colour and transparency to the tones of one channel, on glass whose background is dark.
import { LIT, luminance } from "../color";
import type { Channel } from "../pixel-format";
import type { Plane, Raster } from "./raster";

/** An icon whose ink is darker than this would vanish on one-bit glass, so it is drawn lit. */
export const DARK_INK = 128;
/** Whoever sends raw pixels means their greys, so of those only a black icon is drawn lit. */
export const BLACK_INK = 8;
/** Fainter pixels have no reliable colour once they have been scaled. */
export const FAINTEST_INK = 32;
/** The most that the brightness of one ink varies. */
const INK_SPREAD = 32;
/** A picture that covers a greater share of its box is a dark picture with rounded corners, not an icon. */
const MOST_COVERAGE = 0.97;

/** Looks at the frames of a picture to tell whether it is an icon in one dark ink on transparency. */
export class InkSurvey {
  private darkest = LIT;
  private brightest = 0;
  /** The widest gap between two channels of a pixel. */
  private chroma = 0;
  private coverage = 0;
  private pixels = 0;

  /** Colour glass shows coloured ink as it is, however dark. */
  constructor(private readonly keepsColors: boolean) {}

  add({ channels, data }: Raster): this {
    if (channels !== 4) return this;
    let { darkest, brightest, chroma, coverage } = this;
    for (let i = 0; i < data.length; i += 4) {
      coverage += data[i + 3];
      if (data[i + 3] < FAINTEST_INK) continue;
      const brightness = luminance(data[i], data[i + 1], data[i + 2]);
      if (brightness < darkest) darkest = brightness;
      if (brightness > brightest) brightest = brightness;
      if (!this.keepsColors) continue;
      const [red, green, blue] = [data[i], data[i + 1], data[i + 2]];
      chroma = Math.max(chroma, Math.max(red, green, blue) - Math.min(red, green, blue));
    }
    Object.assign(this, { darkest, brightest, chroma, coverage, pixels: this.pixels + data.length / 4 });
    return this;
  }

  isIconDarkerThan(limit: number): boolean {
    const isOneDarkInk = this.brightest < limit && this.brightest - this.darkest <= INK_SPREAD;
    return isOneDarkInk && this.chroma <= INK_SPREAD && this.coverage < this.pixels * LIT * MOST_COVERAGE;
  }
}

/** One channel of the raster, whose memory it may share. An icon is lit wherever it has ink. */
export function toTones(
  { width, height, channels, data }: Raster,
  { primary }: Channel,
  isIcon: boolean,
): Plane {
  if (channels === 1) return { width, height, pixels: data };
  const pixels = new Uint8Array(width * height);
  const count = pixels.length;
  if (isIcon) {
    pixels.fill(LIT);
  } else if (primary !== undefined) {
    for (let i = 0, from = primary; i < count; i++, from += channels) pixels[i] = data[from];
  } else {
    for (let i = 0, from = 0; i < count; i++, from += channels)
      pixels[i] = luminance(data[from], data[from + 1], data[from + 2]);
  }
  if (channels === 4)
    for (let i = 0; i < count; i++) pixels[i] = (pixels[i] * data[4 * i + 3] + LIT / 2) / LIT;
  return { width, height, pixels };
}
