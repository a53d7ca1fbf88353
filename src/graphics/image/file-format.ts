// Tells formats apart by content, and knows which of them need no native library.
import type { Size } from "../box";
import { decodeBmp } from "./formats/bmp";
import { isBmp, readBmpHeader } from "./formats/bmp-header";
import { decodePng, readPngSize } from "./formats/png";
import { decodePnm, isPnm, readPnmHeader } from "./formats/pnm";
import { findSvgRoot } from "./formats/svg";
import { decodeXbm, isXbm, readXbmSize } from "./formats/xbm";
import type { Raster } from "./raster";

export type PlainFormat = "PNG" | "BMP" | "PNM" | "XBM";
export type FileFormat = PlainFormat | "JPEG" | "GIF" | "WebP" | "SVG";

export const FORMAT_NAMES = "PNG, JPEG, GIF, WebP, SVG, BMP, PBM, PGM, PPM or XBM";

export interface ImageFile {
  readonly format: FileFormat;
  readonly content: Buffer;
}

interface FileDecoder {
  /** Reads only the header, and throws if that breaks a limit. */
  size(file: Buffer): Size;
  decode(file: Buffer): Raster;
}

export const PLAIN_DECODERS: Record<PlainFormat, FileDecoder> = {
  PNG: { size: readPngSize, decode: decodePng },
  BMP: { size: readBmpHeader, decode: decodeBmp },
  PNM: { size: readPnmHeader, decode: decodePnm },
  XBM: { size: readXbmSize, decode: decodeXbm },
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
  if (isBmp(file)) return "BMP";
  if (isPnm(file)) return "PNM";
  if (findSvgRoot(file) !== undefined) return "SVG";
  return isXbm(file) ? "XBM" : undefined;
}
