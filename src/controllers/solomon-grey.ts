// Solomon's chips with 16 greys: SSD1322, SSD1325, SSD1327, SSD1362 and SSD1363.
import { windowAddressing } from "./addressing";
import { bytesOf, type Command, type CommandTable, type Setup } from "./command";
import { displayModes, LOCK_COMMAND, SHADED_COMMANDS, UNLOCKED } from "./common";
import { type Controller, WIRED_BUSES } from "./controller";
import { nibbles } from "./packing";

/** What the later chips add to those of the older SSD1325. */
const LATER_GREY_COMMANDS = {
  ...SHADED_COMMANDS,
  regulator: { opcode: 0xab, args: 1, meaning: "VDD regulator" },
  gpio: { opcode: 0xb5, args: 1, meaning: "the chip's GPIO pins" },
  secondPrecharge: { opcode: 0xb6, args: 1, meaning: "second pre-charge period" },
  greyTable: { opcode: 0xb8, args: 15, meaning: "pulse widths of the greys" },
  linearGreys: { opcode: 0xb9, meaning: "linear grey table" },
  lock: LOCK_COMMAND,
} satisfies CommandTable;

/** With the lowest pre-charge, the night's small current would probably light nothing, so it stays in mid-range. */
const NIGHT = { prechargeVoltage: 0x10, vcomh: 0x00 };

const SSD1322_COMMANDS = {
  ...LATER_GREY_COMMANDS,
  useGreyTable: { opcode: 0x00, meaning: "use the loaded grey table", managed: true },
  writeRam: { opcode: 0x5c, meaning: "write RAM", managed: true },
  remap: { opcode: 0xa0, args: 2, meaning: "orientation and pin layout" },
  partialDisplay: { opcode: 0xa8, args: 2, meaning: "show only some rows", managed: true },
  wholeDisplay: { opcode: 0xa9, meaning: "show all rows", managed: true },
  enhancementA: { opcode: 0xb4, args: 2, meaning: "VSL source and dark greys" },
  prechargeVoltage: { opcode: 0xbb, args: 1, meaning: "pre-charge voltage" },
  contrast: { opcode: 0xc1, args: 1, meaning: "contrast" },
  masterCurrent: { opcode: 0xc7, args: 1, meaning: "master current" },
  multiplex: { opcode: 0xca, args: 1, meaning: "multiplex ratio" },
  enhancementB: { opcode: 0xd1, args: 2, meaning: "display enhancement" },
} satisfies CommandTable;

const SSD1322_ROW_FIRST = 0x01;
/** The remap bit without which each group of four pixels is mirrored. It does not change which way is up. */
const NIBBLES_IN_ORDER = 0x04;

/** Unlike most of its relatives, it has four pixels to a column address, and takes arguments as data. */
export const ssd1322 = {
  id: "ssd1322",
  ram: { width: 480, height: 128 },
  packing: nibbles(2),
  addressing: windowAddressing(
    SSD1322_COMMANDS.columnRange,
    SSD1322_COMMANDS.rowRange,
    SSD1322_COMMANDS.writeRam,
  ),
  buses: ["spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  timing: { resetPulse: 10, ready: 300, supply: 100, light: 200 },
  commands: SSD1322_COMMANDS,
  argumentsAreData: true,
  contrastRange: [0x00, 0xff],
  baseline: {
    lock: UNLOCKED,
    wholeDisplay: [],
    remap: [0x00, 0x01],
    startLine: 0,
    displayOffset: 0,
    regulator: 0x01,
    prechargeVoltage: 0x17,
    vcomh: 0x04,
  },
  night: NIGHT,
  ...displayModes(0xa6),
  filler: (): Command => [SSD1322_COMMANDS.wholeDisplay.opcode],
  adapt(setup: Setup): Setup {
    const [layout, commons] = bytesOf(setup.remap);
    const remap = [(layout & ~SSD1322_ROW_FIRST) | NIBBLES_IN_ORDER, commons];
    return setup.greyTable === undefined ? { ...setup, remap } : { ...setup, remap, useGreyTable: [] };
  },
} satisfies Controller;

/** Like an SSD1322, but with I2C. No datasheet of it is public, so it has only the commands that drivers are known to send. */
export const ssd1363 = {
  id: "ssd1363",
  ram: { width: 320, height: 160 },
  // No remap bit is known that puts a column's four pixels in order.
  packing: { ...nibbles(2), isCellReversed: true },
  addressing: ssd1322.addressing,
  buses: WIRED_BUSES,
  maxSpiHz: 10_000_000,
  timing: { resetPulse: 100, ready: 100, supply: 100, light: 200 },
  commands: {
    ...SHADED_COMMANDS,
    writeRam: SSD1322_COMMANDS.writeRam,
    remap: SSD1322_COMMANDS.remap,
    wholeDisplay: SSD1322_COMMANDS.wholeDisplay,
    currentReference: { opcode: 0xad, args: 1, meaning: "current reference" },
    enhancement: { opcode: 0xb4, args: 2, meaning: "display enhancement" },
    secondPrecharge: SSD1322_COMMANDS.secondPrecharge,
    greyTable: SSD1322_COMMANDS.greyTable,
    linearGreys: SSD1322_COMMANDS.linearGreys,
    prechargeCapacitor: { opcode: 0xba, args: 1, meaning: "capacitor on VP" },
    prechargeVoltage: SSD1322_COMMANDS.prechargeVoltage,
    contrast: SSD1322_COMMANDS.contrast,
    multiplex: SSD1322_COMMANDS.multiplex,
    lock: LOCK_COMMAND,
  },
  argumentsAreData: true,
  contrastRange: [0x00, 0xff],
  baseline: {
    lock: UNLOCKED,
    wholeDisplay: [],
    remap: [0x32, 0x00],
    startLine: 0,
    displayOffset: 0,
    prechargeVoltage: 0x0c,
    vcomh: 0x04,
  },
  night: NIGHT,
  ...displayModes(0xa6),
  adapt(setup: Setup): Setup {
    const [layout, commons] = bytesOf(setup.remap);
    return { ...setup, remap: [layout & ~SSD1322_ROW_FIRST, commons] };
  },
} satisfies Controller;

// The other three have two pixels to a column address, and share the bits of their remap command.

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

const FAMILY = {
  packing: nibbles(1),
  addressing: windowAddressing(SHADED_COMMANDS.columnRange, SHADED_COMMANDS.rowRange),
  buses: WIRED_BUSES,
  timing: { resetPulse: 10, ready: 50, supply: 100, light: 200 },
  argumentsAreData: false,
  contrastRange: [0x00, 0xff],
  night: NIGHT,
  ...displayModes(0xa4),
  /** The driver packs the left pixel into the high nibble, which needs exactly one of REVERSE_BYTES and SWAP_NIBBLES. */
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
   * On this chip, which nibble is the left pixel also depends on how the glass is wired, and the remap value does not
   * tell that. Of the values in use, only 43 and 53 go with the low nibble, so only those are changed.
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
  // Its pre-charge voltage runs from 0 to 8, where its relatives' runs to 0x1F.
  night: { ...NIGHT, prechargeVoltage: 0x04 },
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
    ...SHADED_COMMANDS,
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
