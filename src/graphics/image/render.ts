// From decoded pixels to tiles: flatten, scale, invert and dither each channel, then pack them.
import { setImmediate as nextTurn } from "node:timers/promises";
import { isEmpty } from "../box";
import { LIT } from "../color";
import type { Screen, Tile } from "../drawing";
import type { Channel, PixelFormat } from "../pixel-format";
import { applyDither, type Dithering, isOnLevels, planDither } from "./dither";
import { flatten, InkSurvey } from "./flatten";
import { type Layout, layOut, type Placement } from "./layout";
import type { Grey, Raster } from "./raster";
import { resample } from "./resample";

/** How a picture is to be shown. */
export interface Look extends Placement, Dithering {
  readonly invert: boolean;
}

/** A picture and where it goes. */
export interface View {
  readonly look: Look;
  readonly screen: Screen;
}

/** An icon in a darker ink would vanish on one-bit glass. */
const DARK_INK = 128;
/** Whoever sends raw pixels means their greys, so there only black counts. */
const BLACK_INK = 8;
/** How many frames of an animation decide how all of them are dithered. */
const SAMPLED_FRAMES = 3;

export function renderRaw(raster: Raster, { look, screen }: View): Tile {
  return render(raster, layOut(raster, look, screen), look, screen.format, BLACK_INK);
}

export function renderDecoded(raster: Raster, { look, screen }: View, layout?: Layout): Tile {
  return render(raster, layout ?? layOut(raster, look, screen), look, screen.format, DARK_INK);
}

function render(raster: Raster, layout: Layout, look: Look, format: PixelFormat, darkInk: number): Tile {
  if (isEmpty(layout.visible)) return { box: layout.visible, pixels: format.createPixels(0) };
  const isIcon = new InkSurvey().add(raster).isIconDarkerThan(darkInk);
  const dithered = format.channels.map((channel) => {
    const { levels } = channel;
    const tones = tonesOf(raster, channel, layout, look, isIcon);
    if (!isOnLevels(tones.pixels, levels)) applyDither(tones, planDither(tones, look, levels, false), levels);
    return tones.pixels;
  });
  return { box: layout.visible, pixels: format.pack(dithered) };
}

/** Treats all frames alike, so that nothing flickers, and lets the event loop run between them. */
export async function renderFrames(
  frames: Raster[],
  { look, screen }: View,
  layout: Layout,
): Promise<Tile[]> {
  const survey = new InkSurvey();
  await mapInSlices(frames, (frame) => survey.add(frame));
  const isIcon = survey.isIconDarkerThan(DARK_INK);
  const byChannel: Grey[][] = [];
  for (const channel of screen.format.channels) {
    const tones = await mapInSlices(frames, (frame) => tonesOf(frame, channel, layout, look, isIcon));
    const plan = planDither(sampleOf(tones), look, channel.levels, true);
    await mapInSlices(tones, (frame) => applyDither(frame, plan, channel.levels));
    byChannel.push(tones);
  }
  return frames.map((_, i) => ({
    box: layout.visible,
    pixels: screen.format.pack(byChannel.map((tones) => tones[i].pixels)),
  }));
}

function tonesOf(raster: Raster, channel: Channel, layout: Layout, { invert }: Look, isIcon: boolean): Grey {
  const grey = resample(flatten(raster, channel, isIcon), layout);
  const { pixels } = grey;
  if (invert) for (let i = 0; i < pixels.length; i++) pixels[i] = LIT - pixels[i];
  return grey;
}

/** Some evenly spaced frames, one below the other. */
function sampleOf(frames: Grey[]): Grey {
  const picked = Array.from(
    { length: SAMPLED_FRAMES },
    (_, i) => frames[Math.floor(((i + 0.5) * frames.length) / SAMPLED_FRAMES)].pixels,
  );
  return { width: frames[0].width, height: frames[0].height * SAMPLED_FRAMES, pixels: Buffer.concat(picked) };
}

export async function mapInSlices<T, R>(items: T[], change: (item: T) => R): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(change(item));
    await nextTurn();
  }
  return results;
}
