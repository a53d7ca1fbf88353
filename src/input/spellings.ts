// Readers for the numbers of wiring and glass as boards, datasheets and Linux write them. This file also runs in the editor.
import { wrongValue } from "./errors";
import {
  number,
  type Reader,
  rounded,
  seconds,
  taking,
  toHexNumber,
  toNumber,
  toWord,
  whole,
} from "./fields";

const LONGEST_SPELLING = 40;

/** Gives `read` the number that `spell` finds in a value. A refusal quotes the value as it was typed. */
function spelled(
  read: Reader<number>,
  spell: (word: string) => number | undefined,
  expected: string,
): Reader<number> {
  return taking("number", (value, name) => {
    if (toNumber(value) !== undefined) return read(value, name);
    const word = toWord(value) ?? "";
    const found = word.length <= LONGEST_SPELLING ? spell(word) : undefined;
    try {
      return read(found, name);
    } catch {
      throw wrongValue(name, value, expected);
    }
  });
}

function digitsIn(...patterns: RegExp[]): (word: string) => number | undefined {
  return (word) => toNumber(patterns.map((pattern) => pattern.exec(word)?.[1]).find(Boolean));
}

/** A number and a unit. A comma is a decimal point, unless three digits follow it: `1,500` may mean either. */
function quantity(units: readonly [unit: RegExp, factor: number][]): (word: string) => number | undefined {
  return (word) => {
    const [, amount = "", unit = ""] = /^([\d.,]+)\s*(.*)$/.exec(word) ?? [];
    const factor = units.find(([pattern]) => pattern.test(unit))?.[1];
    const parsed = /,\d{3}$/.test(amount) ? undefined : toNumber(amount.replace(",", "."));
    return factor === undefined || parsed === undefined ? undefined : parsed * factor;
  };
}

/** Header pins (`pin 18`, `BOARD18`) and wiringPi's `GPIO.5` count differently, and so are not among these. */
const LINE_PREFIX = /(?:bcm[\s_-]*)?gpio[\s_-]*|bcm[\s_-]*|gp|io|line\s*|board\.d/;

export const gpioLine = spelled(
  whole(0, 1023),
  digitsIn(new RegExp(String.raw`^(?:${LINE_PREFIX.source})(\d+)(?:\s*\(.*\))?$`), /^(\d+)\s*\(bcm\)$/),
  "a whole number or a name like GPIO24 (the GPIO line, which is not the pin's place on the header)",
);

/** Splits a list of lines at commas and spaces, but not inside `GPIO 5`. */
export function splitPins(list: string): string[] {
  return list
    .replace(/\b(gpio|bcm|line|pin) +(?=\d|gpio)/gi, "$1")
    .split(/[\s,;]+/)
    .filter(Boolean);
}

export const i2cBus = spelled(
  whole(0, 1023),
  digitsIn(/^(?:(?:\/?dev\/)?i2c|bus|i2c bus)[\s/_-]*(\d+)$/),
  "a whole number, or a name such as /dev/i2c-1",
);

const SPI_FILE = /^(?:\/?dev\/)?spi(?:dev)?\s*(\d+)\.(\d+)$/;

/** The device, where the value names a file such as `/dev/spidev0.1`. */
export function deviceInSpiFile(value: unknown): number | undefined {
  return toNumber(SPI_FILE.exec(toWord(value) ?? "")?.[2]);
}

export const spiBus = spelled(
  whole(0, 32_767),
  digitsIn(SPI_FILE, /^(?:spi|bus|spi bus)[\s_-]*(\d+)$/),
  "a whole number, or a name such as SPI0 or /dev/spidev0.0",
);

export const spiDevice = spelled(
  whole(0, 255),
  (word) => deviceInSpiFile(word) ?? digitsIn(/^c[es][\s_-]*(\d+)$/)(word),
  "a whole number, or a name such as CE0",
);

export const muxChannel = spelled(
  whole(0, 7),
  digitsIn(/^(?:ch|channel|s[cd])\s*(\d+)$/),
  "a channel from 0 to 7",
);

const inHertz = quantity([
  [/^(hz|ul?|l)$/, 1],
  [/^k(hz)?$/, 1e3],
  [/^m(hz)?$/, 1e6],
]);

/** In plain hertz, a mark before three digits parts thousands, since no bus runs at 500 Hz. */
function readClock(word: string): number | undefined {
  const grouped = /^(\d{1,3}(?:[\s,._']\d{3})+)\s*(?:hz)?$/.exec(word)?.[1];
  return grouped ? Number(grouped.replace(/\D/g, "")) : inHertz(word);
}

export const spiHz = spelled(
  rounded(10_000, 1_000_000_000),
  readClock,
  "a clock of 10 kHz or more, such as 8 MHz or 8000000",
);

const inPercent = quantity([[/^%$/, 1]]);

export const contrastLevel = spelled(
  rounded(0, 255),
  (word) => toHexNumber(word) ?? ((inPercent(word) ?? NaN) * 255) / 100,
  "a number from 0 to 255, 0x00 to 0xFF, or 0% to 100%",
);

export function pixels(min: number, max: number): Reader<number> {
  const inPixels = quantity([[/^(px|pixels?|dots?)$/, 1]]);
  return spelled(
    whole(min, max),
    (word) => toHexNumber(word) ?? inPixels(word),
    `a whole number from ${min} to ${max}`,
  );
}

export const frameRate = spelled(
  number(0, 10_000),
  quantity([[/^(fps|hz|)$/, 1]]),
  "a number from 0 to 10000",
);

export const duration = spelled(
  seconds,
  quantity([
    [/^ms$/, 0.001],
    [/^(s|secs?|seconds?|)$/, 1],
    [/^(m|mins?|minutes?)$/, 60],
    [/^(h|hrs?|hours?)$/, 3600],
  ]),
  "a time of at most 23 days, such as 30, 30 s, 5 min or 1 h",
);
