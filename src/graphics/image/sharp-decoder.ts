// Decoding through sharp, which also does the heavy part of scaling down.
import type { Metadata, Sharp } from "sharp";
import { InputError, messageOf } from "../../input/errors";
import { MAX_IMAGE_MEMORY } from "../../input/limits";
import { LibraryError } from "../../system/library";
import { loadSharp } from "../../system/sharp";
import { isEmpty, type Size } from "../box";
import type { FileFormat, ImageFile } from "./file-format";
import { frameSvg } from "./formats/svg";
import { type ImageLayout, layOutImage, type Placement, visiblePart } from "./layout";
import { checkMemory, type Need } from "./memory";
import { orientationOf, storedPart, turnedSize, upright } from "./orientation";
import { checkSize, damaged, type Raster } from "./raster";
import type { ImageTarget } from "./render";
import { needOf, surveyFile } from "./sharp-memory";

/** A file whose header has been read, and which fits into memory. */
export interface OpenFile {
  /** 0 if nothing of the picture is visible. */
  readonly frameCount: number;
  /** How many frames there is memory for at a time. */
  readonly batchLength: number;
  /** The memory that decoding takes. */
  readonly bytes: number;
  /** Where the frames go; they may be only a part of the picture. */
  readonly layout: ImageLayout;
  /** Milliseconds for each frame. */
  readonly delays: number[];
  /** How often an animation plays; 0 is for ever. */
  readonly loop: number;
  /** The frames share one buffer, which is the caller's to discard. */
  read(first: number, count: number): Promise<Raster[]>;
}

/** The size limit is ours, with a clearer error. Cameras write files that sharp would warn about. */
const INPUT = { limitInputPixels: false, failOn: "error" } as const;
/** To reach a batch, the decoder goes through all frames before it, so many batches would take too long. */
const MOST_BATCHES = 50;
/** sharp copies what it has decoded, and each of the four threads that take turns at decoding keeps what it frees. */
const BATCH_COPIES = 9;

export function openWithSharp(file: ImageFile, { style, screen }: ImageTarget): Promise<OpenFile> {
  const { format, content } = file;
  return explained(format, async () => {
    const sharp = await loadSharp();
    const survey = await surveyFile(file);
    const header = await sharp(content, INPUT).metadata();
    // The pages of a TIFF are no animation, and the first is shown.
    const count = survey.frames ? (header.pages ?? 1) : 1;
    checkSize(header, count);
    const { layout, reduced, part, orientation } = planCut(header, count, style, screen);
    // To cut the top or bottom off several frames, sharp would hold them all once more.
    const cut = count > 1 ? { ...part, y: 0, height: reduced.height } : part;

    const read = (first: number, pages: number): Promise<Raster[]> =>
      explained(format, async () => {
        const pipeline = sharp(content, count > 1 ? { ...INPUT, page: first, pages } : INPUT)
          // The default kernel rings, which shows as ghost lines on black.
          .resize({ ...reduced, fit: "fill", kernel: "cubic" })
          .extract({ left: cut.x, top: cut.y, width: cut.width, height: cut.height });
        const frames = await framesOf(pipeline, cut);
        return frames.map((frame) => upright(bandOf(frame, part.y - cut.y, part.height), orientation));
      });
    const open = { layout, read, delays: header.delay ?? [], loop: header.loop ?? 0 };
    if (isEmpty(layout.visible)) return { ...open, frameCount: 0, batchLength: 0, bytes: 0 };

    const frameBytes = BATCH_COPIES * 4 * areaOf(cut);
    const tileBytes = areaOf(layout.visible) * screen.format.createPixels(0).BYTES_PER_ELEMENT;
    const need = needOf(file, survey, header, reduced);
    return { ...open, frameCount: count, ...planBatches(need, count, frameBytes, tileBytes, header) };
  });
}

/** The size that sharp scales the stored picture to, the part of that which it cuts out, and where the part goes. */
function planCut(header: Metadata, frames: number, placement: Placement, screen: Size) {
  const orientation = orientationOf(frames > 1 ? undefined : header.orientation);
  const size = turnedSize(header, orientation);
  const { placed, visible } = layOutImage(size, placement, screen);
  const reduced = { width: Math.min(size.width, placed.width), height: Math.min(size.height, placed.height) };
  const { part, lands } = visiblePart(reduced, { placed, visible });
  return {
    orientation,
    reduced: turnedSize(reduced, orientation),
    part: storedPart(part, reduced, orientation),
    layout: { placed: lands, visible },
  };
}

/** Every frame ends as a tile. The memory that those and the decoder leave goes to frames that are on their way. */
function planBatches(decoder: Need, count: number, frameBytes: number, tileBytes: number, size: Size) {
  const fixed = decoder.bytes + count * tileBytes;
  const fitting = Math.floor((MAX_IMAGE_MEMORY - fixed) / frameBytes);
  const batchLength = Math.min(count, Math.max(fitting, Math.ceil(count / MOST_BATCHES)));
  const bytes = fixed + batchLength * frameBytes;
  const cure = count > 1 ? "Save it smaller, or with fewer frames" : decoder.cure;
  checkMemory({ ...decoder, bytes, cure }, size);
  return { batchLength, bytes };
}

/** The visible pixels of an SVG, and their place. Given as bytes, it has no location and follows no link but a data URL. */
export function drawSvg(xml: Buffer, placement: Placement, screen: Size): Promise<DrawnSvg> {
  return explained("SVG", async () => {
    const sharp = await loadSharp();
    const size = await sharp(xml, INPUT).metadata();
    const layout = layOutImage(size, placement, screen);
    const { visible } = layout;
    const frames = isEmpty(visible) ? [] : await framesOf(sharp(frameSvg(xml, size, layout), INPUT), visible);
    return { frames, layout: { placed: visible, visible } };
  });
}

export interface DrawnSvg {
  /** One, or none if nothing is visible. */
  readonly frames: Raster[];
  readonly layout: ImageLayout;
}

/** Some rows of a raster, in the same memory. */
function bandOf(raster: Raster, top: number, height: number): Raster {
  const stride = raster.width * raster.channels;
  return { ...raster, height, data: raster.data.subarray(top * stride, (top + height) * stride) };
}

function areaOf({ width, height }: Size): number {
  return width * height;
}

async function framesOf(pipeline: Sharp, { width, height }: Size): Promise<Raster[]> {
  const { data, info } = await pipeline.toColourspace("srgb").raw().toUint8Array();
  const { channels } = info;
  const frameBytes = width * height * channels;
  return Array.from({ length: data.length / frameBytes }, (_, i) => {
    return { width, height, channels, data: data.subarray(i * frameBytes, (i + 1) * frameBytes) };
  });
}

/** Turns whatever goes wrong into an error for the user. */
async function explained<T>(format: FileFormat, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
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
