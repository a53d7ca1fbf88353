/** How a chip spreads its rows or columns over the pins on its two sides. */
export interface PinLayout {
  /** Even ones on one side and odd ones on the other, instead of a half on each. */
  readonly interleaved: boolean;
  readonly sidesSwapped: boolean;
}

/** The registers of a chip: all that RES# puts back. */
export interface State {
  on: boolean;
  locked: boolean;
  /** A second lock, for some settings only. */
  guarding: boolean;
  /** On a colour chip, that of the first colour. */
  contrast: number;
  inverted: boolean;
  /** What the glass shows in place of RAM. */
  override: "none" | "lit" | "dark";
  scrolling: boolean;
  /** The argument that enabled the charge pump or converter, while it is enabled. */
  pump: number | undefined;

  /** Where the pointer goes after a write. In "page" mode it keeps its row, in "column" mode its column. */
  addressing: "horizontal" | "vertical" | "page" | "column";
  /** The pointer and its window, in addresses: on a mono chip a row is a page of 8 pixels. */
  column: number;
  row: number;
  firstColumn: number;
  lastColumn: number;
  firstRow: number;
  lastRow: number;
  /** Counts the bytes of a column address that holds more than one. */
  byteInColumn: number;
  /** These three apply as a byte is stored, so they leave what is already in RAM alone. */
  segmentsReversed: boolean;
  firstNibbleLowest: boolean;
  colorsReversed: boolean;

  /** The number of lines that are scanned. */
  multiplex: number;
  startLine: number;
  offset: number;
  scanReversed: boolean;
  zoomed: boolean;
  /** The start line moves `movingLines` lines below `fixedLines` that stay. */
  fixedLines: number;
  movingLines: number;
  firstShownLine: number;
  lastShownLine: number;
  commonPins: PinLayout;
  segmentPins: PinLayout;
  /** Each line is driven by two pins. */
  dualCommons: boolean;
}

/** The size of a chip's RAM. */
export interface Geometry {
  /** In pixels: a line has a cell for each segment, and the chip drives one line at a time. */
  readonly segments: number;
  readonly lines: number;
  /** In addresses. */
  readonly columns: number;
  readonly rows: number;
  /** A byte is 8 pixels across the lines, 8 pixels along a line, two grey pixels along a line, or half a colour pixel. */
  readonly packing: "pages" | "transposed pages" | "nibbles" | "rgb565";
}

export function resetState({ lines, columns, rows }: Geometry, afterReset: Partial<State>): State {
  const sequential = { interleaved: false, sidesSwapped: false };
  return {
    on: false,
    locked: false,
    guarding: false,
    contrast: 0x7f,
    inverted: false,
    override: "none",
    scrolling: false,
    pump: undefined,
    addressing: "horizontal",
    column: 0,
    row: 0,
    firstColumn: 0,
    lastColumn: columns - 1,
    firstRow: 0,
    lastRow: rows - 1,
    byteInColumn: 0,
    segmentsReversed: false,
    firstNibbleLowest: false,
    colorsReversed: false,
    multiplex: lines,
    startLine: 0,
    offset: 0,
    scanReversed: false,
    zoomed: false,
    fixedLines: 0,
    movingLines: lines,
    firstShownLine: 0,
    lastShownLine: lines - 1,
    commonPins: sequential,
    segmentPins: sequential,
    dualCommons: false,
    ...afterReset,
  };
}
