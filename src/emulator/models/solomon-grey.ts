// Solomon's chips with 16 greys: SSD1322, SSD1325, SSD1327, SSD1362 and SSD1363.
import type { ChipModel } from "../chip-model";
import {
  between,
  isSet,
  nibblesAtLeast,
  oneOf,
  onlyBits,
  opcodes,
  register,
  sets,
  setting,
} from "../command";
import type { Arguments, Commands } from "../command";
import type { Geometry, State } from "../state";
import {
  addressRange,
  contrast,
  converter,
  INTERLEAVED,
  lock,
  modes,
  movesPixels,
  multiplex,
  offset,
  scrollSwitch,
  sleepAndWake,
  startLine,
} from "./common";

function chip(
  segments: number,
  columns: number,
  lines: number,
  own: Commands,
): Geometry & { commands: Commands } {
  return {
    segments,
    lines,
    columns,
    rows: lines,
    packing: "nibbles",
    commands: {
      ...sleepAndWake(),
      ...modes(0xa4, 0xa6),
      0x15: addressRange("columns", columns),
      0x75: addressRange("rows", lines),
      0xa1: startLine(lines),
      0xa2: offset(lines),
      ...own,
    },
  };
}

const isRising = (widths: Arguments): boolean => widths.every((width, i) => i === 0 || width > widths[i - 1]);

/** The bits of A0 that SSD1325, SSD1327 and SSD1362 share. */
const remap = (bits: number): Partial<State> => ({
  segmentsReversed: isSet(bits, 0),
  firstNibbleLowest: isSet(bits, 1),
  addressing: isSet(bits, 2) ? "vertical" : "horizontal",
  scanReversed: isSet(bits, 4),
});

const remapWithRowSplit = (bits: number): Partial<State> => ({
  ...remap(bits),
  commonPins: { interleaved: isSet(bits, 6), sidesSwapped: false },
});

const remapWithColumnSplit = (bits: number): Partial<State> => ({
  ...remap(bits),
  segmentPins: { interleaved: isSet(bits, 6), sidesSwapped: isSet(bits, 7) },
});

function remapSsd1322(state: State, [bits, commons]: Arguments): void {
  state.addressing = isSet(bits, 0) ? "vertical" : "horizontal";
  state.segmentsReversed = isSet(bits, 1);
  // Bit 1 mirrors pixel by pixel, which turns the order inside a column address as well.
  state.firstNibbleLowest = isSet(bits, 2) !== isSet(bits, 1);
  state.scanReversed = isSet(bits, 4);
  state.commonPins = { interleaved: isSet(bits, 5), sidesSwapped: false };
  state.dualCommons = isSet(commons, 4);
}

export const ssd1322 = (): ChipModel => ({
  ...chip(480, 120, 128, {
    ...modes(0xa6, 0xa4),
    0x00: sets({}),
    0x5c: sets({ byteInColumn: 0 }),
    0x5d: sets({}),
    0xa0: {
      argumentCount: 2,
      isLegal: ([bits, commons]) =>
        (bits & ~0x37) === 0 && (commons === 0x01 || (commons === 0x11 && !isSet(bits, 5))),
      run: ({ state }, args) => remapSsd1322(state, args),
    },
    0xa8: {
      argumentCount: 2,
      isLegal: ([first, last]) => first <= last && last < 128,
      run: ({ state }, [firstShownLine, lastShownLine]) =>
        Object.assign(state, { firstShownLine, lastShownLine }),
    },
    0xa9: sets({ firstShownLine: 0, lastShownLine: 127 }),
    0xab: setting(1, oneOf(0, 1)),
    0xb1: setting(1, nibblesAtLeast(2, 3)),
    0xb3: setting(1, ([clock]) => (clock & 0x0f) <= 0x0a),
    0xb4: setting(2, ([vsl, greys]) => [0xa0, 0xa2].includes(vsl) && [0xb5, 0xfd].includes(greys)),
    0xb5: setting(1, onlyBits(0x0f)),
    0xb6: setting(1, onlyBits(0x0f)),
    0xb8: setting(15, (widths) => isRising(widths) && widths[14] <= 180),
    0xb9: sets({}),
    0xbb: setting(1, between(0, 0x1f)),
    0xbe: setting(1, between(0, 7)),
    0xc1: contrast(),
    0xc7: setting(1, onlyBits(0x0f)),
    0xca: multiplex(16, 128),
    0xd1: setting(2, ([first, second]) => [0x82, 0xa2].includes(first) && second === 0x20),
    0xfd: lock(),
  }),
  afterReset: {},
  writeRamOpcode: 0x5c,
});

