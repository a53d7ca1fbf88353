import type { Size } from "../../box";
import { checkSize, cutOff, damaged } from "../raster";

/** The colours of all 256 indexes. Where they are all grey, each has one byte, which is quicker to scale. */
export interface Palette {
  readonly channels: 1 | 3;
  readonly colors: Uint8Array;
}

export interface BmpHeader extends Size {
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly isRunLength: boolean;
  readonly palette: Palette;
  /** Where red, green, blue and alpha lie in a pixel of 16 bits or more. */
  readonly masks: readonly number[];
  readonly dataStart: number;
}

/** The header that describes the picture follows the file's own, and its length tells its version. */
const INFO = 14;
const OS2_V1 = 12;
const WINDOWS = 40;
const WINDOWS_VERSIONS = [WINDOWS, 52, 56, 108, 124];
const OS2_V2_VERSIONS = [16, 64];

const PLAIN = 0;
const RLE8 = 1;
const RLE4 = 2;
const BIT_FIELDS = 3;
const ALPHA_BIT_FIELDS = 6;
const DEPTHS = new Map([
  [PLAIN, [1, 2, 4, 8, 16, 24, 32]],
  [RLE8, [8]],
  [RLE4, [4]],
  [BIT_FIELDS, [16, 32]],
  [ALPHA_BIT_FIELDS, [16, 32]],
]);

const RGB_555 = [0x7c00, 0x3e0, 0x1f, 0];
const RGB_565 = [0xf800, 0x7e0, 0x1f, 0];
const RGB_888 = [0xff0000, 0xff00, 0xff, 0];
const ARGB_8888 = [0xff0000, 0xff00, 0xff, 0xff000000];

export function isBmp(file: Buffer): boolean {
  if (file.length < INFO + 4 || file.toString("latin1", 0, 2) !== "BM") return false;
  return [OS2_V1, ...OS2_V2_VERSIONS, ...WINDOWS_VERSIONS].includes(file.readUInt32LE(INFO));
}

export function readBmpHeader(file: Buffer): BmpHeader {
  const version = file.readUInt32LE(INFO);
  if (file.length < INFO + version) throw cutOff("BMP");
  const isOld = version === OS2_V1;
  const width = isOld ? file.readUInt16LE(INFO + 4) : file.readInt32LE(INFO + 4);
  const signedHeight = isOld ? file.readUInt16LE(INFO + 6) : file.readInt32LE(INFO + 8);
  const height = Math.abs(signedHeight);
  checkSize({ width, height });

  const depth = file.readUInt16LE(INFO + (isOld ? 10 : 14));
  const compression = version >= WINDOWS ? file.readUInt32LE(INFO + 16) : PLAIN;
  if (!DEPTHS.get(compression)?.includes(depth)) {
    throw damaged(
      "BMP",
      `compression ${compression} at ${depth} bits is not supported; save it uncompressed`,
    );
  }
  const dataStart = file.readUInt32LE(10);
  if (dataStart < INFO + version) throw damaged("BMP", "its pixels overlap its header");
  if (dataStart > file.length) throw cutOff("BMP");
  return {
    width,
    height,
    depth,
    dataStart,
    isTopDown: signedHeight < 0,
    isRunLength: compression === RLE8 || compression === RLE4,
    palette: readPalette(file.subarray(INFO + version, dataStart), isOld ? 3 : 4),
    masks: readMasks(file, version, compression, depth, dataStart),
  };
}

function readPalette(table: Buffer, entryBytes: number): Palette {
  const entries = Array.from({ length: 256 }, (_, index) => {
    const at = index * entryBytes;
    return at + 3 <= table.length ? [table[at + 2], table[at + 1], table[at]] : [0, 0, 0];
  });
  const channels = entries.every(([red, green, blue]) => red === green && green === blue) ? 1 : 3;
  return { channels, colors: Uint8Array.from(entries.flatMap((entry) => entry.slice(0, channels))) };
}

function readMasks(
  file: Buffer,
  version: number,
  compression: number,
  depth: number,
  dataStart: number,
): number[] {
  if (compression !== BIT_FIELDS && compression !== ALPHA_BIT_FIELDS) {
    return depth === 16 ? RGB_555 : depth === 24 ? RGB_888 : ARGB_8888;
  }
  const count = version >= 56 || compression === ALPHA_BIT_FIELDS ? 4 : 3;
  // ImageMagick announces masks in its short header and then leaves them out.
  if (dataStart < INFO + WINDOWS + count * 4) return depth === 16 ? RGB_565 : RGB_888;
  return [0, 1, 2, 3].map((i) => (i < count ? file.readUInt32LE(INFO + WINDOWS + i * 4) : 0));
}
