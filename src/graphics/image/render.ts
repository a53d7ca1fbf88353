// From decoded pixels to tiles: each channel is scaled, inverted and dithered, and then they are packed.
import { setImmediate as nextTurn } from "node:timers/promises";
import { isEmpty } from "../box";
import { LIT } from "../color";
import type { Screen, Tile } from "../drawing";
import { type Channel, hasColors, type PixelFormat } from "../pixel-format";
import { lightDarkInk } from "./dark-ink";
import { applyDither, type Dithering, isOnLevels, planDither } from "./dither";
import { InkSurvey, toTones } from "./tones";
import { type ImageLayout, layOutImage, type Placement } from "./layout";
import type { Plane, Raster } from "./raster";
import { resample } from "./resample";

/** How a picture is to be shown. */
export interface ImageStyle extends Placement, Dithering {
  readonly invert: boolean;
}

/** How and on which screen a picture is to be shown. */
export interface ImageTarget {
  readonly style: ImageStyle;
  readonly screen: Screen;
}

/** An icon whose ink is darker than this would vanish on one-bit glass, so it is drawn lit. */
const DARK_INK = 128;
/** Whoever sends raw pixels means their greys, so of those only a black icon is drawn lit. */
const BLACK_INK = 8;
/** How many frames of an animation decide how all of them are dithered. */
const SAMPLED_FRAMES = 3;

export function renderRaw(raster: Raster, { style, screen }: ImageTarget): Tile {
  const isIcon = new InkSurvey(hasColors(screen.format)).add(raster).isIconDarkerThan(BLACK_INK);
  return render(raster, layOutImage(raster, style, screen), style, screen.format, isIcon);
}

export function renderDecoded(raster: Raster, { style, screen }: ImageTarget, layout?: ImageLayout): Tile {
  const isIcon = new InkSurvey(hasColors(screen.format)).add(raster).isIconDarkerThan(DARK_INK);
  const shown = isIcon ? raster : lightDarkInk(raster, screen.format);
  return render(shown, layout ?? layOutImage(raster, style, screen), style, screen.format, isIcon);
}

function render(
  raster: Raster,
  layout: ImageLayout,
  style: ImageStyle,
  format: PixelFormat,
  isIcon: boolean,
): Tile {
  if (isEmpty(layout.visible)) return { box: layout.visible, pixels: format.createPixels(0) };
  const dithered = format.channels.map((channel) => {
    const { levels } = channel;
    const tones = scaledTones(raster, channel, layout, style, isIcon);
    if (!isOnLevels(tones.pixels, levels))
      applyDither(tones, planDither(tones, style, levels, false), levels);
    return tones.pixels;
  });
  return { box: layout.visible, pixels: format.pack(dithered) };
}

/** Treats all frames alike, so that nothing flickers, and lets the event loop run between them. */
export async function renderFrames(
  frames: Raster[],
  { style, screen }: ImageTarget,
  layout: ImageLayout,
): Promise<Tile[]> {
  const survey = new InkSurvey(hasColors(screen.format));
  await mapInSlices(frames, (frame) => survey.add(frame));
  const isIcon = survey.isIconDarkerThan(DARK_INK);
  const shown = isIcon ? frames : await mapInSlices(frames, (frame) => lightDarkInk(frame, screen.format));
  const byChannel: Plane[][] = [];
  for (const channel of screen.format.channels) {
    const tones = await mapInSlices(shown, (frame) => scaledTones(frame, channel, layout, style, isIcon));
    const plan = planDither(sampleOf(tones), style, channel.levels, true);
    await mapInSlices(tones, (frame) => applyDither(frame, plan, channel.levels));
    byChannel.push(tones);
  }
  return frames.map((_, i) => ({
    box: layout.visible,
    pixels: screen.format.pack(byChannel.map((tones) => tones[i].pixels)),
  }));
}

function scaledTones(
  raster: Raster,
  channel: Channel,
  layout: ImageLayout,
  { invert }: ImageStyle,
  isIcon: boolean,
): Plane {
  const tones = resample(toTones(raster, channel, isIcon), layout);
  const { pixels } = tones;
  if (invert) for (let i = 0; i < pixels.length; i++) pixels[i] = LIT - pixels[i];
  return tones;
}

/** Some evenly spaced frames, one below the other. */
function sampleOf(frames: Plane[]): Plane {
  const picked = Array.from(
    { length: SAMPLED_FRAMES },
    (_, i) => frames[Math.floor(((i + 0.5) * frames.length) / SAMPLED_FRAMES)].pixels,
  );
  return { width: frames[0].width, height: frames[0].height * SAMPLED_FRAMES, pixels: Buffer.concat(picked) };
}

/** Like `map`, but the event loop runs after each item. */
export async function mapInSlices<T, R>(items: T[], change: (item: T) => R): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(change(item));
    await nextTurn();
  }
  return results;
}
