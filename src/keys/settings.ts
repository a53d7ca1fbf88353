// What an oled-buttons node reads and sends, once its display has filled in what the node leaves open.
import type { InputWiring } from "../bus/gpio-inputs";
import { InputError } from "../input/errors";
import { readFields } from "../input/fields";
import { type Button, buttonsFields, checkEncoderApart } from "./fields";

const USUAL_KEYS = ["up", "down", "left", "right", "enter", "back"];
const ENCODER_KEYS = ["previous", "next"];

export interface DisplayDefaults {
  readonly isVirtual: boolean;
  readonly gpioChip?: string;
  /** Those of its board. */
  readonly buttons?: readonly Button[];
  readonly pull?: InputWiring["pull"];
}

export interface KeySettings {
  readonly buttons: readonly Button[];
  readonly encoderPins?: readonly [a: number, b: number];
  readonly encoderSteps: number;
  readonly debounceMs: number;
  readonly longMs: number;
  /** Not set if there is nothing to read. */
  readonly wiring?: InputWiring;
}

/** Throws an InputError if they are wrong. */
export function readKeySettings(config: object, display?: DisplayDefaults): KeySettings {
  const { buttons: own, gpioChip, pull, ...rest } = readFields(buttonsFields, config);
  const encoder: readonly number[] = rest.encoderPins ?? [];
  checkEncoderApart(own, encoder);
  if (!display && own.length + encoder.length === 0)
    throw new InputError("No pins are set: add buttons or an encoder, or choose a display");

  const board = own.length === 0 ? display : undefined;
  const buttons = board?.buttons?.filter(({ pin }) => !encoder.includes(pin)) ?? own;
  // A virtual display's board is not there, so its pins may be wired to anything.
  const wired = board?.isVirtual ? [] : buttons;
  const wiring = {
    chip: gpioChip ?? display?.gpioChip,
    lines: [...wired.map(({ pin }) => pin), ...encoder],
    pull: pull ?? (wired.length > 0 ? board?.pull : undefined) ?? "up",
  };
  return { ...rest, buttons, wiring: wiring.lines.length > 0 ? wiring : undefined };
}

/** Every key that the node can send, or the usual ones while it has no pins. */
export function keysOf({ buttons, encoderPins }: KeySettings): string[] {
  const keys = buttons.flatMap(({ key, longKey }) => (longKey ? [key, longKey] : [key]));
  if (encoderPins) keys.push(...ENCODER_KEYS);
  return [...new Set(keys.length > 0 ? keys : USUAL_KEYS)];
}
