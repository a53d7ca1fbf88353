import type { ChipModel } from "./chip-model";
import type { Target } from "./command";
import { BRIGHTEST, reverseColors, WHITE } from "./ram";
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

/** Row by row: brightnesses from 0 to 255, or on colour glass 5 bits of red, 6 of green and 5 of blue. */
export type GlassPicture = Uint8Array | Uint16Array;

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
  private readonly isBlueFirst: boolean;

  /** Wires the glass so that it shows RAM upright while a chip has the registers of `upright`. */
  constructor(
    private readonly model: ChipModel,
    private readonly shape: GlassShape,
    upright: Target,
  ) {
    const { state, ram } = upright;
    const inOrderSent = (pixel: number): number => pixel ^ ((model.backwardsGroup ?? 1) - 1);
    const columns = range(shape.columnOffset, shape.width * (shape.segmentsPerPixel ?? 1)).map(inOrderSent);
    const rows = range(shape.rowOffset, shape.height);
    const segments = segmentsOnPins(model, state);
    const lines = linesOnPins(model, state);
    this.isTransposed = model.packing === "transposed pages";
    this.segmentPins = (this.isTransposed ? rows : columns).map((pixel) =>
      segments.indexOf(ram.segmentOf(state, pixel)),
    );
    this.commonPins = (this.isTransposed ? columns : rows).map((line) => lines.indexOf(line));
    this.layout = layoutOf(state);
    this.isBlueFirst = state.colorsReversed;
  }

  picture(chip: Target): GlassPicture {
    return this.model.packing === "rgb565" ? this.colors(chip) : this.greys(chip);
  }

  private colors({ state, ram: { cells } }: Target): Uint16Array {
    const { width, height } = this.shape;
    const { across, down } = this.cellMap(state);
    const pixels = new Uint16Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const cell = down[y] + across[x];
        if (cell < 0) continue;
        const color = colorOf(cells[cell] & WHITE, state);
        pixels[y * width + x] = this.isBlueFirst ? reverseColors(color) : color;
      }
    }
    return pixels;
  }

  private greys({ state, ram: { cells, unwritten } }: Target): Uint8Array {
    const { width, height, segmentsPerPixel = 1 } = this.shape;
    const { across, down } = this.cellMap(state);
    const shades = Uint8Array.from({ length: 2 * unwritten }, (_, cell) => shadeOf(cell & BRIGHTEST, state));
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

  showsUnwrittenRam({ state, ram: { cells, unwritten } }: Target): boolean {
    const { across, down } = this.cellMap(state);
    return down.some((y) => across.some((x) => x + y >= 0 && cells[x + y] >= unwritten));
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

function colorOf(stored: number, { override, inverted }: State): number {
  if (override !== "none") return override === "lit" ? WHITE : 0;
  return inverted ? WHITE - stored : stored;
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
