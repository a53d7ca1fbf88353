// The fields of oled-buttons. This file also runs in the editor.
import { messageOf, wrongField, wrongValue } from "../input/errors";
import {
  choice,
  isRecord,
  number,
  optional,
  type Reader,
  readFields,
  taking,
  text,
  withDefault,
} from "../input/fields";
import { KEY_STEPS } from "../input/keys";
import { gpioLine, splitPins } from "../input/spellings";

export interface Button {
  readonly pin: number;
  readonly key: string;
  readonly longKey?: string;
}

/** With an encoder's two, the levels of all lines fit in 32 bits. */
const MOST_BUTTONS = 30;
const LONGEST_KEY = 64;

/** A word of the user's keeps its letter case. */
const key: Reader<string> = (value, name) => {
  const word = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  if (word === "" || word.length > LONGEST_KEY)
    throw wrongValue(name, value, `a word of up to ${LONGEST_KEY} letters, such as enter, back, up or down`);
  return KEY_STEPS.has(word.toLowerCase()) ? word.toLowerCase() : word;
};

export const buttonFields = { pin: gpioLine, key, longKey: optional(key) };

const buttons: Reader<readonly Button[]> = (value, name) => {
  if (!Array.isArray(value) || value.length > MOST_BUTTONS)
    throw wrongValue(name, value, `an array of up to ${MOST_BUTTONS} like { "pin": 5, "key": "enter" }`);
  const read = value.map((button: unknown, index) => {
    try {
      if (!isRecord(button)) throw wrongValue("it", button, "an object with a pin and a key");
      return readFields(buttonFields, button);
    } catch (error) {
      throw wrongField(name, `Button ${index + 1}: ${messageOf(error)}`);
    }
  });
  const twice = read.find(({ pin }, index) => read.findIndex((other) => other.pin === pin) < index);
  if (twice) throw wrongField(name, `GPIO ${twice.pin} has two buttons: give each its own line`);
  return read;
};

const encoderPins: Reader<readonly [a: number, b: number]> = (value, name) => {
  const parts: unknown[] = Array.isArray(value) ? value : splitPins(text(value, name));
  const [a, b] = parts.length === 2 ? parts.map((part) => gpioLine(part, name)) : [];
  if (a === b) throw wrongValue(name, value, 'two different GPIO lines, A and then B, such as "17,27"');
  return [a, b];
};

const steps = choice(["4", "2", "1"]);

export const buttonsFields = {
  buttons: withDefault(buttons, []),
  encoderPins: optional(encoderPins),
  encoderSteps: withDefault(
    taking(steps.takes, (value, name) => Number(steps(value, name))),
    4,
  ),
  pull: optional(choice(["up", "down", "none"])),
  gpioChip: optional((value, name) => text(value, name).trim()),
  debounceMs: withDefault(number(0, 1000), 20),
  longMs: withDefault(number(50, 60_000), 600),
};

export function checkEncoderApart(buttons: readonly Button[], encoder: readonly number[] = []): void {
  const shared = buttons.find(({ pin }) => encoder.includes(pin));
  if (!shared) return;
  throw wrongField(
    "encoderPins",
    `GPIO ${shared.pin} is also the button ${shared.key}: give each its own line`,
  );
}
