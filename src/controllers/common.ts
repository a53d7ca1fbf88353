// Commands and timings that several chip families share.
import type { Command, CommandTable } from "./command";
import type { Controller, Timing } from "./controller";

const POWER_COMMANDS = {
  displayOff: { opcode: 0xae, meaning: "display off", managed: true },
  displayOn: { opcode: 0xaf, meaning: "display on", managed: true },
} satisfies CommandTable;

export const LOCK_COMMAND = { opcode: 0xfd, args: 1, meaning: "command lock", managed: true } as const;
export const UNLOCKED = 0x12;

/** The commands that all of Solomon's grey and colour chips have. */
export const SHADED_COMMANDS = {
  ...POWER_COMMANDS,
  columnRange: { opcode: 0x15, args: 2, meaning: "first and last column", managed: true },
  rowRange: { opcode: 0x75, args: 2, meaning: "first and last row", managed: true },
  startLine: { opcode: 0xa1, args: 1, meaning: "start line" },
  displayOffset: { opcode: 0xa2, args: 1, meaning: "display offset" },
  displayMode: { opcode: 0xa4, variants: 4, meaning: "display mode", managed: true },
  phases: { opcode: 0xb1, args: 1, meaning: "phase lengths" },
  clock: { opcode: 0xb3, args: 1, meaning: "oscillator and clock divider" },
  vcomh: { opcode: 0xbe, args: 1, meaning: "VCOMH level" },
} satisfies CommandTable;

/**
 * On those chips one command chooses between RAM as it is, inverted, all lit and all dark. `normal` is its opcode for
 * the first, which is A4 on some chips and A6 on others. Sending it again changes nothing, so it also serves as filler.
 */
export function displayModes(normal: 0xa4 | 0xa6): Pick<Controller, "showRam" | "filler"> {
  const mode = (inverted: boolean): Command => [inverted ? 0xa7 : normal];
  return { showRam: (inverted) => [mode(inverted)], filler: mode };
}

/** The command set of the SSD1305, which the other one-bit chips and the SH1122 grew from. */
export const CLASSIC_COMMANDS = {
  ...POWER_COMMANDS,
  columnLow: { opcode: 0x00, variants: 16, meaning: "column pointer, low nibble", managed: true },
  columnHigh: { opcode: 0x10, variants: 16, meaning: "column pointer, high nibble", managed: true },
  contrast: { opcode: 0x81, args: 1, meaning: "contrast" },
  reverseColumns: { opcode: 0xa0, variants: 2, meaning: "column direction" },
  allLit: { opcode: 0xa4, variants: 2, meaning: "show RAM, or light every pixel", managed: true },
  inverted: { opcode: 0xa6, variants: 2, meaning: "normal or inverted picture", managed: true },
  multiplex: { opcode: 0xa8, args: 1, meaning: "multiplex ratio" },
  reverseRows: { opcode: 0xc0, variants: 2, step: 8, meaning: "row scan direction" },
  displayOffset: { opcode: 0xd3, args: 1, meaning: "display offset" },
  clock: { opcode: 0xd5, args: 1, meaning: "oscillator and clock divider" },
  precharge: { opcode: 0xd9, args: 1, meaning: "pre-charge period" },
  vcomh: { opcode: 0xdb, args: 1, meaning: "VCOMH level" },
  noOperation: { opcode: 0xe3, meaning: "no operation", managed: true },
} satisfies CommandTable;

export const CLASSIC_BEHAVIOUR = {
  argumentsAreData: false,
  contrastRange: [0x00, 0xff],
  showRam: (inverted: boolean): Command[] => [[0xa4], [inverted ? 0xa7 : 0xa6]],
  filler: (): Command => [0xe3],
} as const;

/** The sheets ask for a reset of 3 to 10 µs; the rest is margin for boards with a capacitor on RES#. */
export const CLASSIC_TIMING: Timing = { resetPulse: 10, ready: 10, supply: 100, light: 100 };
