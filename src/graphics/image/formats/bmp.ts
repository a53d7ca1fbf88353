import { LIT } from "../../color";
import { cutOff, type Raster } from "../raster";
import { type BmpHeader, type Palette, readBmpHeader } from "./bmp-header";

const END_OF_ROW = 0;
const END_OF_PICTURE = 1;
const JUMP = 2;

export function decodeBmp(file: Buffer): Raster {
  const header = readBmpHeader(file);
  const body = file.subarray(header.dataStart);
  if (header.isRunLength) return decodeRuns(body, header);
  // Some programs leave out the padding of the last row.
  const lastRowBytes = Math.ceil((header.width * header.depth) / 8);
  if (body.length < strideOf(header) * (header.height - 1) + lastRowBytes) throw cutOff("BMP");
  return header.depth <= 8 ? decodeIndexed(body, header) : decodeColours(body, header);
}

function strideOf({ width, depth }: BmpHeader): number {
  return Math.ceil((width * depth) / 32) * 4;
}

/** The first pixel of the picture's row that is stored in the given place. */
function rowStart({ width, height, isTopDown }: BmpHeader, storedRow: number): number {
  return (isTopDown ? storedRow : height - 1 - storedRow) * width;
}

/** The nth colour index of those that are packed from byte `start` on. */
function indexAt(body: Buffer, start: number, n: number, depth: number): number {
  const bit = n * depth;
  return (body[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function setPixel(data: Uint8Array, pixel: number, { channels, colors }: Palette, index: number): void {
  for (let i = 0; i < channels; i++) data[pixel * channels + i] = colors[index * channels + i];
}

function decodeIndexed(body: Buffer, header: BmpHeader): Raster {
  const { width, height, depth, palette } = header;
  const stride = strideOf(header);
  const data = new Uint8Array(width * height * palette.channels);
  for (let row = 0; row < height; row++) {
    const first = rowStart(header, row);
    for (let x = 0; x < width; x++) setPixel(data, first + x, palette, indexAt(body, row * stride, x, depth));
  }
  return { width, height, channels: palette.channels, data };
}

function decodeColours(body: Buffer, header: BmpHeader): Raster {
  const { width, height, masks } = header;
  const [red, green, blue, alpha] = masks.map(channelReader);
  const stride = strideOf(header);
  const pixelBytes = header.depth / 8;
  const channels = masks[3] === 0 ? 3 : 4;
  const data = new Uint8Array(width * height * channels);
  let alphaBits = 0;
  for (let row = 0; row < height; row++) {
    for (let x = 0, to = rowStart(header, row) * channels; x < width; x++, to += channels) {
      const pixel = body.readUIntLE(row * stride + x * pixelBytes, pixelBytes);
      data[to] = red(pixel);
      data[to + 1] = green(pixel);
      data[to + 2] = blue(pixel);
      if (channels === 4) alphaBits |= data[to + 3] = alpha(pixel);
    }
  }
  // In many files the fourth byte is only padding.
  if (channels === 4 && alphaBits === 0) for (let i = 3; i < data.length; i += 4) data[i] = LIT;
  return { width, height, channels, data };
}

function channelReader(mask: number): (pixel: number) => number {
  const scale = mask === 0 ? 0 : LIT / mask;
  return (pixel) => Math.round(((pixel & mask) >>> 0) * scale);
}

/** Pixels that the runs skip stay dark, and those that they put outside the picture are dropped. */
function decodeRuns(body: Buffer, header: BmpHeader): Raster {
  const { width, height, depth, palette } = header;
  const data = new Uint8Array(width * height * palette.channels);
  let at = 0;
  let x = 0;
  let row = 0;
  const take = (count: number): number => {
    if (at + count > body.length) throw cutOff("BMP");
    at += count;
    return at - count;
  };
  /** Paints `count` pixels from the indexes at `start`, which repeat after `period`. */
  const paint = (count: number, start: number, period: number): void => {
    const first = rowStart(header, row) + x;
    const shown = Math.min(count, width - x);
    for (let n = 0; n < shown; n++)
      setPixel(data, first + n, palette, indexAt(body, start, n % period, depth));
    x += count;
  };
  while (row < height) {
    const start = take(2);
    const count = body[start];
    const code = body[start + 1];
    if (count > 0) paint(count, start + 1, 8 / depth);
    else if (code === END_OF_PICTURE) break;
    else if (code === END_OF_ROW) {
      x = 0;
      row++;
    } else if (code === JUMP) {
      x += body[take(1)];
      row += body[take(1)];
    } else paint(code, take(Math.ceil((code * depth) / 16) * 2), code);
  }
  return { width, height, channels: palette.channels, data };
}
