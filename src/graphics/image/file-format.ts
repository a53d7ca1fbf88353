// Tells formats apart by content, and knows which of them need no native library.
import type { Size } from "../box";
import { decodeBmp } from "./formats/bmp";
import { isBmp, readBmpHeader } from "./formats/bmp-header";
import { cArrayNeed, decodeCArray, isCArray, readCArraySize } from "./formats/c-array";
import { decodePng, pngjsNeed, readPngSize } from "./formats/png";
import { decodePnm, isPnm, readPnmHeader } from "./formats/pnm";
import { isSvg } from "./formats/svg";
import type { Need } from "./memory";
import type { Rows } from "./rows";

export type PlainFormat = "PNG" | "BMP" | "PNM" | "C array";
export type FileFormat = PlainFormat | "JPEG" | "GIF" | "WebP" | "TIFF" | "AVIF" | "HEIC" | "SVG";

export const FORMAT_NAMES = "PNG, JPEG, GIF, WebP, TIFF, AVIF, SVG, BMP, PBM, PGM, PPM, XBM or a C array";

export interface ImageFile {
  readonly format: FileFormat;
  readonly content: Buffer;
  /** Whether the content was made for this one picture, and is not what a sender or a node holds anyway. */
  readonly isOwn?: boolean;
}

interface FileDecoder {
  /** Reads only the header, and throws if that breaks a limit. */
  size(file: Buffer): Size;
  /** The memory that it takes beside the file, if it holds more than a row. */
  need?(file: Buffer, size: Size): Need;
  decode(file: Buffer): Rows;
}

export const PLAIN_DECODERS: Record<PlainFormat, FileDecoder> = {
  PNG: { size: readPngSize, need: pngjsNeed, decode: decodePng },
  BMP: { size: readBmpHeader, decode: decodeBmp },
  PNM: { size: readPnmHeader, decode: decodePnm },
  "C array": { size: readCArraySize, need: cArrayNeed, decode: decodeCArray },
};

export function isPlain(format: FileFormat): format is PlainFormat {
  return format in PLAIN_DECODERS;
}

export function formatOf(file: Buffer): FileFormat | undefined {
  const start = file.toString("latin1", 0, 12);
  if (start.startsWith("\x89PNG\r\n\x1a\n")) return "PNG";
  if (start.startsWith("\xff\xd8\xff")) return "JPEG";
  if (/^GIF8[79]a/.test(start)) return "GIF";
  if (/^RIFF[^]{4}WEBP/.test(start)) return "WebP";
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return "TIFF";
  if (start.startsWith("ftyp", 4)) return formatOfBrands(file);
  if (isBmp(file)) return "BMP";
  if (isPnm(file)) return "PNM";
  if (isSvg(file)) return "SVG";
  return isCArray(file) ? "C array" : undefined;
}

/** AVIF and HEIC share their container with video, and its first box lists what a file holds. */
function formatOfBrands(file: Buffer): FileFormat | undefined {
  const brands = file.toString("latin1", 8, Math.min(file.readUInt32BE(0), 256));
  if (/avi[fs]/.test(brands)) return "AVIF";
  return /hei[cx]/.test(brands) ? "HEIC" : undefined;
}
