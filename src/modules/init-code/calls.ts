// Decides which calls write to the chip, and which of their arguments are the bytes.
import { looksLikeHex, looksLikeNumber } from "./literals";
import type { Call } from "./statements";
import { lineError, type Token } from "./tokens";

export interface Write {
  readonly bytes: readonly Token[][];
  /** The function with its flag argument: what tells command calls from data calls. */
  readonly channel: string;
}

const DELAY = /delay|sleep|wait|dly/;
/** Pins, and drawing into RAM. */
const SIDE_JOB =
  /\b(gpio|digital|pin|pinmode|res|rst|reset|cs|dc|a0|vcc|vbat|clear|clearscreen|cls|clr|fill|pos|printf?|println|begin)\b/;
const WRITER = /write|send|cmd|command|comm?\b|data|\b(wr|dat|ins|tx|ca*|transfer)\b/;
const FLAG_VALUE = /^([01]|[0o]x(0?[01]|[48c]0|3[cd]|7[8a]))$/i;

const wordsOf = (name: Token): string =>
  name.text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_.]/g, " ")
    .toLowerCase();
const textOf = (arg: readonly Token[]): string => arg.map((token) => token.text.toLowerCase()).join("");
const hasHex = (call: Call): boolean => call.args.flat().some(looksLikeHex);

export function findWrites(calls: readonly Call[], besideList: boolean): Map<Call, Write> {
  const byName = new Map<string, Call[]>();
  for (const call of calls) {
    const name = call.name.text.toLowerCase();
    const group = byName.get(name) ?? [];
    byName.set(name, group);
    group.push(call);
  }
  const usesHex = besideList || calls.some(hasHex);
  const candidates = [...byName.values()].filter((group) => mayWrite(group, usesHex));
  const busiest = Math.max(...candidates.map((group) => group.filter(hasHex).length), 3);
  const writers = candidates.filter(
    (group) =>
      !SIDE_JOB.test(wordsOf(group[0].name)) || (!besideList && group.filter(hasHex).length === busiest),
  );
  refuseNamedSetters(writers);
  return new Map(writers.flatMap((group) => readGroup(group, writers.length === 1)));
}

function mayWrite(group: readonly Call[], usesHex: boolean): boolean {
  const words = wordsOf(group[0].name);
  if (DELAY.test(words)) return false;
  if (group.some(hasHex)) return true;
  // Beside bytes in hex, a lone decimal may be one too; with more arguments it is a length or a pin.
  if (usesHex)
    return WRITER.test(words) && group.some(({ args }) => args.length === 1 && looksLikeNumber(args[0][0]));
  return group.some(
    (call) => (call.hasSemicolon || WRITER.test(words)) && call.args.flat().some(looksLikeNumber),
  );
}

/** In `Set_Contrast(0x7F)` the opcode is hidden in the function, and 0x7F would be misread as one. */
function refuseNamedSetters(writers: readonly (readonly Call[])[]): void {
  const byUse = [...writers].sort((a, b) => b.length - a.length);
  for (const [rank, [{ name }]] of byUse.entries()) {
    const words = wordsOf(name);
    if (WRITER.test(words) || rank === 0 || (rank === 1 && !/\bset/.test(words))) continue;
    throw lineError(name.source, `which bytes ${name.text} sends cannot be told; write them in its place`);
  }
}

function readGroup(calls: readonly Call[], isOnlyWriter: boolean): [Call, Write][] {
  const arity = Math.min(...calls.map((call) => call.args.length));
  const columns = Array.from({ length: arity }, (_, index) => calls.map((call) => call.args[index]));
  const sameArity = calls.every((call) => call.args.length === arity);
  const flags = columns.map((column) => isFlag(column, isOnlyWriter && sameArity));
  if (sameArity && flags.every(Boolean))
    flags[
      Math.max(
        0,
        columns.findLastIndex(([arg]) => looksLikeHex(arg[0])),
      )
    ] = false;
  return calls.map((call) => {
    const bytes = call.args.filter((_, index) => !flags[index]);
    if (bytes.length === 0) throw lineError(call.name.source, "this call has no byte");
    const flagTexts = call.args.filter((_, index) => flags[index]).map(textOf);
    return [call, { bytes, channel: [wordsOf(call.name).replaceAll(" ", ""), ...flagTexts].join(" ") }];
  });
}

/** An argument that names the device, or says "command" or "data", has one or two values throughout. */
function isFlag(column: readonly Token[][], mayBeHex: boolean): boolean {
  if (new Set(column.map(textOf)).size > 2) return false;
  return column.every(
    (arg) =>
      !arg.some(looksLikeNumber) || (FLAG_VALUE.test(textOf(arg)) && (mayBeHex || !looksLikeHex(arg[0]))),
  );
}
