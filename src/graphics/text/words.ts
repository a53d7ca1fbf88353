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
  return lines.flatMap((line, row) => {
    let [measured, indent] = [0, 0];
    return Array.from(line.matchAll(WORD), ({ 0: text, index }) => {
      indent += widthOf(line.slice(measured, index), metrics);
      measured = index;
      return { pattern: text.replace(NUMBER, "0"), row, indent };
    });
  });
}

/** The words that are still at their place, counted from the start of the text or from its end. */
export function unchangedWords(earlier: readonly Word[], later: readonly Word[]): WordPair[] {
  const added = later.length - earlier.length;
  let firstChange = earlier.findIndex((word, i) => word.pattern !== later.at(i)?.pattern);
  if (firstChange < 0) firstChange = earlier.length;
  return earlier.flatMap((before, i) => {
    // Words were most likely added or removed at the first change, so those behind it count from the end.
    const places = i < firstChange ? [i] : [i + added, i];
    const place = places.find((at) => at >= 0 && later.at(at)?.pattern === before.pattern);
    return place === undefined ? [] : [{ before, after: later[place] }];
  });
}