export const ssd1325 = (): ChipModel => ({
  ...chip(128, 64, 80, {
    ...scrollSwitch(),
    // The current range.
    ...opcodes(0x84, 3, () => ({})),
    // Drawing by the chip: options, rectangle, copy, scroll.
    0x23: setting(1),
    0x24: movesPixels(5),
    0x25: movesPixels(6),
    0x26: setting(3),
    0x81: contrast(0, 0x7f),
    0xa0: register(remapWithRowSplit, onlyBits(0x57)),
    0xa8: multiplex(16, 80),
    0xad: converter(oneOf(0x02)),
    0xb0: setting(1),
    0xb1: setting(1, nibblesAtLeast(1, 1)),
    0xb2: setting(1),
    0xb3: setting(1),
    0xb4: setting(1, between(0, 7)),
    0xb8: setting(8),
    0xbc: setting(1),
    0xbe: setting(1, onlyBits(0x3f)),
    0xbf: setting(1, onlyBits(0x0f)),
    0xe3: sets({}),
  }),
  // Until AD 02 it does not take its panel supply from outside, and modules have no other.
  afterReset: { contrast: 0x40, pump: 0x03 },
  reversedScanStart: () => 79,
});

export const ssd1327 = (): ChipModel => ({
  ...chip(128, 64, 128, {
    ...scrollSwitch(),
    0x26: setting(7),
    0x27: setting(7),
    0x81: contrast(),
    0xa0: register(remapWithRowSplit, onlyBits(0x57)),
    0xa8: multiplex(16, 128),
    0xab: setting(1, oneOf(0, 1)),
    0xb1: setting(1, nibblesAtLeast(1, 1)),
    // B2 and BB are its no-ops.
    0xb2: sets({}),
    0xb3: setting(1),
    0xb5: setting(1, onlyBits(0x03)),
    0xb6: setting(1, onlyBits(0x0f)),
    0xb8: setting(15),
    0xb9: sets({}),
    0xbb: sets({}),
    0xbc: setting(1, onlyBits(0x0f)),
    0xbe: setting(1, onlyBits(0x0f)),
    0xd5: setting(1, onlyBits(0x63)),
    0xfd: lock(),
  }),
  afterReset: {},
});

export const ssd1362 = (): ChipModel => ({
  ...chip(256, 128, 64, {
    0x23: setting(1, onlyBits(0x3f)),
    0x81: contrast(),
    0xa0: register(remapWithColumnSplit, onlyBits(0xd7)),
    0xa3: {
      argumentCount: 2,
      isLegal: ([fixed, moving]) => fixed + moving <= 64,
      run({ state }, [fixed, moving]) {
        state.fixedLines = fixed & 0x3f;
        state.movingLines = Math.min(moving, 64 - state.fixedLines);
      },
    },
    0xa8: multiplex(4, 64),
    0xab: setting(1, oneOf(0, 1)),
    0xad: setting(1, oneOf(0x8e, 0x9e)),
    0xb1: setting(1, nibblesAtLeast(1, 1)),
    0xb3: setting(1),
    0xb5: setting(1, onlyBits(0x0f)),
    0xb6: setting(1, between(1, 0x0f)),
    0xb8: setting(15, (widths) => isRising(widths) && widths[14] > 140),
    0xb9: sets({}),
    0xbc: setting(1, between(0, 0x1f)),
    0xbd: setting(1, oneOf(0, 1)),
    0xbe: setting(1, between(0, 7)),
    0xfd: lock(),
  }),
  afterReset: { segmentPins: INTERLEAVED },
});

/** No datasheet of it is public. This is what public drivers send, and its registers after a reset are a guess. */
export const ssd1363 = (): ChipModel => ({
  ...chip(320, 80, 160, {
    ...modes(0xa6, 0xa4),
    0x5c: sets({ byteInColumn: 0 }),
    0xa0: {
      argumentCount: 2,
      isLegal: ([bits, commons]) => (bits & ~0x33) === 0 && (commons & ~0x10) === 0,
      run: ({ state }, args) => remapSsd1322(state, args),
    },
    0xa9: sets({}),
    0xad: setting(1, oneOf(0x80, 0x90)),
    0xb1: setting(1),
    0xb3: setting(1),
    0xb4: setting(2),
    0xb6: setting(1, between(0xc0, 0xcf)),
    0xb8: setting(15, isRising),
    0xb9: sets({}),
    0xba: setting(1),
    0xbb: setting(1),
    0xbe: setting(1),
    0xc1: contrast(),
    0xca: multiplex(4, 160),
    0xfd: lock(),
  }),
  afterReset: {},
  writeRamOpcode: 0x5c,
  backwardsGroup: 4,
});
