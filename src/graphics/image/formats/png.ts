// PNG through pngjs. Like sharp, it trusts its input: whatever could make it spend too much memory is checked first.
import { inflateSync } from "node:zlib";
import { messageOf } from "../../../input/errors";
import type { Size } from "../../box";
import { discard, type Need } from "../memory";
import { loadPngjs } from "../png";
import { checkSize, cutOff, damaged } from "../raster";
import { type Rows, rowsOf } from "../rows";
import type { Steps } from "../../steps";
import type { Survey } from "./survey";

const SIGNATURE_BYTES = 8;
/** A chunk's length and name come before its data, and a checksum after it. */
const CHUNK_HEAD = 8;
const CHUNK_FRAME = 12;
const HEADER_END = SIGNATURE_BYTES + CHUNK_FRAME + 13;
const LONGEST_PALETTE = 256 * 3;
const CHANNELS_OF_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const METADATA_CHUNKS = ["tEXt", "zTXt", "iTXt", "iCCP", "eXIf"];
/** Metadata is unpacked only this far, which is more than memory allows. */
const MOST_METADATA = 10e6;
const CHUNKS_IN_A_STEP = 10_000;
/** What is kept for a comment beside its text. */
const CHUNK_RECORD = 300;

interface Chunk {
  readonly name: string;
  readonly data: Buffer;
  readonly end: number;
}

export function readPngSize(file: Buffer): Size {
  if (file.length < HEADER_END) throw cutOff("PNG");
  if (file.toString("latin1", 12, 16) !== "IHDR") throw damaged("PNG", "it has no header");
  const size = { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  checkSize(size);
  return size;
}

/** A few kilobytes of comments can unpack to gigabytes, and sharp keeps them all. */
export function* surveyPng(file: Buffer): Steps<Survey> {
  let metadataBytes = 0;
  let count = 0;
  for (const chunk of chunksOf(file)) {
    const isMetadata = METADATA_CHUNKS.includes(chunk.name);
    if (isMetadata) metadataBytes += CHUNK_RECORD + metadataLength(chunk);
    if (chunk.name === "IEND" || metadataBytes > MOST_METADATA) return { metadataBytes };
    if (isMetadata || ++count % CHUNKS_IN_A_STEP === 0) yield;
  }
  throw cutOff("PNG");
}

function metadataLength({ name, data }: Chunk): number {
  // A keyword comes first, then the way of packing, and in international text two more words.
  const afterWord = (start: number): number => data.indexOf(0, start) + 1;
  const method = afterWord(0);
  if (name === "tEXt" || name === "eXIf" || (name === "iTXt" && data[method] === 0)) return data.length;
  const packed = data.subarray(name === "iTXt" ? afterWord(afterWord(method + 2)) : method + 1);
  try {
    return inflatedLength(packed, MOST_METADATA);
  } catch (error) {
    // sharp skips a chunk that is damaged.
    return error instanceof RangeError ? MOST_METADATA : data.length;
  }
}

/** Throws a RangeError if there are more than `most` bytes. */
function inflatedLength(packed: Buffer, most: number): number {
  // All goes into one chunk, which is too large to be a part of Node's shared pool.
  const inflated = inflateSync(packed, { maxOutputLength: most, chunkSize: most + Buffer.poolSize });
  const { length } = inflated;
  discard(inflated);
  return length;
}

/** pngjs holds the file's rows several times over, and then all pixels as RGBA, twice if they have 16 bits. */
export function pngjsNeed(file: Buffer, size: Size): Need {
  const { depth, bits } = pixelLayoutOf(file);
  const bytes = size.width * size.height * ((3 * bits) / 8 + (depth > 8 ? 12 : 4)) + 3 * file.length;
  return { bytes, kind: "PNG", cure: "Without sharp it is decoded as a whole, so save it smaller" };
}

export function decodePng(file: Buffer): Rows {
  const size = readPngSize(file);
  const { end, compressed } = joinData(file);
  const pngjs = loadPngjs();
  const expected = unpackedLength(file, size);
  try {
    if (inflatedLength(compressed, expected) < expected) throw new Error("it has too few pixels");
    return rowsOf({ ...size, channels: 4, data: pngjs.PNG.sync.read(file.subarray(0, end)).data });
  } catch (error) {
    throw damaged("PNG", messageOf(error));
  }
}

/** The whole chunks after the header. */
function* chunksOf(file: Buffer): Generator<Chunk> {
  for (let at = HEADER_END, end; at + CHUNK_FRAME <= file.length; at = end) {
    const name = file.toString("latin1", at + 4, at + CHUNK_HEAD);
    end = at + CHUNK_FRAME + file.readUInt32BE(at);
    if (end > file.length) return;
    yield { name, data: file.subarray(at + CHUNK_HEAD, end - 4), end };
  }
}

function joinData(file: Buffer): { end: number; compressed: Buffer } {
  const compressed = Buffer.allocUnsafe(file.length);
  let compressedBytes = 0;
  let paletteBytes = 0;
  for (const { name, data, end } of chunksOf(file)) {
    if (name === "IEND") return { end, compressed: compressed.subarray(0, compressedBytes) };
    if (name === "IDAT") compressedBytes += data.copy(compressed, compressedBytes);
    if (name === "PLTE") paletteBytes += data.length;
    if (name === "IHDR" || paletteBytes > LONGEST_PALETTE) throw damaged("PNG", `its ${name} chunk is wrong`);
  }
  throw cutOff("PNG");
}

/** `bits` are those of a pixel, and `depth` those of one of its channels. */
function pixelLayoutOf(file: Buffer): { depth: number; bits: number; isInterlaced: boolean } {
  const [depth, colourType, , , interlace] = file.subarray(24);
  const bits = depth * CHANNELS_OF_COLOUR_TYPE[colourType];
  if (!(bits > 0 && depth <= 16)) throw damaged("PNG", "its colour type or depth is unknown");
  return { depth, bits, isInterlaced: interlace > 0 };
}

/** The rows of all passes, each with a byte that names its filter. */
function unpackedLength(file: Buffer, { width, height }: Size): number {
  const { bits, isInterlaced } = pixelLayoutOf(file);
  const pass = (left: number, top: number, across: number, down: number): number => {
    const columns = Math.ceil((width - left) / across);
    return columns > 0 ? (Math.ceil((columns * bits) / 8) + 1) * Math.ceil((height - top) / down) : 0;
  };
  if (!isInterlaced) return pass(0, 0, 1, 1);
  // After the first pass, each pair of passes halves the grid: first its columns, then its rows.
  const pairs = [8, 4, 2].map((step) => pass(step / 2, 0, step, step) + pass(0, step / 2, step / 2, step));
  return pairs.reduce((sum, bytes) => sum + bytes, pass(0, 0, 8, 8));
}
