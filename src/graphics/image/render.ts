// From decoded pixels to a tile: each channel is scaled, inverted and dithered, and then they are packed.
import { isEmpty } from "../box";
import { LIT } from "../color";
import type { Screen, Tile } from "../drawing";
import { hasColors } from "../pixel-format";
import { lightDarkInk } from "./dark-ink";
import { applyDither, type Dithering, isOnLevels, planDither } from "./dither";
import type { ImageLayout, Placement } from "./layout";
import type { Plane, Raster } from "./raster";
import { resample } from "./resample";
import { BLACK_INK, DARK_INK, InkSurvey, toTones } from "./tones";

/** How a picture is to be shown. */
export interface ImageStyle extends Placement, Dithering {
  readonly invert: boolean;
}

/** How and on which screen a picture is to be shown. */
export interface ImageTarget {
  readonly style: ImageStyle;
  readonly screen: Screen;
}

export function renderRaw(raster: Raster, target: ImageTarget, layout: ImageLayout): Tile {
  const isIcon = new InkSurvey(hasColors(target.screen.format)).add(raster).isIconDarkerThan(BLACK_INK);
  return render(raster, target, layout, isIcon);
}

export function renderDecoded(raster: Raster, target: ImageTarget, layout: ImageLayout): Tile {
  const { format } = target.screen;
  const isIcon = new InkSurvey(hasColors(format)).add(raster).isIconDarkerThan(DARK_INK);
  return render(isIcon ? raster : lightDarkInk(raster, format), target, layout, isIcon);
}

function render(
  raster: Raster,
  { style, screen: { format } }: ImageTarget,
  layout: ImageLayout,
  isIcon: boolean,
): Tile {
  if (isEmpty(layout.visible)) return { box: layout.visible, pixels: format.createPixels(0) };
  const dithered = format.channels.map((channel) => {
    const { levels } = channel;
    const tones = scaleTones(toTones(raster, channel, isIcon), layout, style);
    if (!isOnLevels(tones.pixels, levels))
      applyDither(tones, planDither(tones, style, levels, false), levels);
    return tones.pixels;
  });
  return { box: layout.visible, pixels: format.pack(dithered) };
}

/** The visible tones, as a new array. */
export function scaleTones(tones: Plane, layout: ImageLayout, { invert }: ImageStyle): Plane {
  const scaled = resample(tones, layout);
  const { pixels } = scaled;
  if (invert) for (let i = 0; i < pixels.length; i++) pixels[i] = LIT - pixels[i];
  return scaled;
}
