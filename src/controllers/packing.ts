// How pixels become RAM bytes.
import type { RamWindow } from "./addressing";

/**
 * A picture as RAM sees it: the pixel of RAM's column x and row y is `pixels[columns[x] + rows[y]]`.
 * Rotation, mirroring and offsets are all in the two tables. Where there is no glass the sum is negative.
 */
export interface MappedPicture {
  readonly pixels: Uint8Array | Uint16Array;
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

/** A part of RAM. Byte b of RAM's row r is `bytes[origin + r * stride + b]`. */
export interface RamPart {
  readonly bytes: Uint8Array;
  readonly origin: number;
  readonly stride: number;
}

/** A cell is what one column address of one row address holds. */
export interface Packing {
  /** How many shades or colours a pixel can have. */
  readonly levels: 2 | 16 | 65_536;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly cellBytes: number;
  /** Set where the chip shows the pixels of a cell from right to left. */
  readonly isCellReversed?: true;
  pack(picture: MappedPicture, window: RamWindow, ram: RamPart): void;
}

/** A byte is a column of eight rows, bit 0 on top. */
export const PAGES: Packing = {
  levels: 2,
  cellWidth: 1,
  cellHeight: 8,
  cellBytes: 1,
  pack({ pixels, columns, rows }, { firstColumn, lastColumn, firstRow, lastRow }, { bytes, origin, stride }) {
    for (let page = firstRow; page <= lastRow; page++) {
      for (let x = firstColumn; x <= lastColumn; x++) {
        let byte = 0;
        for (let bit = 0; bit < 8; bit++) {
          const index = columns[x] + rows[page * 8 + bit];
          if (index >= 0) byte |= (pixels[index] >> 7) << bit;
        }
        bytes[origin + page * stride + x] = byte;
      }
    }
  },
};

/** A byte is two greys side by side, the left one in the high nibble. */
export function nibbles(cellBytes: number): Packing {
  return {
    levels: 16,
    cellWidth: 2 * cellBytes,
    cellHeight: 1,
    cellBytes,
    pack(
      { pixels, columns, rows },
      { firstColumn, lastColumn, firstRow, lastRow },
      { bytes, origin, stride },
    ) {
      const end = (lastColumn + 1) * cellBytes;
      for (let y = firstRow; y <= lastRow; y++) {
        const row = rows[y];
        const start = origin + y * stride;
        for (let byte = firstColumn * cellBytes; byte < end; byte++) {
          const left = row + columns[2 * byte];
          const right = row + columns[2 * byte + 1];
          bytes[start + byte] = (left < 0 ? 0 : pixels[left] & 0xf0) | (right < 0 ? 0 : pixels[right] >> 4);
        }
      }
    },
  };
}

/** Two bytes are a pixel, RRRRRGGG GGGBBBBB. */
export const RGB565_WORDS: Packing = {
  levels: 65_536,
  cellWidth: 1,
  cellHeight: 1,
  cellBytes: 2,
  pack({ pixels, columns, rows }, { firstColumn, lastColumn, firstRow, lastRow }, { bytes, origin, stride }) {
    for (let y = firstRow; y <= lastRow; y++) {
      const row = rows[y];
      for (let x = firstColumn, to = origin + y * stride + 2 * x; x <= lastColumn; x++, to += 2) {
        const index = row + columns[x];
        const pixel = index < 0 ? 0 : pixels[index];
        bytes[to] = pixel >> 8;
        bytes[to + 1] = pixel;
      }
    }
  },
};
