// Reads the bytes out of the init function's calls and lists, and refuses those that depend on a condition.
import { lookUpOpcode } from "../../controllers/command";
import type { Controller } from "../../controllers/controller";
import { flatten, type Item, textOf } from "./brackets";
import { jobOf, saysData, startsI2cTransfer, wordsOf } from "./call-names";
import { findWrites, type Role, type Write } from "./calls";
import type { Constants, Outcome } from "./constants";
import { unframe } from "./framing";
import { BARE_HEX, looksLikeConstant, looksLikeHex, looksLikeOpcode, readLiteral } from "./literals";
import { excerpt, lineError, type Token } from "./source";
import type { List, PlacedCall, Step } from "./steps";
import { entriesInText, type Notation, notationOf } from "./text-lists";

export interface InitByte {
  readonly value: number;
  /** What it was read from. The first gives its line. */
  readonly tokens: readonly Token[];
  /** Set where the code tells commands from data. */
  readonly role?: Role;
  /** The name of its list, if nothing that was pasted sends that list. */
  readonly unsentList?: Token;
  /** A write just before it whose bytes are not known, such as one in a loop. */
  readonly afterGap?: Token;
  /** Set on the first byte after a call such as `i2c_start()`. */
  readonly startsTransfer?: boolean;
}

/** Bytes that are written together. */
interface Run extends Write {
  readonly step: Step;
  readonly startsTransfer: boolean;
  readonly afterGap?: Token;
}

const MOST_NAMES_ASKED_FOR = 4;

export function readBytes(steps: readonly Step[], constants: Constants, controller: Controller): InitByte[] {
  for (const step of steps) if (step.kind === "problem") throw lineError(step.token.source, step.problem);
  const calls = steps.filter((step): step is PlacedCall => step.kind === "call" && !step.place.isInLoop);
  const hasList = steps.some((step) => step.kind === "list" && isListOfBytes(step.entries, constants));
  const writes = findWrites(calls, hasList, constants, controller);
  const notation = notationOf(steps, writes.size > 0, constants);

  const runs: Run[] = [];
  let afterGap: Token | undefined;
  let startsTransfer = false;
  for (const step of joinText(steps, notation, constants)) {
    const isList = step.kind === "list" && isForChip(step, notation, constants);
    const write = isList ? { bytes: step.entries } : step.kind === "call" ? writes.get(step) : undefined;
    if (write?.bytes.length) {
      runs.push({ ...write, step, afterGap, startsTransfer });
      afterGap = undefined;
      startsTransfer = false;
    } else if (step.kind === "call" && startsI2cTransfer(step.name)) {
      startsTransfer = true;
    } else if (
      step.kind === "call" &&
      step.args.length > 0 &&
      ["write", "unknown"].includes(jobOf(step.name))
    ) {
      if (step.place.isInLoop) refuseSettingsInLoop(step, controller);
      if (step.place.isInLoop || jobOf(step.name) === "write") afterGap = step.name;
    }
  }
  refuseConditions(runs);
  return unframe(resolve(runs, notation, constants), controller);
}

/** Whether a list holds init bytes. In code that writes its bytes in hex, a list of decimals may hold pins or sizes. */
function isForChip({ entries, isSent }: List, notation: Notation, constants: Constants): boolean {
  if (notation !== "code" || isListOfBytes(entries, constants)) return true;
  const values = entries.map((entry) => constants.byteOf(entry).value);
  return !values.includes(undefined) && (!!isSent || values.some(looksLikeOpcode));
}

function isListOfBytes(entries: readonly (readonly Item[])[], constants: Constants): boolean {
  const tokens = flatten(entries.flat());
  return tokens.some(
    (token) => looksLikeHex(token) || looksLikeConstant(token) || constants.isDefined(token),
  );
}

/** Makes a list of the lines of text that follow one another. */
function joinText(steps: readonly Step[], notation: Notation, constants: Constants): Step[] {
  const joined: Step[] = [];
  let lines: (readonly Item[])[] = [];
  for (const [at, step] of steps.entries()) {
    if (step.kind !== "text") {
      joined.push(step);
      continue;
    }
    lines.push(step.items);
    const next = steps.at(at + 1);
    if (next?.kind === "text" && next.place.branch === step.place.branch) continue;
    joined.push({
      kind: "list",
      entries: entriesInText(lines, notation, constants),
      isSent: true,
      place: step.place,
    });
    lines = [];
  }
  return joined;
}

/** Loops are passed over, since they usually clear the RAM. So a setting in one would be lost, and is refused. */
function refuseSettingsInLoop({ name, args }: PlacedCall, { commands }: Controller): void {
  const tokens = flatten(args.flat());
  if ([name, ...tokens].some((token) => saysData(wordsOf(token)))) return;
  for (const value of tokens.filter(looksLikeHex).map((token) => readLiteral(token) ?? 0)) {
    const spec = looksLikeOpcode(value) ? lookUpOpcode(commands, value)?.spec : undefined;
    if (spec && !spec.managed)
      throw lineError(
        name.source,
        "a setting in a loop cannot be read; write its bytes once, outside the loop",
      );
  }
}

/** Refuses bytes that stand in different branches. One condition round all of them is harmless. */
function refuseConditions(runs: readonly Run[]): void {
  const branches = runs.map(({ step }) => step.place.branch);
  const directives = runs.flatMap(({ bytes }) =>
    flatten(bytes.flat())
      .filter(({ text }) => /^\w/.test(text))
      .map(({ directive }) => directive),
  );
  for (const conditions of [branches, directives]) {
    const other = conditions.findIndex((condition) => condition !== conditions[0]);
    const condition = other < 0 ? undefined : (conditions[other] ?? conditions[0]);
    if (condition)
      throw lineError(
        condition.source,
        "bytes that depend on a condition cannot be read; keep only the branch that applies",
      );
  }
}

function resolve(runs: readonly Run[], notation: Notation, constants: Constants): InitByte[][] {
  const read = (entry: readonly Item[]): Outcome => {
    if (notation !== "bare") return constants.byteOf(entry);
    const text = textOf(entry);
    return BARE_HEX.test(text)
      ? { value: parseInt(text, 16), tokens: entry }
      : { problem: `${excerpt(text)} is not clearly a byte; write it like A6` };
  };
  return runs.map(({ bytes, role, step, afterGap, startsTransfer }) =>
    bytes.map((entry, at) => {
      const outcome = read(entry);
      if (outcome.value === undefined) {
        const problem = outcome.missing
          ? askForNames(runs.flatMap((run) => run.bytes.map(read)))
          : outcome.problem;
        throw lineError(entry[0].source, problem);
      }
      return {
        ...outcome,
        role: role === "command" && at > 0 ? undefined : role,
        unsentList: unsentListOf(step),
        afterGap: at === 0 ? afterGap : undefined,
        startsTransfer: at === 0 && startsTransfer,
      };
    }),
  );
}

function unsentListOf(step: Step): Token | undefined {
  if (step.kind === "call") return step.unsentList;
  return step.kind === "list" && !step.isSent ? step.name : undefined;
}

function askForNames(outcomes: readonly Outcome[]): string {
  const names = [
    ...new Set(outcomes.flatMap((outcome) => (outcome.value === undefined ? (outcome.missing ?? []) : []))),
  ];
  const shown = names.slice(0, MOST_NAMES_ASKED_FOR).map(excerpt);
  const more = names.length > shown.length ? ` and ${names.length - shown.length} more` : "";
  return `there is no definition of ${shown.join(", ")}${more}; paste it too, or give its number in a line "${shown[0]} = …"`;
}
