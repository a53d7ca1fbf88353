// Finds the words that two versions of a text have in common.

export interface Word {
  /** Its text with every number written as 0, so that a new reading is still the same word. */
  readonly pattern: string;
  readonly row: number;
  /** Where it starts in its line. */
  readonly index: number;
}

export interface WordPair {
  readonly before: Word;
  readonly after: Word;
}

/** Chinese and Japanese have no spaces, so there each character counts as a word. */
const WORD = /[\u2e80-\u9fff]|[^ \u2e80-\u9fff]+/g;
const NUMBER = /[+-]?\d+([.,]\d+)*/g;

export function wordsOf(lines: readonly string[]): Word[] {
  const words: Word[] = [];
  lines.forEach((line, row) => {
    // No number reaches across two words, and matchAll would be several times as slow.
    const patterns = line.replace(NUMBER, "0").match(WORD) ?? [];
    let end = 0;
    line.match(WORD)?.forEach((text, nth) => {
      const index = line.indexOf(text, end);
      words.push({ pattern: patterns[nth], row, index });
      end = index + text.length;
    });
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
