// Solomon's grey chips with two pixels to a column address: SSD1325, SSD1327 and SSD1362.
import { windowAddressing } from "./addressing";
import { bytesOf, type Command, type CommandTable, type Setup } from "./command";
import { GREY_COMMANDS, LATER_GREY_COMMANDS, UNLOCKED } from "./common";
import { type Controller, WIRED_BUSES } from "./controller";
import { nibbles } from "./packing";

const COMMANDS = {
  contrast: { opcode: 0x81, args: 1, meaning: "contrast" },
  remap: { opcode: 0xa0, args: 1, meaning: "orientation and pin layout" },
  multiplex: { opcode: 0xa8, args: 1, meaning: "multiplex ratio" },
  prechargeVoltage: { opcode: 0xbc, args: 1, meaning: "pre-charge voltage" },
} satisfies CommandTable;

const SSD132X_COMMANDS = {
  ...COMMANDS,
  scrolling: { opcode: 0x2e, variants: 2, meaning: "stop or start scrolling", managed: true },
  currentRange: { opcode: 0x84, variants: 3, meaning: "current range" },
} satisfies CommandTable;

const REVERSE_BYTES = 0x01;
const SWAP_NIBBLES = 0x02;
const ROW_FIRST = 0x04;
const SWAP_SIDES = 0x80;

const displayMode = (inverted: boolean): Command => [inverted ? 0xa7 : 0xa4];

const FAMILY = {
  packing: nibbles(1),
  addressing: windowAddressing(GREY_COMMANDS.columnRange, GREY_COMMANDS.rowRange),
  buses: WIRED_BUSES,
  timing: { resetPulse: 10, ready: 50, supply: 100, light: 200 },
  argumentsAreData: false,
  contrastRange: [0x00, 0xff],
  night: { prechargeVoltage: 0x00, vcomh: 0x00 },
  showRam: (inverted: boolean): Command[] => [displayMode(inverted)],
  filler: displayMode,
  /** The left pixel is the high nibble when exactly one of the two remap bits is set. */
  adapt(setup: Setup): Setup {
    const remap = bytesOf(setup.remap)[0] & ~(ROW_FIRST | SWAP_NIBBLES);
    return { ...setup, remap: remap & REVERSE_BYTES ? remap : remap | SWAP_NIBBLES };
  },
} as const;

const BASELINE = { remap: 0x00, startLine: 0, displayOffset: 0 };

export const ssd1362 = {
  ...FAMILY,
  id: "ssd1362",
  ram: { width: 256, height: 64 },
  maxSpiHz: 10_000_000,
  commands: {
    ...LATER_GREY_COMMANDS,
    ...COMMANDS,
    fade: { opcode: 0x23, args: 1, meaning: "fade and blink", managed: true },
    scrollArea: { opcode: 0xa3, args: 2, meaning: "vertical scroll area" },
    currentReference: { opcode: 0xad, args: 1, meaning: "current reference" },
    prechargeCapacitor: { opcode: 0xbd, args: 1, meaning: "capacitor on VP" },
  },
  baseline: {
    lock: UNLOCKED,
    fade: 0,
    ...BASELINE,
    remap: 0x40,
    regulator: 0x01,
    prechargeVoltage: 0x04,
    vcomh: 0x05,
  },
  /**
   * The pair order also depends on how the glass is wired, which the remap value does not tell. Of the values in
   * use, only 43 and 53 go with the left pixel in the low nibble.
   */
  adapt(setup: Setup): Setup {
    const remap = bytesOf(setup.remap)[0] & ~ROW_FIRST;
    const lowNibbleFirst =
      (remap & (SWAP_SIDES | SWAP_NIBBLES | REVERSE_BYTES)) === (SWAP_NIBBLES | REVERSE_BYTES);
    return { ...setup, remap: lowNibbleFirst ? remap & ~SWAP_NIBBLES : remap };
  },
} satisfies Controller;

export const ssd1327 = {
  ...FAMILY,
  id: "ssd1327",
  ram: { width: 128, height: 128 },
  maxSpiHz: 6_250_000,
  commands: {
    ...LATER_GREY_COMMANDS,
    ...SSD132X_COMMANDS,
    scrollRight: { opcode: 0x26, args: 7, meaning: "scroll set-up", managed: true },
    scrollLeft: { opcode: 0x27, args: 7, meaning: "scroll set-up", managed: true },
    currentRange: { ...SSD132X_COMMANDS.currentRange, meaning: "no operation", managed: true },
    noOperation: { opcode: 0xb2, variants: 2, step: 9, meaning: "no operation", managed: true },
    functionSelection: { opcode: 0xd5, args: 1, meaning: "second pre-charge and VSL source" },
  },
  baseline: {
    lock: UNLOCKED,
    scrolling: 0,
    ...BASELINE,
    regulator: 0x01,
    prechargeVoltage: 0x05,
    vcomh: 0x05,
  },
} satisfies Controller;

export const ssd1325 = {
  ...FAMILY,
  id: "ssd1325",
  ram: { width: 128, height: 80 },
  buses: ["spi", "8080", "6800"],
  maxSpiHz: 4_000_000,
  contrastRange: [0x00, 0x7f],
  endOfWrite: [0xe3],
  commands: {
    ...GREY_COMMANDS,
    ...SSD132X_COMMANDS,
    graphicsOptions: { opcode: 0x23, args: 1, meaning: "graphics acceleration", managed: true },
    masterConfiguration: { opcode: 0xad, args: 1, meaning: "master configuration" },
    compensation: { opcode: 0xb0, args: 1, meaning: "pre-charge compensation" },
    rowPeriod: { opcode: 0xb2, args: 1, meaning: "row period" },
    compensationLevel: { opcode: 0xb4, args: 1, meaning: "pre-charge compensation level" },
    greyTable: { opcode: 0xb8, args: 8, meaning: "pulse widths of the greys" },
    segmentLowVoltage: { opcode: 0xbf, args: 1, meaning: "VSL level" },
    noOperation: { opcode: 0xe3, meaning: "no operation", managed: true },
  },
  // 0x02 selects the outside supply, and the datasheet requires it.
  baseline: { scrolling: 0, ...BASELINE, masterConfiguration: 0x02, prechargeVoltage: 0x18, vcomh: 0x11 },
} satisfies Controller;
