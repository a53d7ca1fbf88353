// From the frames of a GIF or WebP to tiles. All frames are treated alike, so that nothing flickers.
import type { Tile } from "../drawing";
import { hasColors } from "../pixel-format";
import { inTurns, type Steps } from "../steps";
import { lightDarkInk } from "./dark-ink";
import { applyDither, planDither } from "./dither";
import type { ImageLayout } from "./layout";
import { discard } from "./memory";
import type { Plane, Raster } from "./raster";
import { type ImageTarget, scaleTones } from "./render";
import type { OpenFile } from "./sharp-decoder";
import { DARK_INK, InkSurvey, toTones } from "./tones";

/** Where in an animation the frames lie that decide how all are dithered. */
const SAMPLES = [1 / 6, 3 / 6, 5 / 6];

/** Decoded frames take several times the memory of their tiles, so a long animation is read in batches. */
export async function renderAnimation(
  file: OpenFile,
  target: ImageTarget,
  signal: AbortSignal,
): Promise<Tile[]> {
  const { frameCount, batchLength } = file;
  const read = (first: number, most: number): Promise<Raster[]> => {
    signal.throwIfAborted();
    return file.read(first, Math.min(most, frameCount - first));
  };
  let batch = await read(0, batchLength);
  const samples: Raster[] = [];
  for (const index of SAMPLES.map((share) => Math.floor(share * frameCount)))
    samples.push(batch.at(index) ?? (await read(index, 1))[0]);
  const survey = new InkSurvey(hasColors(target.screen.format));
  await inTurns(mapInSteps(new Set([...batch, ...samples]), (frame) => survey.add(frame)));
  const render = frameRenderer(samples, survey.isIconDarkerThan(DARK_INK), target, file.layout);

  const tiles: Tile[] = [];
  for (;;) {
    tiles.push(...(await inTurns(mapInSteps(batch, render))));
    discard(batch[0].data);
    if (tiles.length >= frameCount) return tiles;
    batch = await read(tiles.length, batchLength);
  }
}

/** What a frame leaves behind is discarded, since a thousand frames would leave more than their tiles take. */
function frameRenderer(
  samples: Raster[],
  isIcon: boolean,
  { style, screen: { format } }: ImageTarget,
  layout: ImageLayout,
): (frame: Raster) => Tile {
  const channelsOf = (frame: Raster): Plane[] => {
    const shown = isIcon ? frame : lightDarkInk(frame, format);
    const planes = format.channels.map((channel) => {
      const tones = toTones(shown, channel, isIcon);
      const scaled = scaleTones(tones, layout, style);
      if (tones.pixels !== shown.data) discard(tones.pixels);
      return scaled;
    });
    if (shown !== frame) discard(shown.data);
    return planes;
  };
  const sampled = samples.map(channelsOf);
  const plans = format.channels.map(({ levels }, i) =>
    planDither(stacked(sampled.map((planes) => planes[i])), style, levels, true),
  );
  return (frame) => {
    const dithered = channelsOf(frame).map((plane, i) => {
      applyDither(plane, plans[i], format.channels[i].levels);
      return plane.pixels;
    });
    const pixels = format.pack(dithered);
    for (const tones of dithered) if (tones !== pixels) discard(tones);
    return { box: layout.visible, pixels };
  };
}

/** Like `map`, with a step for each item. */
export function* mapInSteps<Item, Result>(
  items: Iterable<Item>,
  change: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(change(item));
    yield;
  }
  return results;
}

/** One below the other. */
function stacked(planes: Plane[]): Plane {
  const [{ width, height }] = planes;
  return { width, height: height * planes.length, pixels: Buffer.concat(planes.map(({ pixels }) => pixels)) };
}
