// How a module is connected, and which connections cannot stand side by side. This file also runs in the editor.
import { hex, wrongField } from "../input/errors";
import { HEADER_LABELS } from "./raspberry-pi";

export interface Pin {
  /** A name, a number or a label, as the user wrote it. Without it, the board's default chip is meant. */
  readonly chip?: string;
  readonly line: number;
}

export interface MuxChannel {
  readonly address: number;
  readonly channel: number;
}

interface ControlPins {
  readonly resetPin?: Pin;
  readonly vccPin?: Pin;
}

export interface I2cWiring extends ControlPins {
  readonly bus: "i2c";
  readonly i2cBus: number;
  readonly i2cAddress: number;
  readonly mux?: MuxChannel;
}

export interface SpiWiring extends ControlPins {
  readonly bus: "spi" | "spi3";
  readonly spiBus: number;
  readonly spiDevice: number;
  readonly spiHz: number;
  /** Set on 4-wire SPI only. */
  readonly dcPin?: Pin;
  readonly csPin?: Pin;
}

export interface ParallelWiring extends ControlPins {
  readonly bus: "8080" | "6800";
  readonly dataPins: readonly Pin[];
  readonly strobePin: Pin;
  readonly dcPin: Pin;
  readonly csPin?: Pin;
}

export type Wiring = I2cWiring | SpiWiring | ParallelWiring;

const PIN_FIELDS = ["dcPin", "resetPin", "vccPin", "csPin", "strobePin", "dataPins"] as const;
export type PinField = (typeof PIN_FIELDS)[number];
const SHAREABLE: readonly PinField[] = ["dcPin", "resetPin", "vccPin"];

export function pinsOf(wiring: Wiring): (Pin & { field: PinField })[] {
  const pins: Partial<Record<PinField, Pin | readonly Pin[]>> = wiring;
  return PIN_FIELDS.flatMap((field) => [pins[field] ?? []].flat().map((pin) => ({ ...pin, field })));
}

/** The name under /dev that "1", "gpiochip1" and "/dev/gpiochip1" stand for. A label has none. */
export function chipNameOf(chip: string | undefined): string | undefined {
  const number = /^(?:(?:\/dev\/)?gpiochip)?(\d+)$/.exec(chip ?? "")?.[1];
  return number && `gpiochip${Number(number)}`;
}

export type SameLine = (a: Pin, b: Pin) => boolean;

/** Goes by the settings alone. Only the board can tell that a name and a label mean the same chip. */
export const isSpelledAlike: SameLine = (a, b) => {
  const spelling = ({ chip = "" }: Pin): string =>
    HEADER_LABELS.includes(chip) ? "" : (chipNameOf(chip) ?? chip);
  return a.line === b.line && spelling(a) === spelling(b);
};

export function checkPinsDiffer(wiring: Wiring): void {
  const pins = pinsOf(wiring);
  for (const pin of pins) {
    const first = pins.find((other) => isSpelledAlike(pin, other)) ?? pin;
    if (first === pin) continue;
    throw wrongField(
      pin.field,
      `GPIO ${pin.line} is used twice, as ${first.field} and as ${pin.field}: give each its own line`,
    );
  }
}

/** Throws if the two modules would get each other's bytes or fight over a line. */
export function checkSideBySide(
  mine: Wiring,
  other: Wiring,
  otherName: string,
  isSameLine = isSpelledAlike,
): void {
  const neighbour = `the display "${otherName}"`;
  if (mine.bus === "i2c" && other.bus === "i2c") checkAddresses(mine, other, neighbour);
  if ("spiBus" in mine && "spiBus" in other) checkSelects(mine, other, neighbour);
  const theirs = pinsOf(other);
  for (const pin of pinsOf(mine)) {
    const { field, line } = pin;
    const same = theirs.find((their) => isSameLine(pin, their));
    if (!same) continue;
    const mayShare =
      SHAREABLE.includes(field) || (field !== "csPin" && shareParallelBus(mine, other, isSameLine));
    if (same.field === field && mayShare) continue;
    throw wrongField(
      field,
      `GPIO ${line} (${field}) is already the ${same.field} of ${neighbour}: choose another line`,
    );
  }
}

/** Two modules can be on the same data lines and strobe if each has a select. */
function shareParallelBus(a: Wiring, b: Wiring, isSameLine: SameLine): boolean {
  if (!("strobePin" in a && "strobePin" in b) || a.bus !== b.bus || !a.csPin || !b.csPin) return false;
  return (
    isSameLine(a.strobePin, b.strobePin) && a.dataPins.every((pin, bit) => isSameLine(pin, b.dataPins[bit]))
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
    `${spiPathOf(a)} is already used by ${neighbour}: choose another spiDevice, or give both a csPin`,
  );
}

export function spiPathOf({ spiBus, spiDevice }: SpiWiring): string {
  return `/dev/spidev${spiBus}.${spiDevice}`;
}

export function nameOfPin({ chip, line }: Pin): string {
  return chip === undefined || HEADER_LABELS.includes(chip) ? `GPIO ${line}` : `GPIO ${line} of ${chip}`;
}

/** Names the module's place on the board, for people and as a key. */
export function placeOf(wiring: Wiring): string {
  if (wiring.bus === "i2c") {
    const mux = wiring.mux ? `, channel ${wiring.mux.channel} of 0x${hex(wiring.mux.address)}` : "";
    return `0x${hex(wiring.i2cAddress)} on /dev/i2c-${wiring.i2cBus}${mux}`;
  }
  const select = wiring.csPin === undefined ? "" : `, CS# on ${nameOfPin(wiring.csPin)}`;
  if ("spiBus" in wiring) return `${spiPathOf(wiring)}${select}`;
  return `${wiring.bus} bus, strobe on ${nameOfPin(wiring.strobePin)}${select}`;
}
