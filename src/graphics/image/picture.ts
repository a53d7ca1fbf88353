// Chooses the way from a source to a picture: at once, in a worker thread or through sharp.
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { readRegularFile } from "../../system/files";
import type { Size } from "../box";
import type { PendingPicture, Picture, Tile } from "../drawing";
import { type ImageFile, isPlain, PLAIN_DECODERS } from "./file-format";
import { type Job, jobOf, renderInput } from "./job";
import { animate } from "./motion";
import { canLoadSharp, decodeWithSharp } from "./native";
import { renderDecoded, renderFrames, type ImageTarget } from "./render";
import { identify, type Source } from "./source";
import { decoders, svgDecoders, withinTimeLimit } from "./decode-limits";

/** A picture up to these sizes is decoded on the spot: a millisecond or two is less than a thread would cost. */
const LIGHT_PIXELS = 32_768;
const LIGHT_BYTES = 72 * 1024;

export function makePicture(source: Source, target: ImageTarget): Picture | PendingPicture {
  switch (source.kind) {
    case "raw": {
      if (isLight(source.raw, target.screen)) return still(renderInput(source, target));
      const raw = { ...source.raw, data: new Uint8Array(source.raw.data) };
      return pending(raw.data.length, (signal) => inWorker(jobOf({ raw }, target), signal));
    }
    case "file":
      return pending(source.file.content.length, (signal) => decode(source.file, target, signal));
    case "path":
      return pending(source.path.length, async (signal) => {
        const content = await readRegularFile(source.path, MAX_IMAGE_BYTES);
        return decode(identify(content, `the file ${JSON.stringify(source.path)}`), target, signal);
      });
  }
}

function pending(bytes: number, load: (signal: AbortSignal) => Promise<Picture>): PendingPicture {
  return { kind: "pending", bytes, load: () => withinTimeLimit(load) };
}

function still(tile: Tile): Picture {
  return { kind: "picture", sprites: [tile] };
}

function isLight({ width, height }: Size, screen: Size): boolean {
  return width * height <= Math.max(LIGHT_PIXELS, screen.width * screen.height);
}

async function decode(file: ImageFile, target: ImageTarget, signal: AbortSignal): Promise<Picture> {
  const { format, content } = file;
  if (format === "SVG") return svgDecoders.run(signal, () => throughSharp(file, target, signal));
  if (!isPlain(format)) return throughSharp(file, target, signal);
  const input = { format, content };
  // An icon or a screenful of PNG is not worth the memory that sharp takes.
  if (content.length <= LIGHT_BYTES && isLight(PLAIN_DECODERS[format].size(content), target.screen)) {
    return still(renderInput(input, target));
  }
  return format === "PNG" && canLoadSharp()
    ? throughSharp(file, target, signal)
    : inWorker(jobOf(input, target), signal);
}

async function inWorker(job: Job, signal: AbortSignal): Promise<Picture> {
  const { runInWorker } = await import("./worker-pool");
  return still(await decoders.run(signal, () => runInWorker(job, signal)));
}

async function throughSharp(file: ImageFile, target: ImageTarget, signal: AbortSignal): Promise<Picture> {
  const decoded = await decoders.run(signal, () => decodeWithSharp(file, target));
  const { frames, layout, delays = [], loop = 0 } = decoded;
  if (frames.length > 1) return animate(await renderFrames(frames, target, layout), delays, loop);
  return { kind: "picture", sprites: frames.map((frame) => renderDecoded(frame, target, layout)) };
}
