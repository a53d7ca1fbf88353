const TAB_COLUMNS = 8;

/* eslint-disable no-control-regex -- control characters are what these find */
/** A terminal's codes for colours and the cursor, for titles and links, and its short ones, whole or cut off. */
const ESCAPE_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]?|[\]PX^_][^\x07\x1b\n]*|[ -/]*[0-~]?)/g;
const LINE_ENDS = /\r{0,2}\n|[\r\v\f\x85\u2028\u2029]/g;
/** Control characters, soft hyphens, zero-width spaces and byte-order marks. */
const UNPRINTABLE = /[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u2060\ufeff]/g;
/* eslint-enable no-control-regex */
const SPACES = /[\xa0\u2000-\u200a\u202f\u205f]/g;
/**
 * Marks past the eighth on a letter are dropped: no script needs them, and
 * the time to normalise a pile grows with its square.
 */
const PILED_MARKS = /(\p{M}{8})\p{M}+/gu;

/** The lines that a text shows, in one spelling for all the ways in which programs write the same thing. */
export function cleanLines(text: string): string[] {
  const lines = /^[ -~]*$/.test(text) ? [text] : tidy(text).split("\n").map(expandTabs);
  const last = lines.findLastIndex((line) => line.trim() !== "");
  // Spaces alone are kept, since they can carry a background.
  return lines.slice(0, last < 0 && lines[0] !== "" ? 1 : last + 1);
}

function tidy(text: string): string {
  return text
    .replace(ESCAPE_CODES, "")
    .replace(LINE_ENDS, "\n")
    .replace(UNPRINTABLE, "")
    .replace(SPACES, " ")
    .replace(/\p{Surrogate}|[\ufffe\uffff]/gu, "\ufffd")
    .replace(PILED_MARKS, "$1")
    .replace(/[℃℉]/g, (sign) => sign.normalize("NFKC"))
    .normalize("NFC");
}

function expandTabs(line: string): string {
  return line.replace(/([^\t]*)(\t|$)/g, (_, cell: string, tab: string) =>
    tab ? cell + " ".repeat(TAB_COLUMNS - (Array.from(cell).length % TAB_COLUMNS)) : cell,
  );
}
