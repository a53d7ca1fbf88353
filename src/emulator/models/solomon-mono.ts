// Solomon's one-bit chips: SSD1305, SSD1306, SSD1309, SSD1315 and SSD1316.
import type { ChipModel } from "../chip-model";
import { isSet, nibblesAtLeast, oneOf, onlyBits, register, sets, setting } from "../command";
import type { Check, Command, Commands } from "../command";
import type { State } from "../state";
import {
  addressRange,
  contrast,
  INTERLEAVED,
  lock,
  monoBasics,
  movesPixels,
  multiplex,
  pageOpcodes,
  pinLayout,
  readModifyWrite,
  scrollSwitch,
  startLineOpcodes,
} from "./common";

const ADDRESSING: readonly State["addressing"][] = ["horizontal", "vertical", "page", "page"];

function chip(columns: number, lines: number, own: Commands, highColumnOpcodes = 16): ChipModel {
  const rows = Math.ceil(lines / 8);
  return {
    segments: columns,
    lines,
    columns,
    rows,
    packing: "pages",
    hasPump: 0x8d in own,
    afterReset: { addressing: "page", commonPins: INTERLEAVED },
    commands: {
      ...monoBasics(lines, highColumnOpcodes),
      ...startLineOpcodes(lines),
      ...pageOpcodes(rows),
      ...scrollSwitch(),
      0x20: register((mode) => ({ addressing: ADDRESSING[mode & 3] }), oneOf(0, 1, 2)),
      0x21: addressRange("columns", columns),
      0x22: addressRange("rows", rows),
      0xa3: setting(2, ([fixed, moving]) => fixed + moving <= lines),
      0xa8: multiplex(16, lines),
      0xd5: setting(1),
      0xd9: setting(1, nibblesAtLeast(1, 1)),
      // Bit 1 is a constant 1 in the datasheets, but module vendors leave it out.
      0xda: register((value) => ({ commonPins: pinLayout(value) }), onlyBits(0x32)),
      ...own,
    },
  };
}

const scrollSetup = (sideways: number, diagonal: number): Commands => ({
  0x26: setting(sideways),
  0x27: setting(sideways),
  0x29: setting(diagonal),
  0x2a: setting(diagonal),
});

const columnShift = (argumentCount: number): Commands => ({
  0x2c: movesPixels(argumentCount),
  0x2d: movesPixels(argumentCount),
});

const fadeAndZoom = (): Commands => ({
  0x23: setting(1, onlyBits(0x3f)),
  0xd6: register((value) => ({ zoomed: isSet(value, 0) }), oneOf(0, 1)),
});

const pump = (...voltages: number[]): Command =>
  register((value) => ({ pump: isSet(value, 2) ? value : undefined }), oneOf(0x10, ...voltages));

/** 40 is in no datasheet, but most drivers send it. */
const isFineVcomh: Check = (args) => args[0] === 0x40 || onlyBits(0x3c)(args);

export function ssd1305(): ChipModel {
  const model = chip(132, 64, {
    ...scrollSetup(4, 5),
    ...readModifyWrite(),
    // Brightness, pulse widths and colours of the area-colour banks.
    0x82: setting(1),
    0x91: setting(4),
    0x92: setting(4),
    0x93: setting(4),
    // The settings of the dim mode, and waking into it.
    0xab: setting(3),
    0xac: sets({ on: true }),
    0xad: setting(1, oneOf(0x8e)),
    0xd8: setting(1, onlyBits(0x35)),
    0xdb: setting(1, isFineVcomh),
  });
  return { ...model, afterReset: { ...model.afterReset, contrast: 0x80 } };
}

/** With the commands that its later revisions added. */
export const ssd1306 = (): ChipModel =>
  chip(128, 64, {
    ...scrollSetup(6, 5),
    ...columnShift(6),
    ...fadeAndZoom(),
    0x8d: pump(0x14, 0x15, 0x94, 0x95),
    0xad: setting(1, onlyBits(0x30)),
    0xdb: setting(1, oneOf(0x00, 0x10, 0x20, 0x30, 0x40)),
  });

export const ssd1309 = (): ChipModel =>
  chip(128, 64, {
    ...scrollSetup(7, 7),
    ...columnShift(7),
    0xdb: setting(1, isFineVcomh),
    0xdc: setting(1, onlyBits(0x03)),
    0xfd: lock(),
  });

export const ssd1315 = (): ChipModel =>
  chip(128, 64, {
    ...scrollSetup(6, 7),
    ...columnShift(6),
    ...fadeAndZoom(),
    0x81: contrast(1),
    0x8d: pump(0x14, 0x94, 0x95),
    0xad: setting(1, onlyBits(0x30)),
    0xdb: setting(1, onlyBits(0x30)),
  });

/** Its DA arranges the columns, where its relatives' arranges the rows. */
export function ssd1316(): ChipModel {
  const own = {
    ...scrollSetup(7, 7),
    ...columnShift(7),
    ...fadeAndZoom(),
    0x81: contrast(1),
    0x8d: pump(0x14, 0x15),
    0xad: setting(1, onlyBits(0x12)),
    0xda: register((value) => ({ segmentPins: pinLayout(value) }), onlyBits(0x32)),
    0xdb: setting(1, oneOf(0x00, 0x20, 0x30)),
  };
  return { ...chip(128, 39, own, 8), afterReset: { addressing: "page", segmentPins: INTERLEAVED } };
}
