// Right-to-left text for bitmap fonts, which have no shaping engine behind them.
// It covers words, numbers and brackets, not the embeddings and overrides of the full Unicode algorithm.
import { joinArabic } from "./arabic";

const RIGHT_TO_LEFT = /[\u05be-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const BRACKETS = "()[]{}<>«»";

interface DirectedToken {
  readonly text: string;
  readonly kind: "left" | "right" | "number" | "neutral";
}

/** Whether the first letter belongs to a script that is read from the right. */
export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "");
}

/** The characters of a line as they stand from left to right. */
export function inVisualOrder(line: string, hasGlyph: (codePoint: number) => boolean): string {
  if (!RIGHT_TO_LEFT.test(line)) return line;
  const fromRight = startsRightToLeft(line);
  const tokens = tokenize(joinArabic(line, hasGlyph));
  const flows = flowsFromRight(tokens, fromRight);
  const runs: string[][] = [];
  tokens.forEach(({ text }, i) => {
    if (flows[i] !== flows[i - 1]) runs.push([]);
    runs[runs.length - 1].push(flows[i] ? mirrored(text) : text);
  });
  const texts = runs.map((run, i) => (flows[0] === (i % 2 === 0) ? run.reverse() : run).join(""));
  return (fromRight ? texts.reverse() : texts).join("");
}

/** A number is one token, since its digits keep their order. So is a character with its marks. */
function tokenize(line: string): DirectedToken[] {
  const pattern = /((?:(?<![\p{L}\p{N}])[+-])?\p{Nd}(?:[.,:/-]?\p{Nd})*[%°]?)|(\p{L})\p{M}*|.\p{M}*/gu;
  return Array.from(line.matchAll(pattern), ([text, number, letter]): DirectedToken => {
    if (letter) return { text, kind: RIGHT_TO_LEFT.test(letter) ? "right" : "left" };
    return { text, kind: number ? "number" : "neutral" };
  });
}

/** A number goes with the letters before it. What stands between two directions goes with the line. */
function flowsFromRight(tokens: DirectedToken[], lineFromRight: boolean): boolean[] {
  const flows = tokens.map(() => lineFromRight);
  let last = lineFromRight;
  let settled = 0;
  tokens.forEach(({ kind }, i) => {
    if (kind === "neutral") return;
    const flow = kind === "number" ? last : kind === "right";
    flows.fill(flow, flow === last ? settled : i, i + 1);
    last = flow;
    settled = i + 1;
  });
  // A closing bracket goes the way of its opening one.
  const open: boolean[] = [];
  tokens.forEach(({ text }, i) => {
    if ("([{".includes(text)) open.push(flows[i]);
    else if (")]}".includes(text)) flows[i] = open.pop() ?? flows[i];
  });
  return flows;
}

function mirrored(text: string): string {
  const index = BRACKETS.indexOf(text);
  return index < 0 ? text : BRACKETS[index ^ 1];
}
