import type { Addressing } from "./addressing";
import type { Command, CommandTable, Setup } from "./command";
import type { Packing } from "./packing";

export const WIRED_BUSES = ["i2c", "spi", "spi3", "8080", "6800"] as const;
export type WiredBus = (typeof WIRED_BUSES)[number];

/** In milliseconds. */
export interface Timing {
  readonly resetPulse: number;
  /** From the end of the reset pulse, or from logic power, to the first command. */
  readonly ready: number;
  /** From a change of the panel supply until it is stable, or discharged. */
  readonly supply: number;
  /** From the "display on" command to light. */
  readonly light: number;
}

/** The values of a chip's `pump` command. */
export interface Pump {
  readonly on: number;
  readonly off: number;
  readonly enableBit: number;
  /** Set where the command may be sent only while the display is off. Such a chip resets with its pump on. */
  readonly onlyWhileOff?: true;
}

/** A colour chip has no `contrast` command: each colour has a contrast of its own. */
export interface ColorControls {
  /** The commands that hold the three colours' contrasts. `masterCurrent` scales them all. */
  readonly contrasts: readonly string[];
  /** The bit of `remap` that exchanges red and blue. */
  readonly swapBit: number;
}

/**
 * All that the driver knows of a chip, as data: its commands by name, how pixels are packed into its RAM and how that
 * is addressed, and its limits. It holds no state and sends nothing; the order of commands is the driver's business.
 *
 * These names in `commands` mean the same on every chip that has them:
 * contrast, multiplex, pump, regulator, lock, columnRange, rowRange, columnLow, columnHigh and reverseColumns.
 */
export interface Controller {
  readonly id: string;
  /** In pixels. */
  readonly ram: { readonly width: number; readonly height: number };
  /** The side of the glass whose pixels the multiplex ratio counts, if it is not the height. */
  readonly multiplexes?: "width";
  readonly packing: Packing;
  readonly addressing: Addressing;
  readonly buses: readonly WiredBus[];
  readonly maxSpiHz: number;
  readonly timing: Timing;
  readonly commands: CommandTable;
  /** Whether arguments go with D/C# high. */
  readonly argumentsAreData: boolean;
  readonly contrastRange: readonly [lowest: number, highest: number];
  readonly pump?: Pump;
  readonly color?: ColorControls;
  /** Settings that are always sent, since another program may have changed them. A module's own values replace these. */
  readonly baseline: Setup;
  /** The weakest drive that should still light the glass. `baseline` has a value for each of these to go back to. */
  readonly night: Setup;
  /** A command to send after each frame, for a chip that stores a write's last byte only when another byte follows. */
  readonly endOfWrite?: Command;
  /** The commands that make the glass show RAM, as it is or inverted. */
  showRam(inverted: boolean): Command[];
  /** A one-byte command that changes nothing, to pad a transfer or to complete a command that was cut short. */
  filler(inverted: boolean): Command;
  /** Corrects a setup so that it suits the driver's addressing and packing, and keeps its orientation. */
  adapt?(setup: Setup): Setup;
}
