// Sino Wealth's chips, which have a pointer and no window: SH1106, SH1107 and the grey SH1122.
import { pointerAddressing } from "./addressing";
import type { CommandTable } from "./command";
import { CLASSIC_BEHAVIOUR, CLASSIC_COMMANDS, CLASSIC_TIMING } from "./common";
import { type Controller, WIRED_BUSES } from "./controller";
import { nibbles, PAGES } from "./packing";

const COMMANDS = {
  ...CLASSIC_COMMANDS,
  pump: { opcode: 0xad, args: 1, meaning: "DC-DC converter" },
  readModifyWrite: { opcode: 0xe0, meaning: "start read-modify-write", managed: true },
  endReadModifyWrite: { opcode: 0xee, meaning: "end read-modify-write", managed: true },
} satisfies CommandTable;

const SH1106_COMMANDS = {
  ...COMMANDS,
  pumpVoltage: { opcode: 0x30, variants: 4, meaning: "pump voltage" },
  startLine: { opcode: 0x40, variants: 64, meaning: "start line" },
  row: { opcode: 0xb0, variants: 8, meaning: "page pointer", managed: true },
  pinLayout: { opcode: 0xda, args: 1, meaning: "pin layout of the panel" },
} satisfies CommandTable;

const SH1107_COMMANDS = {
  ...COMMANDS,
  // Unlike on Solomon's chips, 20 and 21 take no argument.
  addressingMode: { opcode: 0x20, variants: 2, meaning: "addressing mode", managed: true },
  row: { opcode: 0xb0, variants: 16, meaning: "page pointer", managed: true },
  startLine: { opcode: 0xdc, args: 1, meaning: "start line" },
} satisfies CommandTable;

const SH1122_COMMANDS = {
  ...COMMANDS,
  dischargeLevel: { opcode: 0x30, variants: 16, meaning: "discharge level" },
  startLine: { opcode: 0x40, variants: 64, meaning: "start line" },
  row: { opcode: 0xb0, args: 1, meaning: "row pointer", managed: true },
  prechargeVoltage: { opcode: 0xdc, args: 1, meaning: "pre-charge voltage" },
} satisfies CommandTable;

const PAGE_ADDRESSING = 0;

/** The converter is on here as it is after a reset, since pasted init code that does not mention it relies on that. */
const BASELINE = {
  startLine: 0,
  displayOffset: 0,
  reverseColumns: 0,
  reverseRows: 0,
  precharge: 0x22,
  vcomh: 0x35,
  pump: 0x8b,
};

const FAMILY = {
  ...CLASSIC_BEHAVIOUR,
  buses: WIRED_BUSES,
  maxSpiHz: 4_000_000,
  timing: { ...CLASSIC_TIMING, ready: 20 },
  pump: { on: 0x8b, off: 0x8a, enableBit: 0x01, onlyWhileOff: true },
  night: { precharge: 0x11, vcomh: 0x00 },
} as const;

export const sh1106 = {
  ...FAMILY,
  id: "sh1106",
  ram: { width: 132, height: 64 },
  packing: PAGES,
  addressing: pointerAddressing(SH1106_COMMANDS, 132),
  commands: SH1106_COMMANDS,
  baseline: { ...BASELINE, pinLayout: 0x12 },
} satisfies Controller;

export const sh1107 = {
  ...FAMILY,
  id: "sh1107",
  ram: { width: 128, height: 128 },
  multiplexes: "width",
  packing: PAGES,
  addressing: pointerAddressing(SH1107_COMMANDS, 128),
  commands: SH1107_COMMANDS,
  baseline: { ...BASELINE, addressingMode: PAGE_ADDRESSING },
} satisfies Controller;

export const sh1122 = {
  ...FAMILY,
  id: "sh1122",
  ram: { width: 256, height: 64 },
  packing: nibbles(1),
  addressing: pointerAddressing(SH1122_COMMANDS, 128),
  commands: SH1122_COMMANDS,
  pump: { on: 0x81, off: 0x80, enableBit: 0x01 },
  baseline: { ...BASELINE, prechargeVoltage: 0x35, pump: 0x81 },
  // As on Solomon's grey chips, the pre-charge goes no lower than the middle of its range.
  night: { prechargeVoltage: 0x20, vcomh: 0x00 },
} satisfies Controller;
