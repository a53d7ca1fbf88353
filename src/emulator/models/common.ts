// Commands that work alike on several chips, whatever their opcode there.
import { between, isSet, oneOf, opcodes, register, sets } from "../command";
import type { Check, Command, Commands } from "../command";
import type { PinLayout } from "../state";

export const INTERLEAVED: PinLayout = { interleaved: true, sidesSwapped: false };

export const sleepAndWake = (): Commands => ({ 0xae: sets({ on: false }), 0xaf: sets({ on: true }) });

export const contrast = (lowest = 0, highest = 0xff): Command =>
  register((value) => ({ contrast: value & highest }), between(lowest, highest));

export const lock = (): Command => register((value) => ({ locked: isSet(value, 2) }), oneOf(0x12, 0x16));

/** Bit 0 turns the chip's own converter for the panel supply on. */
export const converter = (isLegal: Check): Command =>
  register((value) => ({ pump: isSet(value, 0) ? value : undefined }), isLegal);

export const multiplex = (fewest: number, lines: number): Command =>
  register((value) => ({ multiplex: (value % lines) + 1 }), between(fewest - 1, lines - 1));

export const offset = (lines: number): Command =>
  register((value) => ({ offset: value % lines }), between(0, lines - 1));

export const startLine = (lines: number): Command =>
  register((value) => ({ startLine: value % lines }), between(0, lines - 1));

/** A4 to A7 choose one of four modes, so each undoes the others. Chips differ on which of A4 and A6 is dark. */
export const modes = (normal: number, dark: number): Commands => ({
  [normal]: sets({ override: "none", inverted: false }),
  [dark]: sets({ override: "dark", inverted: false }),
  0xa5: sets({ override: "lit", inverted: false }),
  0xa7: sets({ override: "none", inverted: true }),
});

/** Sets one axis of the window and moves the pointer to its start. */
export function addressRange(axis: "columns" | "rows", size: number): Command {
  return {
    argumentCount: 2,
    isLegal: ([first, last]) => first <= last && last < size,
    fault: "a window outside RAM",
    run({ state }, args) {
      const [first, last] = args.map((address) => address % size);
      if (axis === "columns") state.firstColumn = state.column = first;
      else state.firstRow = state.row = first;
      state[axis === "columns" ? "lastColumn" : "lastRow"] = last;
      state.byteInColumn = 0;
    },
  };
}

/** The model moves no pixels, so after a command that does, RAM has to be written again. */
export const movesPixels = (argumentCount: number): Command => ({
  argumentCount,
  run: ({ ram }) => ram.spoil(),
});

/** Scrolling starts with the opcode after the one that stops it. */
export const scrollSwitch = (stop = 0x2e): Commands => ({
  [stop]: {
    argumentCount: 0,
    run({ state, ram }) {
      if (state.scrolling) ram.spoil();
      state.scrolling = false;
    },
  },
  [stop + 1]: sets({ scrolling: true }),
});

/** What the mono chips and the SH1122 have in common. */
export const monoBasics = (lines: number, highColumnOpcodes: number): Commands => ({
  ...opcodes(0x00, 16, (low, { column }) => ({ column: (column & 0xf0) | low })),
  ...opcodes(0x10, highColumnOpcodes, (high, { column }) => ({ column: (high << 4) | (column & 0x0f) })),
  ...sleepAndWake(),
  0x81: contrast(),
  0xa0: sets({ segmentsReversed: false }),
  0xa1: sets({ segmentsReversed: true }),
  0xa4: sets({ override: "none" }),
  0xa5: sets({ override: "lit" }),
  0xa6: sets({ inverted: false }),
  0xa7: sets({ inverted: true }),
  0xc0: sets({ scanReversed: false }),
  0xc8: sets({ scanReversed: true }),
  0xd3: offset(lines),
  0xe3: sets({}),
});

export const startLineOpcodes = (lines: number): Commands =>
  opcodes(0x40, lines, (line) => ({ startLine: line }));

export const pageOpcodes = (pages: number): Commands => opcodes(0xb0, pages, (row) => ({ row }));

/** Reads the argument of command DA. */
export const pinLayout = (value: number): PinLayout => ({
  interleaved: isSet(value, 4),
  sidesSwapped: isSet(value, 5),
});

/** Read-modify-write and its end. They change only how reads move the pointer. */
export const readModifyWrite = (): Commands => ({ 0xe0: sets({}), 0xee: sets({}) });
