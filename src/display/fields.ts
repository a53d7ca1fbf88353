// The fields of a display, each read by itself. This file also runs in the editor.
import type { Pin } from "../bus/wiring";
import { CONTROLLERS } from "../controllers";
import { WIRED_BUSES } from "../controllers/controller";
import { TINT_NAMES } from "../graphics/tint";
import { describe, wrongField, wrongValue } from "../input/errors";
import {
  choice,
  flag,
  isUnset,
  optional,
  type Reader,
  taking,
  text,
  toWord,
  withDefault,
} from "../input/fields";
import { locale, timeZone } from "../input/locale";
import { BOARDS } from "../modules/boards";
import { CATALOGUE, CUSTOM_MODULE, DEFAULT_MODULE } from "../modules/catalogue";
import {
  contrastLevel,
  deviceInSpiFile,
  duration,
  frameRate,
  gpioLine,
  i2cBus,
  muxChannel,
  pixels,
  spiBus,
  spiDevice,
  spiHz,
  splitPins,
} from "../input/spellings";

/** Hex with or without 0x, or decimal. Digits alone are hex only where that is how boards print them: 70 to 79. */
function readAddress(value: unknown): number {
  const word = toWord(value) ?? "";
  const hexDigits = /^(?:0x)?([\da-f]{1,2})h?$/.exec(word)?.[1];
  if (/^\d+$/.test(word) && !/^7\d$/.test(word)) return Number(word);
  return parseInt(hexDigits ?? "", 16);
}

const i2cAddress: Reader<number> = (value, name) => {
  const address = readAddress(value);
  // Boards print the address shifted by the read/write bit.
  if (address >= 0x78 && address <= 0x7b) return address >> 1;
  if (address >= 0x08 && address <= 0x6f) return address;
  throw wrongValue(name, value, "an I2C address such as 0x3C, 0x3D or the 0x78 printed on the module");
};

const muxAddress: Reader<number> = (value, name) => {
  const address = readAddress(value);
  if (address >= 0x70 && address <= 0x77) return address;
  throw wrongValue(name, value, "0x70 to 0x77");
};

/** "24", or "gpiochip1:24". A chip's label may itself hold a colon, as in "INT34C5:00:24". */
const pin: Reader<Pin> = (value, name) => {
  const [, chip, number] = (typeof value === "string" && /^\s*(\S.*?)\s*:([^:]*)$/.exec(value)) || [];
  // To gpiozero, "J8:18" is a pin of the header.
  return chip && !/^(j8|p1)$/i.test(chip)
    ? { chip, line: gpioLine(number, name) }
    : { line: gpioLine(value, name) };
};

const dataPins: Reader<Pin[]> = (value, name) => {
  const parts: unknown[] = Array.isArray(value) ? value : splitPins(text(value, name));
  if (parts.length !== 8) throw wrongValue(name, value, "eight GPIO lines, DB0 first, separated by commas");
  return parts.map((part) => pin(part, name));
};

const degrees = choice(["0", "90", "180", "270"]);
const rotation = taking(degrees.takes, (value, name) => {
  const angle = /^(0|90|180|270) ?(?:°|deg|degrees)$/.exec(toWord(value) ?? "")?.[1];
  return Number(degrees(angle ?? value, name));
});
const supply = choice(["internal", "external"]);

export const displayFields = {
  board: optional(choice(BOARDS.map((board) => board.id))),
  module: withDefault(choice([...CATALOGUE.map((module) => module.id), CUSTOM_MODULE]), DEFAULT_MODULE),
  controller: optional(choice(CONTROLLERS.map((controller) => controller.id))),
  width: optional(pixels(1, 480)),
  height: optional(pixels(1, 160)),
  initCode: optional(text),
  bus: withDefault(choice(["virtual", ...WIRED_BUSES]), "virtual"),
  i2cBus: withDefault(i2cBus, 1),
  i2cAddress: withDefault(i2cAddress, 0x3c),
  muxAddress: optional(muxAddress),
  muxChannel: optional(muxChannel),
  spiBus: withDefault(spiBus, 0),
  spiDevice: withDefault(spiDevice, 0),
  spiHz: optional(spiHz),
  gpioChip: optional((value, name) => text(value, name).trim()),
  dcPin: optional(pin),
  resetPin: optional(pin),
  vccPin: optional(pin),
  csPin: optional(pin),
  strobePin: optional(pin),
  dataPins: optional(dataPins),
  vcc: optional(supply),
  vddRegulator: optional(supply),
  rotation: withDefault(rotation, 0),
  mirror: withDefault(flag, false),
  swapPairs: withDefault(flag, false),
  swapColors: withDefault(flag, false),
  tint: withDefault(choice(TINT_NAMES), "white"),
  columnOffset: optional(pixels(0, 479)),
  rowOffset: optional(pixels(0, 159)),
  contrast: optional(contrastLevel),
  maxFps: withDefault(frameRate, 60),
  refreshSeconds: withDefault(duration, 30),
  dimAfter: withDefault(duration, 0),
  sleepAfter: withDefault(duration, 0),
  pixelShift: withDefault(duration, 0),
  timeZone: optional(timeZone),
  locale: optional(locale),
  onStop: withDefault(choice(["off", "keep"]), "off"),
};

export type DisplayField = keyof typeof displayFields;

/** Either field may name the whole file, `/dev/spidev0.1`. It then stands for both, and the other must agree. */
export function readSpiDevice(saved: Readonly<Record<string, unknown>>): {
  spiBus: number;
  spiDevice: number;
} {
  const file = [saved.spiBus, saved.spiDevice].find((value) => deviceInSpiFile(value) !== undefined);
  const read = (name: "spiBus" | "spiDevice"): number => {
    const value = displayFields[name](isUnset(saved[name]) ? file : saved[name], name);
    const inFile = file === undefined ? value : displayFields[name](file, name);
    if (value === inFile) return value;
    throw wrongField(name, `${name} is ${value}, but ${describe(file)} says ${inFile}: empty one of them`);
  };
  return { spiBus: read("spiBus"), spiDevice: read("spiDevice") };
}
