// Finds the words that two versions of a text have in common.
import type { Metrics } from "./face";
import { widthOf } from "./lines";

export interface Word {
  /** Its text with every number written as 0, so that a new reading is still the same word. */
  readonly pattern: string;
  readonly row: number;
  /** Pixels from the start of its line. */
  readonly indent: number;
}

export interface WordPair {
  readonly before: Word;
  readonly after: Word;
}

/** Chinese and Japanese have no spaces, so there each character counts as a word. */
const WORD = /[\u2e80-\u9fff]|[^ \u2e80-\u9fff]+/g;
const NUMBER = /[+-]?\d+([.,]\d+)*/g;

export function wordsOf(lines: readonly string[], metrics: Metrics): Word[] {
  const words: Word[] = [];
  const space = lines.some((line) => line.includes(" ")) ? widthOf(" ", metrics) : 0;
  lines.forEach((line, row) => {
    let [start, indent] = [0, 0];
    for (const text of line.match(WORD) ?? []) {
      // Only spaces lie between two words.
      const index = line.indexOf(text, start);
      indent += (index - start) * space;
      words.push({ pattern: /\d/.test(text) ? text.replace(NUMBER, "0") : text, row, indent });
      indent += widthOf(text, metrics);
      start = index + text.length;
    }
  });
  return words;
}

/** The words that are still at their place, counted from the start of the text or from its end. */
export function unchangedWords(earlier: readonly Word[], later: readonly Word[]): WordPair[] {
  const added = later.length - earlier.length;
  let firstChange = earlier.findIndex((word, i) => word.pattern !== later.at(i)?.pattern);
  if (firstChange < 0) firstChange = earlier.length;
  const pairs: WordPair[] = [];
  const pairUp = (before: Word, at: number): boolean => {
    const isSame = at >= 0 && later.at(at)?.pattern === before.pattern;
    if (isSame) pairs.push({ before, after: later[at] });
    return isSame;
  };
  earlier.forEach((before, i) => {
    // Words were most likely added or removed at the first change, so those behind it count from the end.
    if (i < firstChange || !pairUp(before, i + added)) pairUp(before, i);
  });
  return pairs;
}
