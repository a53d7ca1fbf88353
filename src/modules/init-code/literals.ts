import { lineError, type Token } from "./tokens";

/** Scanned sheets often have the letter O for the zero of 0x. */
const NOTATIONS: readonly [pattern: RegExp, radix: number][] = [
  [/^[0o]x(0?[\da-f]{1,2})u?$/i, 16],
  [/^(0?[\da-f]{2})h$/i, 16],
  [/^0b([01]{8})$/i, 2],
  [/^(0|[1-9]\d{0,2})u?$/i, 10],
];

export const BARE_HEX = /^[\da-f]{2}$/i;

/** Whether a word is meant as a byte in hex or binary, even a garbled one. */
export function looksLikeHex({ text }: Token): boolean {
  return /^([0o]x|0b[01]|0?[\da-f]{2}h$)/i.test(text);
}

export function looksLikeNumber(token: Token): boolean {
  return /^\d/.test(token.text) || looksLikeHex(token);
}

/** The byte that the tokens stand for. An expression is refused, since nothing is ever evaluated. */
export function readByte(tokens: readonly Token[]): number {
  const text = tokens.map((token) => token.text).join(" ");
  for (const [pattern, radix] of NOTATIONS) {
    const value = parseInt(pattern.exec(text)?.[1] ?? "", radix);
    if (value <= 0xff) return value;
  }
  throw lineError(tokens[0].source, `${text.slice(0, 40)} is not clearly a byte; write it like 0xA6`);
}
