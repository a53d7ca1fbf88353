// Solomon's colour chips, SSD1331 and SSD1351. Both are driven in RGB565.
import { windowAddressing } from "./addressing";
import { bytesOf, type Command, type CommandTable, type Setup } from "./command";
import { displayModes, LOCK_COMMAND, SHADED_COMMANDS, UNLOCKED } from "./common";
import type { Controller } from "./controller";
import { RGB565_WORDS } from "./packing";

const COMMANDS = {
  ...SHADED_COMMANDS,
  remap: { opcode: 0xa0, args: 1, meaning: "orientation, colour order and depth" },
  linearGreys: { opcode: 0xb9, meaning: "linear gamma table" },
  prechargeVoltage: { opcode: 0xbb, args: 1, meaning: "pre-charge voltage" },
  noOperation: { opcode: 0xe3, meaning: "no operation", managed: true },
  lock: LOCK_COMMAND,
} satisfies CommandTable;

// Bits of the remap command.
const ROW_FIRST = 0x01;
const SWAP_COLORS = 0x04;
const DEPTH = 0xc0;
const DEPTH_RGB565 = 0x40;

function withRgb565(setup: Setup): Setup {
  return { ...setup, remap: (bytesOf(setup.remap)[0] & ~(DEPTH | ROW_FIRST)) | DEPTH_RGB565 };
}

const FAMILY = {
  packing: RGB565_WORDS,
  contrastRange: [0x00, 0xff],
  filler: (): Command => [COMMANDS.noOperation.opcode],
} as const;

export const ssd1331 = {
  ...FAMILY,
  id: "ssd1331",
  ram: { width: 96, height: 64 },
  addressing: windowAddressing(COMMANDS.columnRange, COMMANDS.rowRange),
  buses: ["spi", "8080", "6800"],
  // The shortest period of SCLK is 150 ns.
  maxSpiHz: 6_666_667,
  timing: { resetPulse: 10, ready: 10, supply: 100, light: 100 },
  commands: {
    ...COMMANDS,
    drawLine: { opcode: 0x21, args: 7, meaning: "draw a line", managed: true },
    drawRectangle: { opcode: 0x22, args: 10, meaning: "draw a rectangle", managed: true },
    copyBox: { opcode: 0x23, args: 6, meaning: "copy a box", managed: true },
    dimBox: { opcode: 0x24, args: 4, meaning: "dim a box", managed: true },
    clearBox: { opcode: 0x25, args: 4, meaning: "clear a box", managed: true },
    drawingOptions: { opcode: 0x26, args: 1, meaning: "drawing options", managed: true },
    scrollSetup: { opcode: 0x27, args: 5, meaning: "scroll set-up", managed: true },
    scrolling: { opcode: 0x2e, variants: 2, meaning: "stop or start scrolling", managed: true },
    contrastA: { opcode: 0x81, args: 1, meaning: "contrast of colour A" },
    contrastB: { opcode: 0x82, args: 1, meaning: "contrast of colour B" },
    contrastC: { opcode: 0x83, args: 1, meaning: "contrast of colour C" },
    masterCurrent: { opcode: 0x87, args: 1, meaning: "master current" },
    prechargeA: { opcode: 0x8a, args: 1, meaning: "second pre-charge of colour A" },
    prechargeB: { opcode: 0x8b, args: 1, meaning: "second pre-charge of colour B" },
    prechargeC: { opcode: 0x8c, args: 1, meaning: "second pre-charge of colour C" },
    multiplex: { opcode: 0xa8, args: 1, meaning: "multiplex ratio" },
    dimSetting: { opcode: 0xab, args: 5, meaning: "dim mode set-up", managed: true },
    dimOn: { opcode: 0xac, meaning: "display on, dimmed", managed: true },
    masterConfiguration: { opcode: 0xad, args: 1, meaning: "master configuration", managed: true },
    powerSaving: { opcode: 0xb0, args: 1, meaning: "power saving" },
    greyTable: { opcode: 0xb8, args: 32, meaning: "gamma table" },
    otherNoOperation: { opcode: 0xbc, variants: 2, meaning: "no operation", managed: true },
  },
  argumentsAreData: false,
  color: { contrasts: ["contrastA", "contrastB", "contrastC"], swapBit: SWAP_COLORS },
  baseline: {
    lock: UNLOCKED,
    scrolling: 0,
    remap: 0x72,
    startLine: 0,
    displayOffset: 0,
    masterConfiguration: 0x8e, // the outside supply, which has to be chosen after every reset
    prechargeA: 0x80,
    prechargeB: 0x80,
    prechargeC: 0x80,
    prechargeVoltage: 0x3e,
    vcomh: 0x3e,
    contrastA: 0x80,
    contrastB: 0x80,
    contrastC: 0x80,
    masterCurrent: 0x0f,
  },
  // As on the grey chips, the pre-charge goes no lower than the middle of its range.
  night: { prechargeVoltage: 0x20, vcomh: 0x00 },
  showRam: displayModes(0xa4).showRam,
  /** The chip takes the three second pre-charges only in a row, however pasted code has ordered them. */
  adapt({ prechargeA, prechargeB, prechargeC, ...others }: Setup): Setup {
    return withRgb565({ ...others, prechargeA, prechargeB, prechargeC });
  },
} satisfies Controller;

