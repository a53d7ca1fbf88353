// The orders in which pictures of one bit a pixel are packed into bytes.
import type { Size } from "../box";
import { LIT } from "../color";
import type { Raster } from "./raster";
import { readWhole, type Rows } from "./rows";

export const BIT_ORDERS = ["rows", "rows-lsb", "pages"] as const;
export type BitOrder = (typeof BIT_ORDERS)[number];

/** Another order than the likely one has to save a tenth of the disorder and these bits, or it may be chance. */
const DOUBT = { factor: 1.1, bits: 24 };

/** The order of a larger picture is judged by its top. */
const JUDGED_PIXELS = 1_000_000;

export function packedLength({ width, height }: Size, order: BitOrder): number {
  return order === "pages" ? width * Math.ceil(height / 8) : Math.ceil(width / 8) * height;
}

export function unpackBits(size: Size, data: ArrayLike<number>, order: BitOrder): Rows {
  const { width, height } = size;
  const stride = Math.ceil(width / 8);
  const flip = order === "rows" ? 7 : 0;
  const readRow = (row: Uint8Array, y: number): void => {
    for (let x = 0, at = y * stride; x < width; at++) {
      const byte = data[at];
      for (let bit = 0; bit < 8; bit++, x++) if (x < width) row[x] = ((byte >> (bit ^ flip)) & 1) * LIT;
    }
  };
  const readFromPage = (row: Uint8Array, y: number): void => {
    for (let x = 0, start = (y >> 3) * width; x < width; x++)
      row[x] = ((data[start + x] >> (y & 7)) & 1) * LIT;
  };
  return { width, height, channels: 1, read: order === "pages" ? readFromPage : readRow };
}

/** For bytes that do not say their order. The wrong one tears shapes apart and scatters their pixels. */
export function unpackInBestOrder(size: Size, data: ArrayLike<number>, likely: BitOrder): Rows {
  const [best] = BIT_ORDERS.filter((order) => packedLength(size, order) === data.length)
    .map((order) => {
      const rows = unpackBits(size, data, order);
      const bits = disorderOf(
        readWhole({ ...rows, height: Math.min(size.height, Math.ceil(JUDGED_PIXELS / size.width)) }),
      );
      return { rows, score: order === likely ? bits : bits * DOUBT.factor + DOUBT.bits };
    })
    .sort((a, b) => a.score - b.score);
  return best.rows;
}

/** How many bits it takes to tell the pixels, given the four neighbours that come before each. Dithering costs few. */
function disorderOf({ width, height, data }: Raster): number {
  const counts = new Array<number>(32).fill(0);
  for (let y = 1; y < height; y++) {
    for (let x = 1, i = y * width + 1; x < width - 1; x++, i++) {
      const above = (data[i - width - 1] & 4) | (data[i - width] & 8) | (data[i - width + 1] & 16);
      counts[above | (data[i - 1] & 2) | (data[i] & 1)]++;
    }
  }
  const bitsFor = (count: number, pattern: number): number =>
    count && count * Math.log2(1 + counts[pattern ^ 1] / count);
  return counts.map(bitsFor).reduce((sum, bits) => sum + bits);
}
