// How a module is connected, and which connections cannot stand side by side. This file also runs in the editor.
import { hex, wrongField } from "../input/errors";

interface ControlPins {
  readonly gpioChip?: string;
  readonly resetPin?: number;
  readonly vccPin?: number;
}

export interface I2cWiring extends ControlPins {
  readonly bus: "i2c";
  readonly i2cBus: number;
  readonly i2cAddress: number;
  readonly mux?: { readonly address: number; readonly channel: number };
}

export interface SpiWiring extends ControlPins {
  readonly bus: "spi" | "spi3";
  readonly spiBus: number;
  readonly spiDevice: number;
  readonly spiHz: number;
  /** Set on 4-wire SPI only. */
  readonly dcPin?: number;
  readonly csPin?: number;
}

export interface ParallelWiring extends ControlPins {
  readonly bus: "8080" | "6800";
  readonly dataPins: readonly number[];
  readonly strobePin: number;
  readonly dcPin: number;
  readonly csPin?: number;
}

export type Wiring = I2cWiring | SpiWiring | ParallelWiring;

const PIN_FIELDS = ["dcPin", "resetPin", "vccPin", "csPin", "strobePin", "dataPins"] as const;
type PinField = (typeof PIN_FIELDS)[number];
const SHAREABLE: readonly PinField[] = ["dcPin", "resetPin", "vccPin"];

export function pinsOf(wiring: Wiring): { field: PinField; line: number }[] {
  const pins: Partial<Record<PinField, number | readonly number[]>> = wiring;
  return PIN_FIELDS.flatMap((field) => [pins[field] ?? []].flat().map((line) => ({ field, line })));
}

export function checkPinsDiffer(wiring: Wiring): void {
  const pins = pinsOf(wiring);
  for (const pin of pins) {
    const first = pins.find(({ line }) => line === pin.line) ?? pin;
    if (first === pin) continue;
    throw wrongField(
      pin.field,
      `GPIO ${pin.line} is used twice, as ${first.field} and as ${pin.field}: give each its own line`,
    );
  }
}

/** Throws if the two modules would get each other's bytes or fight over a line. */
export function checkSideBySide(mine: Wiring, other: Wiring, otherName: string): void {
  const neighbour = `the display "${otherName}"`;
  if (mine.bus === "i2c" && other.bus === "i2c") checkAddresses(mine, other, neighbour);
  if ("spiBus" in mine && "spiBus" in other) checkSelects(mine, other, neighbour);
  if (mine.gpioChip !== other.gpioChip) return;
  const theirs = pinsOf(other);
  for (const { field, line } of pinsOf(mine)) {
    const same = theirs.find((pin) => pin.line === line);
    if (!same || (same.field === field && mayShare(field, mine, other))) continue;
    throw wrongField(
      field,
      `GPIO ${line} (${field}) is already the ${same.field} of ${neighbour}: choose another line`,
    );
  }
}

function mayShare(field: PinField, a: Wiring, b: Wiring): boolean {
  if (!("strobePin" in a && "strobePin" in b)) return SHAREABLE.includes(field);
  const sameBus = a.bus === b.bus && a.strobePin === b.strobePin && a.dataPins.join() === b.dataPins.join();
  return (
    SHAREABLE.includes(field) ||
    (field !== "csPin" && sameBus && a.csPin !== undefined && b.csPin !== undefined)
  );
}

function checkAddresses(a: I2cWiring, b: I2cWiring, neighbour: string): void {
  if (a.i2cBus !== b.i2cBus || a.i2cAddress !== b.i2cAddress) return;
  // A module that is not behind a multiplexer hears what is sent to every channel.
  if (a.mux && b.mux && (a.mux.address !== b.mux.address || a.mux.channel !== b.mux.channel)) return;
  throw wrongField(
    "i2cAddress",
    `Address 0x${hex(a.i2cAddress)} on I2C bus ${a.i2cBus} is already used by ${neighbour}: choose the other address, or give each its own multiplexer channel`,
  );
}

function checkSelects(a: SpiWiring, b: SpiWiring, neighbour: string): void {
  if (a.spiBus !== b.spiBus || a.spiDevice !== b.spiDevice) return;
  // The board's own select goes low for every transfer, so a module on it would hear its neighbour's bytes.
  if (a.csPin !== undefined && b.csPin !== undefined) return;
  throw wrongField(
    "spiDevice",
    `/dev/spidev${a.spiBus}.${a.spiDevice} is already used by ${neighbour}: choose another spiDevice, or give both a csPin`,
  );
}

/** Names the module's place on the board, for people and as a key. */
export function placeOf(wiring: Wiring): string {
  if (wiring.bus === "i2c") {
    const mux = wiring.mux ? `, channel ${wiring.mux.channel} of 0x${hex(wiring.mux.address)}` : "";
    return `0x${hex(wiring.i2cAddress)} on /dev/i2c-${wiring.i2cBus}${mux}`;
  }
  const select = wiring.csPin === undefined ? "" : `, CS# on GPIO ${wiring.csPin}`;
  if ("spiBus" in wiring) return `/dev/spidev${wiring.spiBus}.${wiring.spiDevice}${select}`;
  return `${wiring.bus} bus, strobe on GPIO ${wiring.strobePin}${select}`;
}
