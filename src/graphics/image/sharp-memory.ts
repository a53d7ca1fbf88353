// What sharp needs to decode a file. The figures are measured, with libvips 8.18: see `npm run bench -- pictures`.
import type { Metadata } from "sharp";
import { InputError } from "../../input/errors";
import { MAX_IMAGE_FRAMES } from "../../input/limits";
import type { Size } from "../box";
import type { FileFormat, ImageFile } from "./file-format";
import { surveyGif } from "./formats/gif";
import { surveyJpeg } from "./formats/jpeg";
import { surveyPng } from "./formats/png";
import type { Survey } from "./formats/survey";
import { tiffPieceBytes } from "./formats/tiff";
import { surveyWebp } from "./formats/webp";
import { checkMemory, type Need } from "./memory";
import { inTurns, type Steps } from "../steps";

/** The library itself. It counts even once it is loaded, so that the same picture always gets the same answer. */
export const SHARP_BYTES = 18e6;
/** The decoder, libvips and sharp each copy a file's metadata, for its header and again for its pixels. */
const METADATA_COPIES = 8;
/** The rows that libvips keeps while it scales a picture that streams, one that is in memory, and while it only crops. */
const KEPT_ROWS = { streaming: 1600, inMemory: 900, cropping: 600 };

const SAMPLE_BYTES: Partial<Record<Metadata["depth"], number>> = {
  uchar: 1,
  char: 1,
  ushort: 2,
  short: 2,
  double: 8,
};

const SURVEYS: Partial<Record<FileFormat, (file: Buffer) => Steps<Survey>>> = {
  PNG: surveyPng,
  JPEG: surveyJpeg,
  GIF: surveyGif,
  WebP: surveyWebp,
};

/** Refuses a file that would take too much memory as soon as sharp read its header. */
export async function surveyFile(file: ImageFile): Promise<Survey> {
  const steps = SURVEYS[file.format]?.(file.content);
  const survey = steps ? await inTurns(steps) : {};
  if (survey.frames && survey.frames > MAX_IMAGE_FRAMES) {
    throw new InputError(
      `The ${file.format} image has ${survey.frames} frames; the limit is ${MAX_IMAGE_FRAMES}`,
    );
  }
  checkMemory({ bytes: baseBytes(file, survey), kind: file.format, cure: "Save it without its metadata" });
  return survey;
}

function baseBytes({ content, isOwn }: ImageFile, { metadataBytes = 0 }: Survey): number {
  return SHARP_BYTES + (isOwn ? content.length : 0) + METADATA_COPIES * metadataBytes;
}

/** All that it takes to bring a file down to the size `reduced`, but for the pixels that come out. */
export function needOf(file: ImageFile, survey: Survey, header: Metadata, reduced: Size): Need {
  const need = decoderNeed(file, survey, header, reduced);
  return { ...need, bytes: need.bytes + baseBytes(file, survey) };
}

function decoderNeed({ format, content }: ImageFile, survey: Survey, header: Metadata, reduced: Size): Need {
  const { width, height, channels, hasAlpha, isProgressive } = header;
  const pixels = width * height;
  const pixelBytes = channels * (SAMPLE_BYTES[header.depth] ?? 4);
  const frames = Math.max(1, survey.frames ?? 1);
  const shrink = Math.min(width / reduced.width, height / reduced.height);
  const isScaled = reduced.width < width || reduced.height < height;
  /** The rows that are kept, of a picture that its decoder has made smaller by `factor`. */
  const rowBytes = (most: number, factor = 1): number =>
    (width / factor) *
    pixelBytes *
    Math.min(isScaled ? most : KEPT_ROWS.cropping, (1.5 * height * frames) / factor);
  const need = (bytes: number, kind: string = format, cure = "Save it smaller"): Need => ({
    bytes,
    kind,
    cure,
  });

  switch (format) {
    case "JPEG": {
      // The decoder shrinks by 2, 4 or 8, and sharp has it leave some of the shrinking over.
      const rows = rowBytes(
        KEPT_ROWS.streaming,
        [8, 4, 2].find((factor) => shrink >= factor + 1),
      );
      if (!isProgressive) return need(rows);
      // Until the last scan, the decoder keeps two bytes for every sample.
      const held = 2 * (survey.samples ?? pixels * channels);
      return need(held + rows, "progressive JPEG", "Save it as a baseline JPEG, or smaller");
    }
    case "PNG": {
      if (!isProgressive) return need(rowBytes(KEPT_ROWS.streaming));
      const bytes = pixels * pixelBytes + rowBytes(KEPT_ROWS.inMemory);
      return need(bytes, "interlaced PNG", "Save it without interlacing, or smaller");
    }
    case "GIF":
      // A frame of an animation may ask for the one before it to be kept.
      return need(4 * pixels * Math.min(frames, 2) + rowBytes(KEPT_ROWS.inMemory));
    case "WebP": {
      // The decoder scales a frame, which is then copied. What is lossless, as alpha is, it first holds at full size.
      const frame = (4 * pixels) / shrink ** 2;
      const full = survey.isLossless ? 4 * pixels : hasAlpha ? 2.5 * pixels : 0;
      const bytes = frame + Math.max(frame, full) + rowBytes(KEPT_ROWS.inMemory, shrink);
      return need(bytes, survey.isLossless ? "lossless WebP" : format, "Save it smaller, or as PNG or JPEG");
    }
    case "TIFF": {
      const pieces = tiffPieceBytes(content, header, pixelBytes);
      const bytes = Math.max(pieces + rowBytes(KEPT_ROWS.inMemory), rowBytes(KEPT_ROWS.streaming));
      return need(bytes, format, "Save it smaller, or as PNG or JPEG");
    }
    default:
      // AVIF and HEIC are video frames, whose decoders hold several copies.
      return need(
        pixels * (pixelBytes > 4 ? 36 : 22) + content.length,
        format,
        "Save it smaller, or as JPEG",
      );
  }
}
