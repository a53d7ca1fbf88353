import { LIT } from "../../color";
import { cutOff } from "../raster";
import type { Rows } from "../rows";
import { type BmpHeader, type Palette, readBmpHeader } from "./bmp-header";

const END_OF_ROW = 0;
const END_OF_PICTURE = 1;
const JUMP = 2;

type RowReader = Pick<Rows, "channels" | "read">;

export function decodeBmp(file: Buffer): Rows {
  const header = readBmpHeader(file);
  const { width, height, depth, isRunLength, isTopDown } = header;
  const body = file.subarray(header.dataStart);
  // Some programs leave out the padding of the last row.
  const lastRowBytes = Math.ceil((width * depth) / 8);
  if (!isRunLength && body.length < strideOf(header) * (height - 1) + lastRowBytes) throw cutOff("BMP");
  const reader = isRunLength ? readRuns : depth <= 8 ? readIndexed : readColours;
  return { width, height, isBottomUp: !isTopDown, ...reader(body, header) };
}

function strideOf({ width, depth }: BmpHeader): number {
  return Math.ceil((width * depth) / 32) * 4;
}

/** The nth colour index of those that are packed from byte `start` on. */
function indexAt(body: Buffer, start: number, n: number, depth: number): number {
  const bit = n * depth;
  return (body[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function setPixel(row: Uint8Array, x: number, { channels, colors }: Palette, index: number): void {
  for (let i = 0; i < channels; i++) row[x * channels + i] = colors[index * channels + i];
}

function readIndexed(body: Buffer, header: BmpHeader): RowReader {
  const { width, depth, palette } = header;
  const stride = strideOf(header);
  const read = (row: Uint8Array, n: number): void => {
    for (let x = 0; x < width; x++) setPixel(row, x, palette, indexAt(body, n * stride, x, depth));
  };
  return { channels: palette.channels, read };
}

function readColours(body: Buffer, header: BmpHeader): RowReader {
  const { width, height, masks } = header;
  const [red, green, blue, alpha] = masks.map(channelReader);
  const stride = strideOf(header);
  const pixelBytes = header.depth / 8;
  const pixelAt = (x: number, n: number): number => body.readUIntLE(n * stride + x * pixelBytes, pixelBytes);
  // In many files the fourth byte is only padding, and always 0.
  const usesAlpha = (): boolean => {
    for (let n = 0; n < height; n++) for (let x = 0; x < width; x++) if (alpha(pixelAt(x, n))) return true;
    return false;
  };
  const channels = masks[3] !== 0 && usesAlpha() ? 4 : 3;
  const read = (row: Uint8Array, n: number): void => {
    for (let x = 0, to = 0; x < width; x++, to += channels) {
      const pixel = pixelAt(x, n);
      row[to] = red(pixel);
      row[to + 1] = green(pixel);
      row[to + 2] = blue(pixel);
      if (channels === 4) row[to + 3] = alpha(pixel);
    }
  };
  return { channels, read };
}

function channelReader(mask: number): (pixel: number) => number {
  const scale = mask === 0 ? 0 : LIT / mask;
  return (pixel) => Math.round(((pixel & mask) >>> 0) * scale);
}

/** Pixels that the runs skip stay dark, and those that they put outside the picture are dropped. */
function readRuns(body: Buffer, { width, depth, palette }: BmpHeader): RowReader {
  let at = 0;
  let x = 0;
  let nextRow = 0;
  const take = (count: number): number => {
    if (at + count > body.length) throw cutOff("BMP");
    at += count;
    return at - count;
  };
  /** Paints `count` pixels from the indexes at `start`, which repeat after `period`. */
  const paint = (row: Uint8Array, count: number, start: number, period: number): void => {
    const shown = Math.min(count, width - x);
    for (let i = 0; i < shown; i++) setPixel(row, x + i, palette, indexAt(body, start, i % period, depth));
    x += count;
  };
  const read = (row: Uint8Array, n: number): void => {
    while (nextRow === n) {
      const start = take(2);
      const count = body[start];
      const code = body[start + 1];
      if (count > 0) paint(row, count, start + 1, 8 / depth);
      else if (code === END_OF_PICTURE) nextRow = Infinity;
      else if (code === END_OF_ROW) {
        x = 0;
        nextRow++;
      } else if (code === JUMP) {
        x += body[take(1)];
        nextRow += body[take(1)];
      } else paint(row, code, take(Math.ceil((code * depth) / 16) * 2), code);
    }
  };
  return { channels: palette.channels, read };
}
