// The decoders that are written here give a picture row by row, so that a large one is never in memory as a whole.
import type { Size } from "../box";
import { LIT } from "../color";
import { type ImageLayout, visiblePart } from "./layout";
import type { Raster } from "./raster";

/** A picture that is decoded as it is read: grey, RGB or RGBA, with a byte for each channel. */
export interface Rows extends Size {
  readonly channels: number;
  readonly isBottomUp?: boolean;
  /** Fills `row`, which starts as zeros. Every row must be asked for, in the order of the file: `n` counts from 0. */
  read(row: Uint8Array, n: number): void;
}

/** A large picture is reduced to this many pixels across each one that shows, which keeps its thin lines. */
const DETAIL = 4;

export function rowsOf({ width, height, channels, data }: Raster): Rows {
  const read = (row: Uint8Array, n: number): void =>
    row.set(data.subarray(n * row.length, (n + 1) * row.length));
  return { width, height, channels, read };
}

/** A picture of one bit a pixel. */
export function bitRows({ width, height }: Size, isLit: (x: number, y: number) => number): Rows {
  const read = (row: Uint8Array, y: number): void => {
    for (let x = 0; x < row.length; x++) if (isLit(x, y)) row[x] = LIT;
  };
  return { width, height, channels: 1, read };
}

export function readWhole(rows: Rows): Raster {
  const { width, height, channels } = rows;
  const stride = width * channels;
  const data = new Uint8Array(stride * height);
  const row = new Uint8Array(stride);
  for (let n = 0; n < height; n++) {
    rows.read(row.fill(0), n);
    data.set(row, (rows.isBottomUp ? height - 1 - n : n) * stride);
  }
  return { width, height, channels, data };
}

/** Keeps only the part that shows, and of each block of pixels only their mean. The layout says where that goes. */
export function readReduced(rows: Rows, layout: ImageLayout): { raster: Raster; layout: ImageLayout } {
  const { width, height, channels } = rows;
  const blocks = {
    width: Math.min(width, DETAIL * layout.placed.width),
    height: Math.min(height, DETAIL * layout.placed.height),
  };
  const { part, lands } = visiblePart(blocks, layout);
  const edges = new Uint32Array(part.width + 1).map((_, i) =>
    Math.round(((part.x + i) * width) / blocks.width),
  );
  const blockRowOf = (n: number): number =>
    Math.floor((((rows.isBottomUp ? height - 1 - n : n) + 0.5) * blocks.height) / height) - part.y;

  const stride = part.width * channels;
  const data = new Uint8Array(stride * part.height);
  const row = new Uint8Array(width * channels);
  const means = new BlockMeans(edges, channels);
  for (let n = 0; n < height; n++) {
    rows.read(row.fill(0), n);
    const y = blockRowOf(n);
    if (y < 0 || y >= part.height) continue;
    means.add(row);
    if (blockRowOf(n + 1) !== y) means.moveTo(data.subarray(y * stride, (y + 1) * stride));
  }
  return {
    raster: { width: part.width, height: part.height, channels, data },
    layout: { placed: lands, visible: layout.visible },
  };
}

/** The means of one row of blocks. A colour counts by its alpha, so that what is transparent tints nothing. */
class BlockMeans {
  private readonly sums: Float64Array;
  private rows = 0;

  constructor(
    private readonly edges: Uint32Array,
    private readonly channels: number,
  ) {
    this.sums = new Float64Array((edges.length - 1) * channels);
  }

  add(row: Uint8Array): void {
    const { edges, channels, sums } = this;
    for (let i = 0, block = 0; i < sums.length; block++) {
      const end = edges[block + 1] * channels;
      for (let channel = 0; channel < channels; channel++, i++) {
        const isWeighted = channels === 4 && channel < 3;
        let sum = 0;
        for (let at = edges[block] * channels; at < end; at += channels)
          sum += isWeighted ? row[at + channel] * row[at + 3] : row[at + channel];
        sums[i] += sum;
      }
    }
    this.rows++;
  }

  moveTo(target: Uint8Array): void {
    const { edges, channels, sums } = this;
    for (let i = 0, block = 0; i < sums.length; block++) {
      const pixels = this.rows * (edges[block + 1] - edges[block]);
      for (let channel = 0; channel < channels; channel++, i++) {
        const weight = channels === 4 && channel < 3 ? sums[4 * block + 3] : pixels;
        target[i] = weight && sums[i] / weight + 0.5;
      }
    }
    sums.fill(0);
    this.rows = 0;
  }
}
