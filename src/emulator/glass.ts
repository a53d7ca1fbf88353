import type { ChipModel, Target } from "./command";
import { BRIGHTEST, UNWRITTEN } from "./ram";
import { linesOnPins, NOT_DRIVEN, segmentsOnPins } from "./scan";
import type { State } from "./state";

export interface GlassShape {
  readonly width: number;
  readonly height: number;
  /** Where the top left pixel is in RAM, in pixels. */
  readonly columnOffset: number;
  readonly rowOffset: number;
  /** Some glass ties two neighbouring segments to each pixel. */
  readonly segmentsPerPixel?: 1 | 2;
}

/** Which RAM cell each pixel shows: `across[x] + down[y]`. The sum is negative for a pixel that is not driven. */
interface CellMap {
  readonly across: Int32Array;
  readonly down: Int32Array;
}

const FAR_OUTSIDE_RAM = -(1 << 20);

/** A panel bonded to a chip: which pin each of its rows and columns is wired to. */
export class Glass {
  private readonly segmentPins: readonly number[];
  private readonly commonPins: readonly number[];
  private readonly layout: string;
  private readonly isTransposed: boolean;

  /** Wires the glass so that it shows RAM upright while a chip has the registers of `upright`. */
  constructor(
    private readonly model: ChipModel,
    private readonly shape: GlassShape,
    upright: Target,
  ) {
    const { state, ram } = upright;
    const columns = range(shape.columnOffset, shape.width * (shape.segmentsPerPixel ?? 1));
    const rows = range(shape.rowOffset, shape.height);
    const segments = segmentsOnPins(model, state);
    const lines = linesOnPins(model, state);
    this.isTransposed = model.packing === "transposed pages";
    this.segmentPins = (this.isTransposed ? rows : columns).map((pixel) =>
      segments.indexOf(ram.segmentOf(state, pixel)),
    );
    this.commonPins = (this.isTransposed ? columns : rows).map((line) => lines.indexOf(line));
    this.layout = layoutOf(state);
  }

  picture({ state, ram: { cells } }: Target): Uint8Array {
    const { width, height, segmentsPerPixel = 1 } = this.shape;
    const { across, down } = this.cellMap(state);
    const shades = Uint8Array.from({ length: 2 * UNWRITTEN }, (_, cell) => shadeOf(cell & BRIGHTEST, state));
    const pixels = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const left = down[y] + across[x * segmentsPerPixel];
        const right = down[y] + across[(x + 1) * segmentsPerPixel - 1];
        if (left >= 0 && right >= 0)
          pixels[y * width + x] = (shades[cells[left]] + shades[cells[right]]) >> 1;
      }
    }
    return pixels;
  }

  showsUnwrittenRam({ state, ram: { cells } }: Target): boolean {
    const { across, down } = this.cellMap(state);
    return down.some((y) => across.some((x) => x + y >= 0 && cells[x + y] >= UNWRITTEN));
  }

  hasWrongPinLayout(state: State): boolean {
    return layoutOf(state) !== this.layout;
  }

  hasWrongMultiplex(state: State): boolean {
    if (state.dualCommons && state.multiplex > this.model.lines / 2) return true;
    // Lines that a partial display hides are dark on purpose.
    const lines = linesOnPins(this.model, { ...state, firstShownLine: 0, lastShownLine: this.model.lines });
    return this.commonPins.some((pin) => pin < 0 || lines[pin] === NOT_DRIVEN);
  }

  private cellMap(state: State): CellMap {
    const segments = cellOffsets(this.segmentPins, segmentsOnPins(this.model, state), 1);
    const lines = cellOffsets(this.commonPins, linesOnPins(this.model, state), this.model.segments);
    return this.isTransposed ? { across: lines, down: segments } : { across: segments, down: lines };
  }
}

const range = (first: number, length: number): number[] => Array.from({ length }, (_, i) => first + i);

function cellOffsets(pins: readonly number[], signals: readonly number[], stride: number): Int32Array {
  return Int32Array.from(pins, (pin) =>
    pin < 0 || signals[pin] === NOT_DRIVEN ? FAR_OUTSIDE_RAM : signals[pin] * stride,
  );
}

function shadeOf(level: number, { override, inverted }: State): number {
  if (override !== "none") return override === "lit" ? 255 : 0;
  return (inverted ? BRIGHTEST - level : level) * 17;
}

/**
 * The pin layout as a key to compare. It leaves out a swap of the sides of interleaved segments, since that only
 * exchanges neighbouring pixels, which the packing can undo.
 */
function layoutOf({ commonPins, segmentPins, dualCommons }: State): string {
  const halvesSwapped = segmentPins.sidesSwapped && !segmentPins.interleaved;
  return [
    commonPins.interleaved,
    commonPins.sidesSwapped,
    segmentPins.interleaved,
    halvesSwapped,
    dualCommons,
  ].join();
}
