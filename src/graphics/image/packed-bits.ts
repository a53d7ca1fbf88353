// The orders in which pictures of one bit a pixel are packed into bytes.
import type { Size } from "../box";
import { fromBits, type Raster } from "./raster";

export const BIT_ORDERS = ["rows", "rows-lsb", "pages"] as const;
export type BitOrder = (typeof BIT_ORDERS)[number];

/** Another order than the likely one has to save a tenth of the disorder and these bits, or it may be chance. */
const DOUBT = { factor: 1.1, bits: 24 };

export function packedLength({ width, height }: Size, order: BitOrder): number {
  return order === "pages" ? width * Math.ceil(height / 8) : Math.ceil(width / 8) * height;
}

export function unpackBits(size: Size, data: ArrayLike<number>, order: BitOrder): Raster {
  const stride = Math.ceil(size.width / 8);
  switch (order) {
    case "rows":
      return fromBits(size, (x, y) => data[y * stride + (x >> 3)] & (0x80 >> (x & 7)));
    case "rows-lsb":
      return fromBits(size, (x, y) => data[y * stride + (x >> 3)] & (1 << (x & 7)));
    case "pages":
      return fromBits(size, (x, y) => data[(y >> 3) * size.width + x] & (1 << (y & 7)));
  }
}

/** For bytes that do not say their order. The wrong one tears shapes apart and scatters their pixels. */
export function unpackInBestOrder(size: Size, data: ArrayLike<number>, likely: BitOrder): Raster {
  const [best] = BIT_ORDERS.filter((order) => packedLength(size, order) === data.length)
    .map((order) => {
      const raster = unpackBits(size, data, order);
      const bits = disorderOf(raster);
      return { raster, score: order === likely ? bits : bits * DOUBT.factor + DOUBT.bits };
    })
    .sort((a, b) => a.score - b.score);
  return best.raster;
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