const WRITE_RAM = { opcode: 0x5c, meaning: "write RAM", managed: true } as const;

export const ssd1351 = {
  ...FAMILY,
  id: "ssd1351",
  ram: { width: 128, height: 128 },
  addressing: windowAddressing(COMMANDS.columnRange, COMMANDS.rowRange, WRITE_RAM),
  buses: ["spi", "spi3", "8080", "6800"],
  // Revision 0.10 of the datasheet allows this, and revision 1.5 only 4.5 MHz. Boards are widely run at 8 to 20.
  maxSpiHz: 20_000_000,
  timing: { resetPulse: 10, ready: 300, supply: 100, light: 200 },
  commands: {
    ...COMMANDS,
    writeRam: WRITE_RAM,
    scrollSetup: { opcode: 0x96, args: 5, meaning: "scroll set-up", managed: true },
    scrolling: { opcode: 0x9e, variants: 2, meaning: "stop or start scrolling", managed: true },
    functionSelection: { opcode: 0xab, args: 1, meaning: "VDD regulator and bus width", managed: true },
    noOperationAd: { ...COMMANDS.noOperation, opcode: 0xad },
    noOperationB0: { ...COMMANDS.noOperation, opcode: 0xb0 },
    enhancement: { opcode: 0xb2, args: 3, meaning: "display enhancement" },
    segmentLowVoltage: { opcode: 0xb4, args: 3, meaning: "VSL source" },
    gpio: { opcode: 0xb5, args: 1, meaning: "the chip's GPIO pins" },
    secondPrecharge: { opcode: 0xb6, args: 1, meaning: "second pre-charge period" },
    greyTable: { opcode: 0xb8, args: 63, meaning: "gamma table" },
    contrasts: { opcode: 0xc1, args: 3, meaning: "contrast of colours A, B and C" },
    masterCurrent: { opcode: 0xc7, args: 1, meaning: "master current" },
    multiplex: { opcode: 0xca, args: 1, meaning: "multiplex ratio" },
    noOperationD1: { ...COMMANDS.noOperation, opcode: 0xd1 },
    settingsLock: LOCK_COMMAND,
  },
  argumentsAreData: true,
  color: { contrasts: ["contrasts"], swapBit: SWAP_COLORS },
  baseline: {
    lock: UNLOCKED,
    settingsLock: 0xb1, // until this, the chip ignores the offset, the contrasts, the timings and the voltages
    scrolling: 0,
    functionSelection: 0x01, // with the regulator off RAM cannot be written, and the parallel buses are 8 bits wide
    remap: 0x74,
    startLine: 0,
    displayOffset: 0, // a reset leaves 0x60
    prechargeVoltage: 0x17,
    vcomh: 0x05,
    contrasts: [0x8a, 0x51, 0x8a],
    masterCurrent: 0x0f,
  },
  night: { prechargeVoltage: 0x10, vcomh: 0x00 },
  showRam: displayModes(0xa6).showRam,
  adapt: withRgb565,
} satisfies Controller;
