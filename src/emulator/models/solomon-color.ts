// Solomon's colour chips: SSD1331 and SSD1351. Of their colour depths, only two bytes a pixel are modelled.
import type { ChipModel } from "../chip-model";
import { between, isSet, nibblesAtLeast, oneOf, onlyBits, register, sets, setting } from "../command";
import type { Check, Command, Commands } from "../command";
import type { Geometry } from "../state";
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

function chip(width: number, height: number, own: Commands): Geometry & { commands: Commands } {
  return {
    segments: width,
    lines: height,
    columns: width,
    rows: height,
    packing: "rgb565",
    commands: {
      ...sleepAndWake(),
      0x15: addressRange("columns", width),
      0x75: addressRange("rows", height),
      0xb9: sets({}),
      0xe3: sets({}),
      ...own,
    },
  };
}

/** `depths` are the values of bits 7 and 6 that mean two bytes a pixel. */
const remap = (...depths: number[]): Command => ({
  ...register(
    (bits) => ({
      addressing: isSet(bits, 0) ? "vertical" : "horizontal",
      segmentsReversed: isSet(bits, 1),
      colorsReversed: isSet(bits, 2),
      scanReversed: isSet(bits, 4),
      commonPins: { interleaved: isSet(bits, 5), sidesSwapped: isSet(bits, 3) },
    }),
    ([bits]) => depths.includes(bits >> 6),
  ),
  fault: "a colour depth other than RGB565",
});

/** Each pulse width has to be at least two above the one before. */
function gammaTable(least: number, most: number): Check {
  return (widths) =>
    widths.every((width, i) => width >= (i === 0 ? least : widths[i - 1] + 2) && width <= most);
}

export const ssd1331 = (): ChipModel => ({
  ...chip(96, 64, {
    ...modes(0xa4, 0xa6),
    ...scrollSwitch(0x2e),
    // Drawing by the chip: line, rectangle, copy, dim, clear, options, scroll.
    0x21: movesPixels(7),
    0x22: movesPixels(10),
    0x23: movesPixels(6),
    0x24: movesPixels(4),
    0x25: movesPixels(4),
    0x26: setting(1, onlyBits(0x11)),
    0x27: setting(5),
    0x81: contrast(),
    0x82: setting(1),
    0x83: setting(1),
    0x87: setting(1, onlyBits(0x0f)),
    0x8a: setting(1),
    0x8b: setting(1),
    0x8c: setting(1),
    0xa0: remap(1),
    0xa1: startLine(64),
    0xa2: offset(64),
    0xa8: multiplex(16, 64),
    0xab: setting(5),
    0xac: sets({ on: true }),
    0xad: converter(oneOf(0x8e)),
    0xb0: setting(1, oneOf(0x0b, 0x1a)),
    0xb1: setting(1, nibblesAtLeast(1, 1)),
    0xb3: setting(1),
    0xb8: setting(32, gammaTable(1, 125)),
    0xbb: setting(1, onlyBits(0x3e)),
    0xbc: sets({}),
    0xbd: sets({}),
    0xbe: setting(1, onlyBits(0x3e)),
    0xfd: lock(),
  }),
  // Until AD 8E it does not take its panel supply from outside, and modules have no other.
  afterReset: { contrast: 0x80, pump: 0x8f },
});

const guarded = (command: Command): Command => ({ ...command, isGuarded: true });

export const ssd1351 = (): ChipModel => ({
  ...chip(128, 128, {
    ...modes(0xa6, 0xa4),
    ...scrollSwitch(0x9e),
    0x5c: sets({ byteInColumn: 0 }),
    0x5d: sets({}),
    0x96: setting(5),
    0xa0: remap(0, 1),
    // It ignores bit 7.
    0xa1: register((value) => ({ startLine: value & 0x7f })),
    0xa2: guarded(offset(128)),
    0xab: { ...setting(1, oneOf(0x01)), fault: "the regulator off, or a bus of more than 8 bits" },
    0xad: sets({}),
    0xb0: sets({}),
    0xb1: guarded(setting(1, nibblesAtLeast(2, 3))),
    0xb2: setting(3, ([first, ...rest]) => [0x00, 0xa4].includes(first) && rest.every((byte) => byte === 0)),
    0xb3: guarded(setting(1, ([clock]) => (clock & 0x0f) <= 0x0a)),
    0xb4: setting(3, ([first, second, third]) => first === 0xa0 && second === 0xb5 && third === 0x55),
    0xb5: setting(1, onlyBits(0x0f)),
    0xb6: setting(1, between(1, 0x0f)),
    0xb8: setting(63, gammaTable(0, 180)),
    0xbb: guarded(setting(1, between(0, 0x1f))),
    0xbe: guarded(setting(1, between(0, 7))),
    0xc1: guarded({ ...contrast(), argumentCount: 3 }),
    0xc7: setting(1, onlyBits(0x0f)),
    0xca: multiplex(16, 128),
    0xd1: sets({}),
    0xfd: register(
      (value) => (value >= 0xb0 ? { guarding: value === 0xb0 } : { locked: isSet(value, 2) }),
      oneOf(0x12, 0x16, 0xb0, 0xb1),
    ),
  }),
  afterReset: { contrast: 0x8a, offset: 0x60, commonPins: INTERLEAVED, guarding: true },
  writeRamOpcode: 0x5c,
});
