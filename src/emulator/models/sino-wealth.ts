// SH1106, SH1107 and SH1122. They have no window, and their converter is enabled after a reset.
import type { ChipModel } from "../chip-model";
import { between, isSet, nibblesAtLeast, oneOf, opcodes, register, sets, setting } from "../command";
import type { Commands } from "../command";
import {
  converter,
  INTERLEAVED,
  monoBasics,
  multiplex,
  pageOpcodes,
  pinLayout,
  readModifyWrite,
  startLine,
  startLineOpcodes,
} from "./common";

const basics = (lines: number, highColumnOpcodes: number): Commands => ({
  ...monoBasics(lines, highColumnOpcodes),
  ...readModifyWrite(),
  ...opcodes(0xc0, 16, (bits) => ({ scanReversed: isSet(bits, 3) })),
  0xa8: multiplex(1, lines),
  0xd5: setting(1),
  0xd9: setting(1, nibblesAtLeast(1, 1)),
  0xdb: setting(1),
});

export const sh1106 = (): ChipModel => ({
  segments: 132,
  lines: 64,
  columns: 132,
  rows: 8,
  packing: "pages",
  hasPump: true,
  // Its pointer does not wrap at the end of a page: further bytes are lost.
  afterReset: { addressing: "page", lastColumn: 0xff, contrast: 0x80, pump: 0x8b, commonPins: INTERLEAVED },
  commands: {
    ...basics(64, 16),
    ...startLineOpcodes(64),
    ...pageOpcodes(8),
    // The pump's voltage.
    ...opcodes(0x30, 4, () => ({})),
    0xad: { ...converter(oneOf(0x8a, 0x8b)), needsDisplayOff: true },
    0xda: register((value) => ({ commonPins: pinLayout(value & 0x10) }), oneOf(0x02, 0x12)),
  },
});

/** A column address is a line here, so multiplex, offset, start line and C8 act on the picture's x axis. */
export const sh1107 = (): ChipModel => ({
  segments: 128,
  lines: 128,
  columns: 128,
  rows: 16,
  packing: "transposed pages",
  hasPump: true,
  afterReset: { addressing: "page", contrast: 0x80, pump: 0x81 },
  commands: {
    ...basics(128, 8),
    ...pageOpcodes(16),
    0x20: sets({ addressing: "page" }),
    0x21: sets({ addressing: "column" }),
    0xad: { ...converter(between(0x80, 0x8f)), needsDisplayOff: true },
    0xdc: startLine(128),
  },
});

export const sh1122 = (): ChipModel => ({
  segments: 256,
  lines: 64,
  columns: 128,
  rows: 64,
  packing: "nibbles",
  hasPump: true,
  // Drivers that turn this glass send start line 32 along with C8.
  reversedScanStart: (multiplex) => multiplex - 1 + 32,
  afterReset: { contrast: 0x80, pump: 0x81, firstNibbleLowest: true },
  commands: {
    ...basics(64, 8),
    ...startLineOpcodes(64),
    // The discharge voltage.
    ...opcodes(0x30, 16, () => ({})),
    0xa0: sets({ segmentsReversed: false, firstNibbleLowest: true }),
    0xa1: sets({ segmentsReversed: true, firstNibbleLowest: false }),
    0xad: converter(between(0x80, 0x8f)),
    0xb0: register((row) => ({ row: row & 0x3f }), between(0, 0x3f)),
    0xdc: setting(1),
  },
});
