import type { Geometry, State } from "./state";

export const BRIGHTEST = 0x0f;
export const WHITE = 0xffff;

/** Exchanges the two outer colours of a pixel of 5, 6 and 5 bits. */
export const reverseColors = (pixel: number): number =>
  ((pixel & 0x1f) << 11) | (pixel & 0x07e0) | (pixel >> 11);

/** The display RAM, kept as one cell for each pixel: line after line, in segment order. */
export class Ram {
  /** Each holds a grey level in its low nibble, or a colour in 16 bits. */
  readonly cells: Uint8Array | Uint32Array;
  /** A flag that a cell has until the host has written it. It is the bit above the level or colour. */
  readonly unwritten: number;
  private readonly pixelsPerColumn: number;
  private seed = 1;
  /** The first half of a colour pixel. */
  private highByte = 0;

  constructor(private readonly geometry: Geometry) {
    const isColor = geometry.packing === "rgb565";
    this.cells = new (isColor ? Uint32Array : Uint8Array)(geometry.segments * geometry.lines);
    this.unwritten = (isColor ? WHITE : BRIGHTEST) + 1;
    this.pixelsPerColumn = geometry.packing === "nibbles" ? geometry.segments / geometry.columns : 1;
    this.spoil();
  }

  /** Fills it with noise, for when nobody can know what it holds. */
  spoil(): void {
    const { unwritten } = this;
    const isOneBit = this.geometry.packing.endsWith("pages");
    let seed = this.seed;
    for (let i = 0; i < this.cells.length; i++) {
      seed = (Math.imul(seed, 1103515245) + 12345) | 0;
      this.cells[i] = unwritten | (isOneBit ? (seed >>> 31) * BRIGHTEST : (seed >>> 16) % unwritten);
    }
    this.seed = seed;
  }

  /** The segment that stores a line's nth pixel, counted in the order in which the host sends them. */
  segmentOf(state: State, pixel: number): number {
    const size = this.pixelsPerColumn;
    const inColumn = pixel % size;
    const columnStart = pixel - inColumn;
    return (
      (state.segmentsReversed ? this.geometry.segments - size - columnStart : columnStart) +
      (state.firstNibbleLowest ? inColumn : size - 1 - inColumn)
    );
  }

  /** Stores bytes at the pointer and moves it on. Returns whether all of them fell inside RAM. */
  write(state: State, bytes: Uint8Array): boolean {
    const { columns, rows, packing } = this.geometry;
    const isGrey = packing === "nibbles";
    const isColor = packing === "rgb565";
    const bytesPerColumn = isGrey ? this.pixelsPerColumn / 2 : isColor ? 2 : 1;
    let allInside = true;
    for (let i = 0; i < bytes.length; i++) {
      if (state.column >= columns || state.row >= rows) allInside = false;
      else if (isGrey) this.storeNibbles(state, bytes[i]);
      else if (isColor) this.storeColor(state, bytes[i]);
      else this.storeBits(state, bytes[i]);
      if (++state.byteInColumn === bytesPerColumn) advance(state);
    }
    return allInside;
  }

  private storeColor(state: State, byte: number): void {
    if (state.byteInColumn === 0) {
      this.highByte = byte;
      return;
    }
    const pixel = (this.highByte << 8) | byte;
    const cell = state.row * this.geometry.segments + this.segmentOf(state, state.column);
    this.cells[cell] = state.colorsReversed ? reverseColors(pixel) : pixel;
  }

  private storeNibbles(state: State, byte: number): void {
    const pixel = state.column * this.pixelsPerColumn + 2 * state.byteInColumn;
    const cell = state.row * this.geometry.segments + this.segmentOf(state, pixel);
    this.cells[cell] = byte >> 4;
    this.cells[state.firstNibbleLowest ? cell + 1 : cell - 1] = byte & 0x0f;
  }

  private storeBits(state: State, byte: number): void {
    const { segments, lines, packing } = this.geometry;
    const top = state.row * 8;
    const isAcross = packing === "pages";
    const first = isAcross
      ? top * segments + this.segmentOf(state, state.column)
      : state.column * segments + this.segmentOf(state, top);
    const step = isAcross ? segments : state.segmentsReversed ? -1 : 1;
    const bits = Math.min(8, (isAcross ? lines : segments) - top);
    for (let bit = 0; bit < bits; bit++) this.cells[first + bit * step] = ((byte >> bit) & 1) * BRIGHTEST;
  }
}

function advance(state: State): void {
  state.byteInColumn = 0;
  if (state.addressing === "horizontal" || state.addressing === "page") {
    if (nextColumn(state) && state.addressing === "horizontal") nextRow(state);
  } else if (nextRow(state) && state.addressing === "vertical") {
    nextColumn(state);
  }
}

/** Returns whether the pointer wrapped. */
function nextColumn(state: State): boolean {
  const wraps = state.column >= state.lastColumn;
  state.column = wraps ? state.firstColumn : state.column + 1;
  return wraps;
}

function nextRow(state: State): boolean {
  const wraps = state.row >= state.lastRow;
  state.row = wraps ? state.firstRow : state.row + 1;
  return wraps;
}
