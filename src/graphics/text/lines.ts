// Breaking and shortening lines to a width.
import type { Metrics } from "./face";

const SPACE = 0x20;
const HYPHEN = 0x2d;
const ELLIPSIS = "…";

export function widthOf(text: string, metrics: Metrics): number {
  let width = 0;
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at) ?? 0;
    width += metrics.advance(codePoint);
    at += codePoint > 0xffff ? 2 : 1;
  }
  return width;
}

/** Where the longest stretch from `start` ends that is at most `width` wide. */
export function fittingEnd(text: string, start: number, width: number, metrics: Metrics): number {
  let end = start;
  for (let used = 0; end < text.length;) {
    const codePoint = text.codePointAt(end) ?? 0;
    used += metrics.advance(codePoint);
    if (used > width) break;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}

export function fits(text: string, width: number, metrics: Metrics): boolean {
  return fittingEnd(text, 0, width, metrics) === text.length;
}

/** The line with an ellipsis at its end, and as much taken off as that needs. */
export function withEllipsis(text: string, width: number, metrics: Metrics): string {
  const end = fittingEnd(text, 0, width - widthOf(ELLIPSIS, metrics), metrics);
  return text.slice(0, end).trimEnd() + ELLIPSIS;
}

export interface Wrapped {
  readonly lines: string[];
  /** Whether a word was too wide for a line of its own. */
  readonly splitsWord: boolean;
}

/** Breaks lines between words. It stops once there are more than `enough`. */
export function wrap(given: readonly string[], width: number, metrics: Metrics, enough = Infinity): Wrapped {
  const lines: string[] = [];
  let splitsWord = false;
  for (const text of given) {
    let start = 0;
    do {
      if (lines.length > enough) return { lines, splitsWord };
      const limit = fittingEnd(text, start, width, metrics);
      const between = lastBreak(text, start, limit);
      // A character that is wider than the box still gets a line.
      const end = between ?? Math.max(limit, start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
      splitsWord ||= between === undefined;
      lines.push(end === text.length ? text.slice(start) : text.slice(start, end).trimEnd());
      for (start = end; text.charCodeAt(start) === SPACE;) start++;
    } while (start < text.length);
  }
  return { lines, splitsWord };
}

/** The last place after `start`, up to `limit`, where a line may end. */
function lastBreak(text: string, start: number, limit: number): number | undefined {
  if (limit === text.length) return limit;
  for (let at = limit; at > start; at--) if (mayBreakAt(text, at)) return at;
  return undefined;
}

function mayBreakAt(text: string, at: number): boolean {
  const before = text.charCodeAt(at - 1);
  const after = text.charCodeAt(at);
  if (before === SPACE) return false;
  if (after === SPACE) return true;
  // The hyphen of a date or a negative number is no place for a break.
  if (before === HYPHEN) return at > 1 && /\p{L}-\p{L}/u.test(text.slice(at - 2, at + 1));
  return (isUnspaced(before) || isUnspaced(after)) && !"、。，．！？：；）」』ー".includes(text[at]);
}

/** Chinese and Japanese have no spaces, and break between any two characters. */
function isUnspaced(code: number): boolean {
  return code >= 0x2e80 && code <= 0x9fff;
}
