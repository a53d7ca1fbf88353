// Where each pixel of the screen lies in the chip's RAM. All turning and mirroring is done here and not by the chip's
// remap commands, which need other offsets on each glass and so could not be checked without the hardware.
import type { RamWindow } from "../controllers/addressing";
import type { Box } from "../graphics/box";
import type { DeviceSettings } from "./settings";

export interface Shift {
  readonly x: number;
  readonly y: number;
}

/** Marks RAM that no glass shows. A pixel's index is a row's entry plus a column's, and with this it stays negative. */
const NO_GLASS = -(2 ** 24);

/** One axis of RAM. For each place on it: the screen coordinate that it shows, or a negative number. */
interface Axis {
  readonly shows: "x" | "y";
  readonly coordinates: Int32Array;
  readonly cellSize: number;
}

export class Mapping {
  /** For each RAM column and row, its share of the index of the screen's pixel that it holds. */
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  private readonly columnAxis: Axis;
  private readonly rowAxis: Axis;

  constructor({ panel, orientation, screen }: DeviceSettings, shift: Shift = { x: 0, y: 0 }) {
    const { ram, packing } = panel.controller;
    const { width, height } = panel.module;
    const { rotation, mirror, swapPairs } = orientation;
    const isSideways = rotation % 180 !== 0;
    const runsBackwards = { across: (rotation === 90 || rotation === 180) !== mirror, down: rotation >= 180 };
    const toScreen = (onGlass: number, size: number, backwards: boolean, shows: "x" | "y"): number =>
      onGlass < 0 || onGlass >= size ? -1 : (backwards ? size - 1 - onGlass : onGlass) - shift[shows];

    const across = isSideways ? "y" : "x";
    const flipInCell = (packing.isCellReversed ? packing.cellWidth - 1 : 0) ^ Number(swapPairs);
    const columns = Int32Array.from({ length: ram.width }, (_, column) => {
      const segment = (column ^ flipInCell) - panel.columnOffset;
      return toScreen(Math.floor(segment / panel.segmentsPerPixel), width, runsBackwards.across, across);
    });
    const down = isSideways ? "x" : "y";
    const wholePages = Math.ceil(ram.height / packing.cellHeight) * packing.cellHeight;
    const rows = Int32Array.from({ length: wholePages }, (_, row) => {
      const line = row < ram.height ? (row - panel.rowOffset + ram.height) % ram.height : -1;
      return toScreen(line, height, runsBackwards.down, down);
    });

    this.columnAxis = { shows: across, coordinates: columns, cellSize: packing.cellWidth };
    this.rowAxis = { shows: down, coordinates: rows, cellSize: packing.cellHeight };
    const toIndexes = ({ shows, coordinates }: Axis): Int32Array =>
      coordinates.map((coordinate) =>
        coordinate < 0 ? NO_GLASS : coordinate * (shows === "y" ? screen.width : 1),
      );
    this.columns = toIndexes(this.columnAxis);
    this.rows = toIndexes(this.rowAxis);
  }

  /** The cells that hold a box of the screen. For a box that is shifted off the glass, the ranges are empty. */
  windowOf(box: Box): RamWindow {
    const [firstColumn, lastColumn] = cellsOf(this.columnAxis, box);
    const [firstRow, lastRow] = cellsOf(this.rowAxis, box);
    return { firstColumn, lastColumn, firstRow, lastRow };
  }
}

function cellsOf({ shows, coordinates, cellSize }: Axis, box: Box): [first: number, last: number] {
  const start = box[shows];
  const end = start + (shows === "x" ? box.width : box.height);
  let first = 0;
  let last = coordinates.length - 1;
  while (first <= last && (coordinates[first] < start || coordinates[first] >= end)) first++;
  while (last >= first && (coordinates[last] < start || coordinates[last] >= end)) last--;
  return first > last ? [0, -1] : [Math.floor(first / cellSize), Math.floor(last / cellSize)];
}
