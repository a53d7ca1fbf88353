// Cuts a line into pieces that can each be drawn in one go: of one direction, one script and one font, and short.
import { codePointsOf, isInvisible } from "../characters";
import { type Run, runsOf } from "../direction";
import type { Metrics } from "../face";
import { fittingEnd } from "../lines";

/** Short enough for Pango, and for a short turn of the event loop. */
const PIECE_PIXELS = 50_000;
const PIECE_CHARACTERS = 256;
const LONGEST_PART = new RegExp(`([^])[^]{0,${PIECE_CHARACTERS - 1}}`, "u");
/** The scripts with rules of their own for joining and placing letters, and the alphabets that are kerned apart. */
const SCRIPTS = (
  "Latn Grek Cyrl Hebr Arab Syrc Thaa Nkoo Deva Beng Guru Gujr Orya Taml " +
  "Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Mong Hang Java Bali"
)
  .split(" ")
  .map((name) => new RegExp(`^\\p{Script=${name}}`, "u"));
/** A character with its marks, and with the emoji that are joined to it. */
const CLUSTERS =
  /[^](?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}|\u200c|\u200d){0,30}/gu;

export interface Piece extends Run {
  /** Whether the font has all its characters. */
  readonly isOwn: boolean;
}

type HasGlyph = (codePoint: number) => boolean;

/** From left to right. */
export function* piecesOf(line: string, hasGlyph: HasGlyph, metrics: Metrics): Generator<Piece> {
  for (const { text, fromRight } of runsOf(line)) {
    const parts = shortParts(text, metrics);
    for (const part of fromRight ? parts.reverse() : parts) {
      const pieces = byFontAndScript({ text: part, fromRight }, hasGlyph);
      yield* fromRight ? pieces.reverse() : pieces;
    }
  }
}

/** Cuts after a space where there is one. */
function shortParts(text: string, metrics: Metrics): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; start += parts[parts.length - 1].length) {
    const [longest = "", first = ""] =
      LONGEST_PART.exec(text.slice(start, start + 2 * PIECE_CHARACTERS)) ?? [];
    const end = Math.max(first.length, fittingEnd(longest, 0, PIECE_PIXELS / metrics.lineHeight, metrics));
    const afterSpace = start + end < text.length ? longest.lastIndexOf(" ", end - 1) + 1 : 0;
    parts.push(longest.slice(0, afterSpace || end));
  }
  return parts;
}

/** Digits, signs and spaces belong to no script, and stay with the letters before them. */
function byFontAndScript({ text, fromRight }: Run, hasGlyph: HasGlyph): Piece[] {
  const hasAll = (characters: string): boolean =>
    codePointsOf(characters).every((codePoint) => isInvisible(codePoint) || hasGlyph(codePoint));
  const pieces: Piece[] = [];
  let script: RegExp | undefined;
  for (const cluster of text.match(CLUSTERS) ?? []) {
    // HarfBuzz builds an accented letter from its parts.
    const isOwn = hasAll(cluster) || hasAll(cluster.normalize("NFD"));
    const next = SCRIPTS.find((pattern) => pattern.test(cluster)) ?? script;
    const goesOn = pieces.at(-1)?.isOwn === isOwn && next === (script ?? next);
    pieces.push({ text: ((goesOn && pieces.pop()?.text) || "") + cluster, fromRight, isOwn });
    script = next;
  }
  return pieces;
}
