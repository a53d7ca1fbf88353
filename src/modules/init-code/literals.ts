// The ways in which a number is written.
import type { Token } from "./source";

/** Scanned sheets often have the letter O for the zero of 0x. A decimal has no leading zero, which C reads as octal. */
const NOTATIONS: readonly [pattern: RegExp, radix: number][] = [
  [/^[0o]x([\da-f]{1,4})(?:ul?|_?u8)?$/i, 16],
  [/^(0?[\da-f]{2})h$/i, 16],
  [/^0b([01][01_]{0,9})$/i, 2],
  [/^B([01]{8})$/, 2],
  [/^(0+|[1-9]\d{0,4})(?:ul?|_?u8)?$/i, 10],
];

export const BARE_HEX = /^[\da-f]{2}$/i;

/** Whether a word is meant as a byte in hex or binary, even a garbled one. */
export function looksLikeHex({ text }: Token): boolean {
  return /^(0x|ox\w{1,3}$|0b[01]|b[01]{8}$|0?[\da-f]{2}h$)/i.test(text);
}

export function looksLikeNumber(token: Token): boolean {
  return /^\d/.test(token.text) || looksLikeHex(token);
}

/** Most settings have an opcode above 0x80, where pins, sizes and delays seldom lie. */
export function looksLikeOpcode(value = 0): boolean {
  return value > 0x80;
}

export function isName(token: Token | undefined): boolean {
  return token !== undefined && /^\.?[a-z_]/i.test(token.text) && !looksLikeHex(token);
}

/** `self.OFF` and `Panel::OFF` both go by `OFF`. */
export function lastName({ text }: Token): string {
  return text.slice(text.lastIndexOf(".") + 1);
}

/** Capitals with an underscore, as nearly all libraries name their commands. */
export function looksLikeConstant(token: Token): boolean {
  const name = lastName(token);
  return isName(token) && name.includes("_") && name === name.toUpperCase();
}

export function readLiteral({ text }: Token): number | undefined {
  for (const [pattern, radix] of NOTATIONS) {
    const digits = pattern.exec(text)?.[1];
    if (digits) return parseInt(digits.replaceAll("_", ""), radix);
  }
  return undefined;
}
