// Chooses the way from a source to a picture: at once, in a worker thread or through sharp.
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { readRegularFile } from "../../system/files";
import type { Size } from "../box";
import type { PendingDrawing, Picture, Tile } from "../drawing";
import { type ImageFile, isPlain, PLAIN_DECODERS } from "./format";
import { type Job, jobOf, renderInput } from "./job";
import { animate } from "./motion";
import { canLoadSharp, decodeWithSharp } from "./native";
import { renderDecoded, renderFrames, type View } from "./render";
import { identify, type Source } from "./source";
import { decodeTurns, svgTurns, withinTimeLimit } from "./turns";

export interface PendingPicture extends PendingDrawing {
  load(): Promise<Picture>;
}

/** Up to about a millisecond or two of work, which is less than it takes to hand it to a thread. */
const LIGHT_PIXELS = 32_768;
const LIGHT_BYTES = 72 * 1024;

export function makePicture(source: Source, view: View): Picture | PendingPicture {
  switch (source.kind) {
    case "raw": {
      if (isLight(source.raw, view.screen)) return still(renderInput(source, view));
      const raw = { ...source.raw, data: new Uint8Array(source.raw.data) };
      return pending(raw.data.length, (signal) => inWorker(jobOf({ raw }, view), signal));
    }
    case "file":
      return pending(source.file.content.length, (signal) => decode(source.file, view, signal));
    case "path":
      return pending(source.path.length, async (signal) => {
        const content = await readRegularFile(source.path, MAX_IMAGE_BYTES);
        return decode(identify(content, `the file ${JSON.stringify(source.path)}`), view, signal);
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

async function decode(file: ImageFile, view: View, signal: AbortSignal): Promise<Picture> {
  const { format, content } = file;
  if (format === "SVG") return svgTurns.take(signal, () => throughSharp(file, view, signal));
  if (!isPlain(format)) return throughSharp(file, view, signal);
  const input = { format, content };
  // An icon or a screenful of PNG is not worth the memory that sharp takes.
  if (content.length <= LIGHT_BYTES && isLight(PLAIN_DECODERS[format].size(content), view.screen)) {
    return still(renderInput(input, view));
  }
  return format === "PNG" && canLoadSharp()
    ? throughSharp(file, view, signal)
    : inWorker(jobOf(input, view), signal);
}

async function inWorker(job: Job, signal: AbortSignal): Promise<Picture> {
  const { runInWorker } = await import("./worker-pool");
  return still(await decodeTurns.take(signal, () => runInWorker(job, signal)));
}

async function throughSharp(file: ImageFile, view: View, signal: AbortSignal): Promise<Picture> {
  const decoded = await decodeTurns.take(signal, () => decodeWithSharp(file, view));
  const { frames, layout, delays = [], loop = 0 } = decoded;
  if (frames.length > 1) return animate(await renderFrames(frames, view, layout), delays, loop);
  return { kind: "picture", sprites: frames.map((frame) => renderDecoded(frame, view, layout)) };
}
