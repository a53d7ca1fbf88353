// Reads lists that stand in the text without brackets, and tells in which base a listing's plain digits are.
import { flatten, has, holdsHex, type Item } from "./brackets";
import type { Constants } from "./constants";
import { isProse, splitEntries, withoutPageHeaders } from "./lists";
import { BARE_HEX, looksLikeConstant, looksLikeHex, looksLikeNumber } from "./literals";
import { lineError } from "./source";
import type { Step } from "./steps";

/** `0xAE`, with plain digits as decimals; `AE`, with `10` as hex; or `174`. */
export type Notation = "code" | "bare" | "decimal";

export function notationOf(steps: readonly Step[], hasWrites: boolean, constants: Constants): Notation {
  const tokens = flatten(
    steps.flatMap((step) =>
      step.kind === "text" ? step.items : step.kind === "list" ? step.entries.flat() : [],
    ),
  );
  const isCode = (token: Item): boolean => looksLikeHex(token) || constants.isDefined(token);
  const hasNames = steps.some((step) => step.kind === "list" && step.entries.flat().some(looksLikeConstant));
  if (hasWrites || hasNames || tokens.some(isCode)) return "code";
  const hasLetters = tokens.some(({ text }) => BARE_HEX.test(text) && /[a-f]/i.test(text));
  return !hasLetters && tokens.some(({ text }) => /^\d{3}$/.test(text)) ? "decimal" : "bare";
}

/** The entries in lines of text that follow one another. Page headers and declarations have none. */
export function entriesInText(
  lines: readonly (readonly Item[])[],
  notation: Notation,
  constants: Constants,
): Item[][] {
  if (notation === "bare") {
    return lines
      .filter(isBareLine)
      .flatMap((line) => line.filter(({ text }) => text !== ",").map((item) => [item]));
  }
  const isListLine = (line: readonly Item[]): boolean => {
    if (notation === "decimal")
      return (
        line.every((item) => looksLikeNumber(item) || item.text === ",") ||
        (has(line, ",") && looksLikeNumber(line[0]))
      );
    if (holdsHex(line)) return true;
    return (
      has(line, ",") &&
      !isProse(line) &&
      line.some((item) => looksLikeConstant(item) || constants.isDefined(item))
    );
  };
  if (!lines.some(isListLine)) return [];
  if (lines.some((line) => line.at(-1)?.text === ",")) {
    const last = lines.findLastIndex((line) => isListLine(line) || line.at(-1)?.text === ",");
    const isOpen = lines[last].at(-1)?.text === ",";
    return splitEntries(withoutPageHeaders(lines.slice(0, last + (isOpen ? 2 : 1))));
  }
  const isDoubtful = (item: Item): boolean => /^\d+$/.test(item.text) || BARE_HEX.test(item.text);
  return lines.flatMap((line) => {
    if (isListLine(line) || line.every(looksLikeConstant)) return splitEntries(line);
    if (!line.every(isDoubtful)) return [];
    throw lineError(line[0].source, "this may be a byte or a page number; write it like 0xA6, or delete it");
  });
}

/** A line that is partly bytes counts, so that its other words are refused and its bytes are not lost. */
function isBareLine(line: readonly Item[]): boolean {
  const words = line.map(({ text }) => text).filter((text) => text !== ",");
  if (/^\d+ (of|\/) \d+$/.test(words.join(" "))) return false;
  const isClearlyHex = (word: string): boolean =>
    /^([A-F]{2}|[a-f]\d|[A-F]\d|\d[a-fA-F])$/.test(word) ||
    /^(?=.*\d)(?=.*[a-f])([\da-f]{2}){2,}$/i.test(word.slice(0, 16));
  const pairs = words.filter((word) => /^\w\w$/.test(word) && word !== "of");
  return pairs.length * 2 > words.length || BARE_HEX.test(words[0] ?? "") || words.some(isClearlyHex);
}
