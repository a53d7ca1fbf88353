// Chooses the way from a source to a picture: at once, in a worker thread, through sharp or in a process of its own.
import fs from "node:fs/promises";
import { MAX_IMAGE_BYTES } from "../../input/limits";
import { readRegularFile } from "../../system/files";
import { canLoadSharp } from "../../system/sharp";
import type { Size } from "../box";
import type { PendingPicture, Picture, Tile } from "../drawing";
import { renderAnimation } from "./animation";
import { copyOf } from "./bytes";
import { Turn } from "./decode-limits";
import { type ImageFile, isPlain, PLAIN_DECODERS } from "./file-format";
import { isIntricate, xmlOf } from "./formats/svg";
import { type JobInput, jobOf, renderInput } from "./job";
import { checkMemory, discard } from "./memory";
import { animate } from "./motion";
import { type ImageTarget, renderDecoded } from "./render";
import { drawSvg, openWithSharp } from "./sharp-decoder";
import { SHARP_BYTES } from "./sharp-memory";
import { type Content, identify, type Source } from "./source";
import { inTurns } from "../steps";

/** A picture up to these sizes is decoded on the spot: a millisecond or two is less than a thread would cost. */
const LIGHT_PIXELS = 32_768;
const LIGHT_BYTES = 72 * 1024;
/** Raw pixels up to this size are copied on the spot, since a camera may reuse its buffer. */
const LARGEST_RAW_COPY = 8 * 2 ** 20;
const THREAD_BYTES = 20e6;

export function makePicture(source: Source, target: ImageTarget): Picture | PendingPicture {
  switch (source.kind) {
    case "raw": {
      const { raw } = source;
      if (isLight(raw, target.screen)) return still([renderInput(raw, target)]);
      const isCopied = raw.data.length <= LARGEST_RAW_COPY;
      const input = isCopied ? { ...raw, data: new Uint8Array(raw.data) } : raw;
      return pending(raw.data.length, (turn) => inWorker(input, isCopied, 0, target, turn));
    }
    case "file":
      return pending(source.file.content.length, (turn) => decodeFile(source.file, target, turn));
    case "bulky":
      return pending(source.length, async (turn) => {
        await turn.reserve(source.length);
        return decodeOwn(await source.read(), target, turn);
      });
    case "path":
      return pending(source.path.length, async (turn) => {
        // Reading the file will say what is wrong with it.
        const stats = await fs.stat(source.path).catch(() => undefined);
        await turn.reserve(stats?.size ?? 0);
        const content = await readRegularFile(source.path, MAX_IMAGE_BYTES);
        const file = identify(content, `the file ${JSON.stringify(source.path)}`);
        return decodeOwn({ kind: "file", file }, target, turn);
      });
  }
}

function pending(bytes: number, decode: (turn: Turn) => Promise<Picture>): PendingPicture {
  return { kind: "pending", bytes, load: () => Turn.take(decode) };
}

function still(sprites: Tile[]): Picture {
  return { kind: "picture", sprites };
}

function isLight({ width, height }: Size, screen: Size): boolean {
  return width * height <= Math.max(LIGHT_PIXELS, screen.width * screen.height);
}

/** For bytes that were made for this one picture. */
async function decodeOwn(content: Content, target: ImageTarget, turn: Turn): Promise<Picture> {
  if (content.kind === "raw") return inWorker(content.raw, true, 0, target, turn);
  try {
    return await decodeFile({ ...content.file, isOwn: true }, target, turn);
  } finally {
    discard(content.file.content);
  }
}

async function decodeFile(file: ImageFile, target: ImageTarget, turn: Turn): Promise<Picture> {
  const { format, content, isOwn = false } = file;
  if (format === "SVG") return decodeSvg(content, target, turn);
  if (!isPlain(format)) return throughSharp(file, target, turn);
  const decoder = PLAIN_DECODERS[format];
  const size = decoder.size(content);
  const input = { format, data: content };
  // An icon or a screenful of PNG is not worth the memory that sharp takes.
  if (content.length <= LIGHT_BYTES && isLight(size, target.screen))
    return still([renderInput(input, target)]);
  if (format === "PNG" && (await canLoadSharp())) return throughSharp(file, target, turn);
  const need = decoder.need?.(content, size);
  if (need) checkMemory({ ...need, bytes: need.bytes + content.length + THREAD_BYTES }, size);
  return inWorker(input, isOwn, need?.bytes ?? 0, target, turn);
}

/** The thread takes the data over, so what is not our own is copied first. `bytes` is what it needs besides. */
async function inWorker(
  input: JobInput,
  isOwn: boolean,
  bytes: number,
  target: ImageTarget,
  turn: Turn,
): Promise<Picture> {
  const { runInWorker } = await import("./worker-pool");
  await turn.reserve(input.data.length + bytes);
  const tile = await turn.decode(async () => {
    const data = isOwn ? input.data : await inTurns(copyOf(input.data));
    return runInWorker(jobOf({ ...input, data }, target), turn.signal);
  });
  return still([tile]);
}

async function throughSharp(file: ImageFile, target: ImageTarget, turn: Turn): Promise<Picture> {
  const open = await turn.decode(() => openWithSharp(file, target));
  if (open.frameCount === 0) return still([]);
  await turn.reserve(open.bytes - SHARP_BYTES);
  if (open.frameCount > 1)
    return animate(
      await turn.decode(() => renderAnimation(open, target, turn.signal)),
      open.delays,
      open.loop,
    );
  const [frame] = await turn.decode(() => open.read(0, 1));
  return still([renderDecoded(frame, target, open.layout)]);
}

async function decodeSvg(content: Buffer, target: ImageTarget, turn: Turn): Promise<Picture> {
  const xml = await xmlOf(content);
  const apart = async () => {
    const { drawSvgApart } = await import("./svg-process");
    await turn.reserve(Infinity);
    return drawSvgApart(xml, target, turn.signal);
  };
  const { frames, layout } = await (isIntricate(xml)
    ? apart()
    : turn.drawSvg(() => drawSvg(xml, target.style, target.screen)));
  return still(frames.map((frame) => renderDecoded(frame, target, layout)));
}
