import { windowAddressing } from "./addressing";
import { bytesOf, type Command, type CommandTable, type Setup } from "./command";
import { LATER_GREY_COMMANDS, UNLOCKED } from "./common";
import type { Controller } from "./controller";
import { nibbles } from "./packing";

const COMMANDS = {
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

const ROW_FIRST = 0x01;
/** Without this bit each group of four pixels is mirrored. It does not change which way is up. */
const NIBBLES_IN_ORDER = 0x04;

export const ssd1322 = {
  id: "ssd1322",
  ram: { width: 480, height: 128 },
  packing: nibbles(2),
  addressing: windowAddressing(COMMANDS.columnRange, COMMANDS.rowRange, COMMANDS.writeRam),
  buses: ["spi", "spi3", "8080", "6800"],
  maxSpiHz: 10_000_000,
  timing: { resetPulse: 10, ready: 300, supply: 100, light: 200 },
  commands: COMMANDS,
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
  night: { prechargeVoltage: 0x00, vcomh: 0x00 },
  // A4 is "all dark" on this chip.
  showRam: (inverted: boolean): Command[] => [[inverted ? 0xa7 : 0xa6]],
  filler: (): Command => [COMMANDS.wholeDisplay.opcode],
  adapt(setup: Setup): Setup {
    const [layout, commons] = bytesOf(setup.remap);
    const remap = [(layout & ~ROW_FIRST) | NIBBLES_IN_ORDER, commons];
    return setup.greyTable === undefined ? { ...setup, remap } : { ...setup, remap, useGreyTable: [] };
  },
} satisfies Controller;
