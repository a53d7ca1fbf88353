// What a function's name says about its job. Only this can tell `delay(0x64)` from `send(0x64)`.
import type { Token } from "./source";

export type Job =
  /** It sends its arguments to the chip. */
  | "write"
  /** It sends a command of its own, which the call does not show. */
  | "set"
  | "draw"
  /** Pins, buses, memory and logs. */
  | "aside"
  | "wait"
  | "unknown";

/** The first that fits counts. */
const JOBS: readonly [words: RegExp, job: Job][] = [
  [/(cmd|command).*(delay|wait)|\bset gpio$/, "set"],
  [/delay|sleep|wait|dly|timeout/, "wait"],
  [/\b(cmd|command)\d?$/, "write"],
  [/\b(clear|clearscreen|cls|clr|fill|pos|cursor|draw|show|update|refresh|flush|screen)\b/, "draw"],
  [/\b(string|char|text|bitmap|image|logo)\b|^(?!.*set).*\bdisplay$/, "draw"],
  [/\b(gpio|digital|pin|pinmode|res|rst|reset|cs|dc|a0|vcc|vbat|begin|init|setup|open|ioctl)\b/, "aside"],
  [/\b(print\w*|log\w?|logger|logging|debug|eeprom|mem(set|cpy)|malloc|sizeof|len|range)\b/, "aside"],
  [/contrast|bright|remap|flip|rotat|mirror|multiplex|offset|start line|charge|vcom/, "set"],
  [/\bset\b(?!.*\bdata$)/, "unknown"],
  [/write|send|cmd|command|comm?\b|data|\b(wr|dat|ins|tx|ca*|transfer|transmit|xfer\d?)\b/, "write"],
  [/\b(append|push|extend)$/, "write"],
];

const LONGEST_NAME = 80;

export function wordsOf({ text }: Token): string {
  return text
    .slice(-LONGEST_NAME)
    .replace(/([a-z\d])([A-Z][a-z])|([a-z])([A-Z])/g, "$1$3 $2$4")
    .replace(/[_.]/g, " ")
    .toLowerCase();
}

export function jobOf(name: Token): Job {
  const words = wordsOf(name);
  return JOBS.find(([pattern]) => pattern.test(words))?.[1] ?? "unknown";
}

export function startsI2cTransfer(name: Token): boolean {
  return /begin transmission$|\b(i2c\d?|iic|twi)\b.*start$/.test(wordsOf(name));
}

export function saysData(words: string): boolean {
  return /dat|\b(d|ram|param|parameter|arg|args)\b/.test(words) && !saysCommand(words);
}

export function saysCommand(words: string): boolean {
  return /cmd|command|^u8x8/.test(words);
}

/** Types and the like, which hand on the value in their brackets. */
export function isConversion({ text }: Token): boolean {
  return /^(const|u?int(8|16|32)?(_t)?|u8|u?char|unsigned|byte)$/i.test(text);
}

/** Functions that make a list of their arguments, or of the list that they are given. */
export function makesList({ text }: Token): boolean {
  return /^(bytes|list|tuple|const|buffer|buffer\.from|\w*array(\.from|\.of|of)?)$/i.test(text);
}
