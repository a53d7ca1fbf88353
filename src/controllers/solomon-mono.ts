// Solomon's one-bit chips: SSD1305, SSD1306, SSD1309, SSD1315 and SSD1316.
import { windowAddressing } from "./addressing";
import { bytesOf, type CommandTable, type Setup } from "./command";
import { CLASSIC_BEHAVIOUR, CLASSIC_COMMANDS, CLASSIC_TIMING, LOCK_COMMAND, UNLOCKED } from "./common";
import { type Controller, WIRED_BUSES } from "./controller";
import { PAGES } from "./packing";

const COMMANDS = {
  ...CLASSIC_COMMANDS,
  addressingMode: { opcode: 0x20, args: 1, meaning: "addressing mode", managed: true },
  columnRange: { opcode: 0x21, args: 2, meaning: "first and last column", managed: true },
  rowRange: { opcode: 0x22, args: 2, meaning: "first and last page", managed: true },
  scrolling: { opcode: 0x2e, variants: 2, meaning: "stop or start scrolling", managed: true },
  startLine: { opcode: 0x40, variants: 64, meaning: "start line" },
  scrollArea: { opcode: 0xa3, args: 2, meaning: "vertical scroll area", managed: true },
  row: { opcode: 0xb0, variants: 8, meaning: "page pointer", managed: true },
  pinLayout: { opcode: 0xda, args: 1, meaning: "pin layout of the panel" },
} satisfies CommandTable;

function scrollCommands(
  sideways: number,
  diagonal: number,
): CommandTable<`scroll${"Right" | "Left" | "UpRight" | "UpLeft"}`> {
  const scroll = { meaning: "scroll set-up", managed: true } as const;
  return {
    scrollRight: { ...scroll, opcode: 0x26, args: sideways },
    scrollLeft: { ...scroll, opcode: 0x27, args: sideways },
    scrollUpRight: { ...scroll, opcode: 0x29, args: diagonal },
    scrollUpLeft: { ...scroll, opcode: 0x2a, args: diagonal },
  };
}

const SHIFT_COMMANDS = {
  shiftRight: { opcode: 0x2c, args: 7, meaning: "shift RAM by a column", managed: true },
  shiftLeft: { opcode: 0x2d, args: 7, meaning: "shift RAM by a column", managed: true },
} satisfies CommandTable;

const PUMP_CHIP_COMMANDS = {
  ...COMMANDS,
  fade: { opcode: 0x23, args: 1, meaning: "fade and blink", managed: true },
  pump: { opcode: 0x8d, args: 1, meaning: "charge pump" },
  currentReference: { opcode: 0xad, args: 1, meaning: "current reference" },
  zoom: { opcode: 0xd6, args: 1, meaning: "zoom", managed: true },
} satisfies CommandTable;

const HORIZONTAL_ADDRESSING = 0x00;

const BASELINE = {
  scrolling: 0,
  addressingMode: HORIZONTAL_ADDRESSING,
  startLine: 0,
  displayOffset: 0,
  reverseColumns: 0,
  reverseRows: 0,
  pinLayout: 0x12,
  precharge: 0x22,
  vcomh: 0x20,
};

/** Turns fade and zoom off. Early SSD1306s have neither, and take the argument 00 for a harmless column pointer. */
const PUMP_CHIP_BASELINE = { ...BASELINE, fade: 0, zoom: 0 };

const FAMILY = {
  ...CLASSIC_BEHAVIOUR,
  ram: { width: 128, height: 64 },
  packing: PAGES,
  addressing: windowAddressing(COMMANDS.columnRange, COMMANDS.rowRange),
  buses: WIRED_BUSES,
  maxSpiHz: 10_000_000,
  timing: CLASSIC_TIMING,
  // One clock for each pre-charge phase (0 is illegal), and VCOMH at its lowest.
  night: { precharge: 0x11, vcomh: 0x00 },
  // Bit 1 of the pin layout is a constant 1 in the chips' datasheets, yet some module sheets leave it out.
  adapt: (setup: Setup): Setup => ({ ...setup, pinLayout: bytesOf(setup.pinLayout)[0] | 0x02 }),
};

const PUMP = { on: 0x14, off: 0x10, enableBit: 0x04 };

export const ssd1306 = {
  ...FAMILY,
  id: "ssd1306",
  commands: { ...PUMP_CHIP_COMMANDS, ...scrollCommands(6, 5) },
  // The SSD1315 and SSD1316 have no contrast 00, and many boards that are sold as SSD1306 carry an SSD1315.
  contrastRange: [0x01, 0xff],
  baseline: PUMP_CHIP_BASELINE,
  pump: PUMP,
} satisfies Controller;

export const ssd1315 = {
  ...ssd1306,
  id: "ssd1315",
  commands: { ...PUMP_CHIP_COMMANDS, ...scrollCommands(6, 7) },
} satisfies Controller;

export const ssd1316 = {
  ...ssd1306,
  id: "ssd1316",
  ram: { width: 128, height: 39 },
  commands: { ...PUMP_CHIP_COMMANDS, ...scrollCommands(7, 7), ...SHIFT_COMMANDS },
  // SCLK has to stay high for 60 ns, which at an even duty is a period of 120 ns.
  maxSpiHz: 8_333_333,
  // On this chip 0x14 means 9 V, which is more than its usual glass is rated for. 0x15 gives 7.5 V.
  pump: { ...PUMP, on: 0x15 },
} satisfies Controller;

export const ssd1309 = {
  ...FAMILY,
  id: "ssd1309",
  commands: {
    ...COMMANDS,
    ...scrollCommands(7, 7),
    ...SHIFT_COMMANDS,
    gpio: { opcode: 0xdc, args: 1, meaning: "the chip's GPIO pin" },
    lock: LOCK_COMMAND,
  },
  baseline: { lock: UNLOCKED, ...BASELINE, vcomh: 0x34 },
} satisfies Controller;

export const ssd1305 = {
  ...FAMILY,
  id: "ssd1305",
  ram: { width: 132, height: 64 },
  maxSpiHz: 4_000_000,
  commands: {
    ...COMMANDS,
    ...scrollCommands(4, 5),
    areaBrightness: { opcode: 0x82, args: 1, meaning: "brightness of the colour areas" },
    pulseWidths: { opcode: 0x91, args: 4, meaning: "pulse widths" },
    lowBankColors: { opcode: 0x92, args: 4, meaning: "colours of banks 1 to 16" },
    highBankColors: { opcode: 0x93, args: 4, meaning: "colours of banks 17 to 32" },
    dimSetting: { opcode: 0xab, args: 3, meaning: "dim mode set-up", managed: true },
    dimOn: { opcode: 0xac, meaning: "display on, dimmed", managed: true },
    masterConfiguration: { opcode: 0xad, args: 1, meaning: "master configuration" },
    powerMode: { opcode: 0xd8, args: 1, meaning: "area colour and low power mode" },
  },
  // 0x8E selects the outside supply, the only one that this chip has. VCOMH is in bits 5 to 2, so the 0x40 that
  // drivers copy from the SSD1306 would be its lowest level.
  baseline: { ...BASELINE, masterConfiguration: 0x8e, vcomh: 0x34 },
} satisfies Controller;
