// Works out the number that an expression stands for, from numbers, pasted definitions and arithmetic alone.
import { flatten, isGroup, type Item, textOf } from "./brackets";
import { isConversion } from "./call-names";
import { isName, lastName, readLiteral } from "./literals";
import { excerpt, type Token } from "./source";
import { type Routine, TOP_LEVEL } from "./statements";
import type { Definition } from "./steps";

export type Outcome =
  /** `tokens` are the numbers and names that the value was made of. */
  | { readonly value: number; readonly tokens: readonly Token[] }
  | { readonly value?: undefined; readonly problem: string; readonly missing?: string };

type Operation = (a: number, b: number) => number;

/** From the loosest to the tightest, as in C and Python. */
const OPERATIONS: readonly ReadonlyMap<string, Operation>[] = [
  new Map([["|", (a, b) => a | b]]),
  new Map([["&", (a, b) => a & b]]),
  new Map([
    ["<<", (a, b) => a * 2 ** b],
    [">>", (a, b) => Math.floor(a / 2 ** b)],
  ]),
  new Map([
    ["+", (a, b) => a + b],
    ["-", (a, b) => a - b],
  ]),
  new Map([
    ["*", (a, b) => a * b],
    ["/", (a, b) => a / b],
    ["//", (a, b) => Math.floor(a / b)],
  ]),
];

const LONGEST_EXPRESSION = 40;
const LONGEST_CHAIN_OF_NAMES = 8;
const UNCLEAR = { problem: "is not clearly a byte; write it like 0xA6" };

export class Constants {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly known = new Map<string, Outcome>();
  private chain = 0;

  /** The variables of other functions than `routines` do not count. */
  constructor(definitions: readonly Definition[], routines: readonly Routine[]) {
    for (const definition of definitions) {
      const { name, value = [], place } = definition;
      const isVisible =
        place.routine === TOP_LEVEL || routines.includes(place.routine) || name.text.includes(".");
      // `self.height = height` only hands a value on.
      if (!isVisible || (value.length === 1 && lastName(value[0]) === lastName(name))) continue;
      const others = this.definitions.get(lastName(name)) ?? [];
      this.definitions.set(lastName(name), others);
      others.push(definition);
    }
  }

  isDefined(token: Token): boolean {
    return isName(token) && this.definitions.has(lastName(token));
  }

  byteOf(expression: readonly Item[]): Outcome {
    const outcome = this.valueOf(expression);
    const isByte = outcome.value !== undefined && outcome.value >= 0 && outcome.value <= 0xff;
    if (isByte || (outcome !== UNCLEAR && outcome.value === undefined)) return outcome;
    return { problem: `${excerpt(textOf(expression))} ${UNCLEAR.problem}` };
  }

  /** The numbers in the definitions that the tokens name, and the tokens themselves. */
  trace(tokens: readonly Token[], into: Set<Token>): void {
    for (const token of tokens) {
      if (into.has(token)) continue;
      into.add(token);
      const outcome = isName(token) ? this.known.get(lastName(token)) : undefined;
      if (outcome?.value !== undefined) this.trace(outcome.tokens, into);
    }
  }

  private valueOf(expression: readonly Item[]): Outcome {
    const tokens = flatten(expression);
    if (tokens.some(({ text }) => text === "?" || text === "if"))
      return {
        problem: "a byte that depends on a condition cannot be read; keep only the value that applies",
      };
    if (tokens.length > LONGEST_EXPRESSION) return UNCLEAR;
    const outcome = this.fold(withoutCasts(expression), 0);
    return outcome.value === undefined ? outcome : { value: outcome.value, tokens };
  }

  private fold(items: readonly Item[], level: number): Outcome {
    if (level === OPERATIONS.length) return items.length === 1 ? this.operand(items[0]) : UNCLEAR;
    const at = items.findLastIndex(({ text }) => OPERATIONS[level].has(text));
    const operation = at < 0 ? undefined : OPERATIONS[level].get(items[at].text);
    if (!operation) return this.fold(items, level + 1);
    const left = this.fold(items.slice(0, at), level);
    if (left.value === undefined) return left;
    const right = this.fold(items.slice(at + 1), level + 1);
    if (right.value === undefined) return right;
    const value = operation(left.value, right.value);
    return Number.isInteger(value) ? { value, tokens: [] } : UNCLEAR;
  }

  private operand(item: Item): Outcome {
    if (isGroup(item)) return item.text === "(" ? this.fold(withoutCasts(item.items), 0) : UNCLEAR;
    const value = readLiteral(item);
    if (value !== undefined) return { value, tokens: [] };
    if (!isName(item) || this.chain === LONGEST_CHAIN_OF_NAMES) return UNCLEAR;
    const name = lastName(item);
    this.chain++;
    const outcome = this.known.get(name) ?? this.lookUp(name);
    this.chain--;
    this.known.set(name, outcome);
    return outcome;
  }

  private lookUp(name: string): Outcome {
    const definitions = this.definitions.get(name);
    if (!definitions) return { problem: `${excerpt(name)} has no definition`, missing: name };
    const [first] = definitions;
    const written = textOf(first.value ?? []);
    // Under `#if`, a lone definition is the only one that the code could be built with.
    const doubtful = definitions.find(
      ({ value, place }) =>
        !value || textOf(value) !== written || place.branch?.text.startsWith("#") === false,
    );
    if (first.value && !doubtful) return this.valueOf(first.value);
    const line = (doubtful ?? first).name.source.number;
    return { problem: `${excerpt(name)} has no one value (see line ${line}); write the number that applies` };
  }
}

/** Drops `(uint8_t)`, `as u8`, and the name in `const(…)`. */
function withoutCasts(items: readonly Item[]): Item[] {
  const isCast = (item: Item): boolean =>
    isGroup(item, "(") ? item.items.length > 0 && item.items.every(isConversion) : isConversion(item);
  return items.length > 1 ? items.filter((item) => !isCast(item) && item.text !== "as") : [...items];
}
