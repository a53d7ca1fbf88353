// Puts right-to-left text in order, by Unicode's bidirectional algorithm.
import type { Bidi } from "bidi-js";
import { vendoredLibrary } from "../../system/library";
import { joinArabic } from "./arabic";

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** The algorithm's time can grow with the square of a line's length, so a longer one is ordered in sections. */
const SECTIONS = /[^]{1,500}$|[^]{1,500} |[^]{1,500}/gu;
/** Hebrew and Arabic words with plain punctuation, which need no algorithm. */
const ONE_DIRECTION = /^[\u0591-\u05f4\u0621-\u065f\ufe70-\ufefc .,:;!?-]*$/;
const HEBREW_LETTER = "א";

const loadFactory = vendoredLibrary<() => Bidi>("bidi-js");
let loaded: Bidi | undefined;

/** A stretch of one direction, with its characters in the order in which they are read. */
export interface Run {
  readonly text: string;
  readonly fromRight: boolean;
}

/** Whether the first letter belongs to a script that is read from the right. */
export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? "");
}

/** A line's runs as they stand from left to right. Each section is put in order only when it is reached. */
export function* runsOf(line: string): Generator<Run> {
  if (!RIGHT_TO_LEFT.test(line)) {
    yield { text: line, fromRight: false };
    return;
  }
  const fromRight = startsRightToLeft(line);
  const sections = line.match(SECTIONS) ?? [];
  for (const section of fromRight ? sections.reverse() : sections) yield* orderSection(section, fromRight);
}

/** A line in parts, whose characters stand from left to right, for fonts with no shaping engine behind them. */
export function inVisualOrder(line: string, hasGlyph: (codePoint: number) => boolean): Iterable<string> {
  return RIGHT_TO_LEFT.test(line) ? fromTheLeft(runsOf(joinArabic(line, hasGlyph))) : [line];
}

function* fromTheLeft(runs: Iterable<Run>): Generator<string> {
  const mirrored = (cluster: string): string => bidi().getMirroredCharacter(cluster) ?? cluster;
  for (const { text, fromRight } of runs)
    yield fromRight ? clustersOf(text).map(mirrored).reverse().join("") : text;
}

function bidi(): Bidi {
  return (loaded ??= loadFactory()());
}

/** Each character with the marks that sit on it. */
function clustersOf(text: string): string[] {
  return /\p{M}/u.test(text) ? (text.match(/[^]\p{M}*/gu) ?? []) : Array.from(text);
}

function orderSection(section: string, fromRight: boolean): Run[] {
  if (fromRight && ONE_DIRECTION.test(section)) return [{ text: section, fromRight }];
  const clusters = clustersOf(section);
  const standIns = withWholeReadings(clusters.map(standInFor).join(""));
  const embedding = bidi().getEmbeddingLevels(standIns, fromRight ? "rtl" : "ltr");
  const { levels } = embedding;
  const runs: Run[] = [];
  const order = bidi().getReorderedIndices(standIns, embedding);
  let first = 0;
  order.forEach((index, i) => {
    const next = order.at(i + 1);
    if (next !== undefined && levels[next] === levels[index] && Math.abs(next - index) === 1) return;
    const ends = [order[first], index];
    const text = clusters.slice(Math.min(...ends), Math.max(...ends) + 1).join("");
    runs.push({ text, fromRight: levels[index] % 2 === 1 });
    first = i + 1;
  });
  return runs;
}

/**
 * bidi-js takes a UTF-16 unit for a character, so it is given one that behaves as the cluster does. Arabic counts
 * as Hebrew, since the algorithm would part a number from its unit after an Arabic letter.
 */
function standInFor(cluster: string): string {
  if (cluster.length === 1 && cluster < "\u0590") return cluster;
  const type = bidi().getBidiCharTypeName(cluster);
  if (type === "R" || type === "AL") return HEBREW_LETTER;
  if ((cluster.codePointAt(0) ?? 0) <= 0xffff) return cluster[0];
  return type === "L" ? "a" : "!";
}

/** Left to itself, the algorithm shows -5 as 5- and can part °C from its number. Here they count as digits. */
function withWholeReadings(standIns: string): string {
  return standIns.replace(/(?<![\p{L}\p{N}])[-+−±](?=\d)|(?<=\d) ?°[CF]/gu, (part) =>
    "0".repeat(part.length),
  );
}
