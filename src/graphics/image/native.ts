// Decoding through sharp, which also does the heavy part of scaling down.
import type { Metadata, Sharp } from "sharp";
import { InputError, messageOf } from "../../input/errors";
import { MAX_IMAGE_FRAMES } from "../../input/limits";
import { LibraryError } from "../../system/library";
import { loadSharp } from "../../system/sharp";
import { type Box, isEmpty, type Size } from "../box";
import type { FileFormat, ImageFile } from "./file-format";
import { checkGifIsWhole } from "./formats/gif";
import { frameSvg, xmlOf } from "./formats/svg";
import { type ImageLayout, layOutImage } from "./layout";
import { checkSize, damaged, type Raster } from "./raster";
import type { ImageTarget } from "./render";

export interface Decoded {
  /** None if nothing of the picture is visible. */
  readonly frames: Raster[];
  /** Where these frames go; they may be only a part of the picture. */
  readonly layout: ImageLayout;
  /** Milliseconds for each frame. */
  readonly delays?: number[];
  /** How often an animation plays; 0 is for ever. */
  readonly loop?: number;
}

/** The size limit is ours, with a clearer error. Cameras write files that sharp would warn about. */
const INPUT = { limitInputPixels: false, failOn: "error" } as const;

const ANIMATED: readonly FileFormat[] = ["GIF", "WebP"];

export function canLoadSharp(): boolean {
  try {
    loadSharp();
    return true;
  } catch {
    return false;
  }
}

export async function decodeWithSharp({ format, content }: ImageFile, target: ImageTarget): Promise<Decoded> {
  if (format === "GIF") checkGifIsWhole(content);
  try {
    return await (format === "SVG"
      ? drawSvg(await xmlOf(content), target)
      : decodePixels(content, format, target));
  } catch (error) {
    if (error instanceof InputError) throw error;
    // Only a sharp that was built against the system's own libvips may have the codec.
    if (format === "HEIC") throw damaged(format, "sharp comes without its codec; convert it to JPEG");
    if (!(error instanceof LibraryError)) throw damaged(format, messageOf(error).split("\n")[0]);
    throw new InputError(
      `${format} images need sharp, but ${error.message}. PNG, BMP, PNM and C arrays work without it`,
    );
  }
}

/** Given as bytes, an SVG has no location, and the renderer then follows no link but a data URL. */
async function drawSvg(file: Buffer, { style, screen }: ImageTarget): Promise<Decoded> {
  const sharp = loadSharp();
  const size = await sharp(file, INPUT).metadata();
  const layout = layOutImage(size, style, screen);
  const { visible } = layout;
  const frames = isEmpty(visible) ? [] : await framesOf(sharp(frameSvg(file, size, layout), INPUT), visible);
  return { frames, layout: { placed: visible, visible } };
}

async function decodePixels(
  file: Buffer,
  format: FileFormat,
  { style, screen }: ImageTarget,
): Promise<Decoded> {
  const sharp = loadSharp();
  const metadata = await sharp(file, INPUT).metadata();
  // The pages of a TIFF are no animation, and the first is shown.
  const count = countFrames(ANIMATED.includes(format) ? metadata : { ...metadata, pages: 1 }, format);
  const animated = count > 1;
  const size = animated ? metadata : metadata.autoOrient;
  const layout = layOutImage(size, style, screen);
  const { placed, visible } = layout;
  if (isEmpty(visible)) return { frames: [], layout };

  const reduced = { width: Math.min(size.width, placed.width), height: Math.min(size.height, placed.height) };
  const { part, lands } = visiblePart(reduced, layout);
  const pipeline = sharp(file, { ...INPUT, animated, autoOrient: !animated })
    // The default kernel rings, which shows as ghost lines on black.
    .resize({ ...reduced, fit: "fill", kernel: "cubic" })
    .extract({ left: part.x, top: part.y, width: part.width, height: part.height });
  const frames = await framesOf(pipeline, part);
  return { frames, layout: { placed: lands, visible }, delays: metadata.delay, loop: metadata.loop };
}

function countFrames({ width, height, pages = 1 }: Metadata, format: FileFormat): number {
  if (pages > MAX_IMAGE_FRAMES) {
    throw new InputError(`The ${format} image has ${pages} frames; the limit is ${MAX_IMAGE_FRAMES}`);
  }
  checkSize({ width, height }, pages);
  return pages;
}

/** The whole pixels of a picture that are needed for what is visible, and where they land on the screen. */
function visiblePart(size: Size, { placed, visible }: ImageLayout): { part: Box; lands: Box } {
  const along = (start: "x" | "y", length: "width" | "height") => {
    const toPicture = (offset: number): number => (offset * size[length]) / placed[length];
    const toScreen = (offset: number): number => (offset * placed[length]) / size[length];
    const first = Math.floor(toPicture(visible[start] - placed[start]));
    const count = Math.ceil(toPicture(visible[start] + visible[length] - placed[start])) - first;
    return { first, count, at: placed[start] + toScreen(first), covers: toScreen(count) };
  };
  const across = along("x", "width");
  const down = along("y", "height");
  return {
    part: { x: across.first, y: down.first, width: across.count, height: down.count },
    lands: { x: across.at, y: down.at, width: across.covers, height: down.covers },
  };
}

async function framesOf(pipeline: Sharp, { width, height }: Size): Promise<Raster[]> {
  const { data, info } = await pipeline.toColourspace("srgb").raw().toBuffer({ resolveWithObject: true });
  const { channels } = info;
  const frameBytes = width * height * channels;
  return Array.from({ length: data.length / frameBytes }, (_, i) => {
    return { width, height, channels, data: data.subarray(i * frameBytes, (i + 1) * frameBytes) };
  });
}
