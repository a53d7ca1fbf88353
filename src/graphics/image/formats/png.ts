// PNG through pngjs, which trusts its input: whatever could make it spend too much memory is checked first.
import { inflateSync } from "node:zlib";
import { InputError, messageOf } from "../../../input/errors";
import type { Size } from "../../box";
import { loadPngjs } from "../png";
import { checkSize, cutOff, damaged, type Raster } from "../raster";

const SIGNATURE_BYTES = 8;
/** A chunk's length and name come before its data, and a checksum after it. */
const CHUNK_HEAD = 8;
const CHUNK_FRAME = 12;
const HEADER_END = SIGNATURE_BYTES + CHUNK_FRAME + 13;
const LONGEST_PALETTE = 256 * 3;
const CHANNELS_OF_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
/** pngjs holds several copies of all pixels, and boards without sharp have 512 MB at most. */
const MOST_PIXELS = 16_000_000;

export function readPngSize(file: Buffer): Size {
  if (file.length < HEADER_END || !file.includes("IEND", HEADER_END, "latin1")) throw cutOff("PNG");
  if (file.toString("latin1", 12, 16) !== "IHDR") throw damaged("PNG", "it has no header");
  const size = { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  checkSize(size);
  return size;
}

export function decodePng(file: Buffer): Raster {
  const { width, height } = readPngSize(file);
  if (width * height > MOST_PIXELS) {
    throw new InputError(
      `The PNG image has ${width}×${height} pixels; without sharp the limit is ${MOST_PIXELS / 1e6} megapixels`,
    );
  }
  const { end, compressed } = readChunks(file);
  const pngjs = loadPngjs();
  try {
    const expected = unpackedLength(file, { width, height });
    if (inflateSync(compressed, { maxOutputLength: expected }).length < expected) {
      throw new Error("it has too few pixels");
    }
    return { width, height, channels: 4, data: pngjs.PNG.sync.read(file.subarray(0, end)).data };
  } catch (error) {
    throw damaged("PNG", messageOf(error));
  }
}

function readChunks(file: Buffer): { end: number; compressed: Buffer } {
  const compressed = Buffer.allocUnsafe(file.length);
  let compressedBytes = 0;
  let paletteBytes = 0;
  for (let at = HEADER_END, end; at + CHUNK_FRAME <= file.length; at = end) {
    const length = file.readUInt32BE(at);
    const name = file.toString("latin1", at + 4, at + CHUNK_HEAD);
    end = at + CHUNK_FRAME + length;
    if (end > file.length) break;
    if (name === "IEND") return { end, compressed: compressed.subarray(0, compressedBytes) };
    if (name === "IDAT") compressedBytes += file.copy(compressed, compressedBytes, at + CHUNK_HEAD, end - 4);
    if (name === "PLTE") paletteBytes += length;
    if (name === "IHDR" || paletteBytes > LONGEST_PALETTE) throw damaged("PNG", `its ${name} chunk is wrong`);
  }
  throw cutOff("PNG");
}

/** The rows of all passes, each with a byte that names its filter. */
function unpackedLength(file: Buffer, { width, height }: Size): number {
  const [depth, colourType, , , interlace] = file.subarray(24);
  const bits = depth * CHANNELS_OF_COLOUR_TYPE[colourType];
  if (!(bits > 0 && depth <= 16)) throw new Error("its colour type or depth is unknown");
  const pass = (left: number, top: number, across: number, down: number): number => {
    const columns = Math.ceil((width - left) / across);
    return columns > 0 ? (Math.ceil((columns * bits) / 8) + 1) * Math.ceil((height - top) / down) : 0;
  };
  if (!interlace) return pass(0, 0, 1, 1);
  // After the first pass, each pair of passes halves the grid: first its columns, then its rows.
  const pairs = [8, 4, 2].map((step) => pass(step / 2, 0, step, step) + pass(0, step / 2, step / 2, step));
  return pairs.reduce((sum, bytes) => sum + bytes, pass(0, 0, 8, 8));
}
