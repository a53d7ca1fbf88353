// Says what each statement does: it calls a function, gives a name a value, or holds a list.
import { flatten, has, holdsHex, isGroup, type Item, splitAtCommas } from "./brackets";
import { isConversion, jobOf, makesList } from "./call-names";
import { entriesOf, hidesList, listsIn, splitEntries } from "./lists";
import { BARE_HEX, isName, lastName, looksLikeHex } from "./literals";
import type { Token } from "./source";
import { isCallback, isLoopMethod, type Place, type Statement, TOP_LEVEL } from "./statements";

export interface Call {
  readonly kind: "call";
  readonly name: Token;
  readonly args: readonly (readonly Item[])[];
  /** The name of the list that it is an entry of, if nothing that was pasted sends that list. */
  readonly unsentList?: Token;
}

export interface List {
  readonly kind: "list";
  readonly name?: Token;
  readonly entries: readonly (readonly Item[])[];
  /** Set where the code that sends it was pasted too. */
  readonly isSent?: boolean;
}

/** A line that is no code: part of a list without brackets, or a page header. */
export interface Text {
  readonly kind: "text";
  readonly items: readonly Item[];
}

/** An expression that may name a list, as the head of a loop does. */
export interface Mention {
  readonly kind: "mention";
  readonly items: readonly Item[];
}

/** `name[3] = …`, which makes a list of that name unreadable. */
export interface Patch {
  readonly kind: "patch";
  readonly name: Token;
  readonly value: readonly Item[];
}

/** Something that cannot be read. It matters only if it stands in the init code. */
export interface Problem {
  readonly kind: "problem";
  readonly token: Token;
  readonly problem: string;
}

export type Step = (Call | List | Text | Mention | Patch | Problem) & { readonly place: Place };

export type PlacedCall = Extract<Step, Call>;
export type PlacedList = Extract<Step, List>;

export interface Definition {
  readonly name: Token;
  /** Not set where the value changes as the code runs. */
  readonly value?: readonly Item[];
  readonly place: Place;
}

export interface Listing {
  readonly steps: Step[];
  readonly definitions: Definition[];
}

const ASSIGNMENT = /^(<<|>>|[-+*/|&^])?=$/;
const CHOICE = /^(if|else|and|or|&&|\|\||\?)$/;

export function readSteps(statements: readonly Statement[], defines: readonly Item[][]): Listing {
  const reader = new StepReader();
  for (const [name, ...value] of defines.filter((define) => define.length > 1))
    reader.define(name, value, { routine: TOP_LEVEL });
  for (const statement of statements) reader.read(statement);
  return reader;
}

/** The call that the items are, if they are nothing else. */
export function asCall([name, brackets, ...rest]: readonly Item[]): Call | undefined {
  if (rest.length > 0 || !isCallAt([name, brackets], 0) || !isGroup(brackets)) return undefined;
  return { kind: "call", name, args: splitAtCommas(brackets.items) };
}

function isCallAt(items: readonly Item[], at: number): boolean {
  const name = items[at];
  return isName(name) && isGroup(items[at + 1], "(") && !isConversion(name) && !makesList(name);
}

class StepReader implements Listing {
  readonly steps: Step[] = [];
  readonly definitions: Definition[] = [];

  read({ items, place, headOf }: Statement): void {
    const unclosed = flatten(items).find((item) => isGroup(item, "([") && !item.end && holdsHex(item.items));
    const sign = items.findIndex(({ text }) => ASSIGNMENT.test(text));
    if (unclosed) this.refuse(unclosed, "a bracket is not closed", place);
    else if (headOf === "loop") this.readLoopHead(items, place);
    else if (headOf === "branch") this.readCalls(items, place);
    else if (sign > 0 && !items.slice(0, sign).some(looksLikeHex)) this.readAssignment(items, sign, place);
    else this.readExpression(items, place);
  }

  /** Returns whether the value is a list, or a record of further definitions. */
  define(name: Token, value: readonly Item[], place: Place): boolean {
    const lists = listsIn(value);
    const entries = lists ? entriesOf(lists) : has(value, ",") ? splitEntries(value) : undefined;
    if (!entries) this.definitions.push({ name, value, place });
    else if (!this.readRecord(entries, place)) this.steps.push({ kind: "list", name, entries, place });
    return entries !== undefined;
  }

  /** An enum, a struct or an object: `{ OFF = 0xAE }` or `{ off: 0xAE }`. */
  private readRecord(entries: readonly (readonly Item[])[], place: Place): boolean {
    const fields = entries.filter((entry) => /^[=:]$/.test(entry.at(1)?.text ?? ""));
    for (const [key, , ...value] of fields)
      this.define({ ...key, text: key.text.replace(/["']/g, "") }, value, place);
    return fields.length > 0 && entries.every((entry) => fields.includes(entry) || !holdsHex(entry));
  }

  private refuse(token: Token, problem: string, place: Place): void {
    this.steps.push({ kind: "problem", token, problem, place });
  }

  private readLoopHead(head: readonly Item[], place: Place): void {
    const items = head.length === 1 && isGroup(head[0]) ? head[0].items : head;
    const start = items.findIndex(({ text }) => /^(in|of|:)$/.test(text));
    if (start >= 0) this.readSource(items.slice(start + 1), place);
  }

  /** Reads what a loop runs over, or what is returned. */
  private readSource(items: readonly Item[], place: Place): void {
    const lists = listsIn(items) ?? (has(items, ",") ? [{ ...items[0], items: [...items] }] : undefined);
    if (lists) this.steps.push({ kind: "list", entries: entriesOf(lists), place });
    else this.readValue(items, place);
  }

  private readValue(items: readonly Item[], place: Place): void {
    if (hidesList(items))
      this.refuse(items[0], "which of these bytes are sent cannot be told; write one plain list", place);
    else if (!this.readCalls(items, place)) this.steps.push({ kind: "mention", items, place });
  }

  private readAssignment(items: readonly Item[], sign: number, place: Place): void {
    const parts = splitAtCommas(items);
    if (parts.length > 1 && parts.every((part) => has(part, "="))) {
      for (const part of parts) this.read({ items: part, place });
      return;
    }
    const target = items.slice(0, sign);
    const value = items.slice(sign + 1);
    const name = nameIn(target);
    const isElement = target.length === 2 && isGroup(target[1], "[") && !listsIn(value);
    if (name && isElement) this.steps.push({ kind: "patch", name, value, place });
    else if (name && items[sign].text === "=" && this.define(name, value, place)) return;
    else if (name && listsIn(value)) {
      this.steps.push({ kind: "call", name: { ...name, text: `${name.text}.extend` }, args: [value], place });
      return;
    } else if (name && items[sign].text !== "=") this.definitions.push({ name, place });
    this.readCalls(target, place);
    this.readValue(value, place);
  }

  private readExpression(items: readonly Item[], place: Place): void {
    const [first] = items;
    const last = items[items.length - 1];
    const loop = items.findIndex(isLoopMethod);
    const counted =
      items.length === 2 && items.some(({ text }) => /^(\+\+|--)$/.test(text)) && items.find(isName);
    if (counted) this.definitions.push({ name: counted, place });
    else if (first.text === "return") this.readSource(items.slice(1), place);
    else if (loop >= 0)
      this.readSource(
        loop > 0 ? items.slice(0, loop) : [{ ...first, text: first.text.replace(/\.\w+$/, "") }],
        place,
      );
    else if (isName(first) && isGroup(last, "{"))
      this.define(nameIn(items.slice(0, -1)) ?? first, [last], place);
    else if (listsIn(items)) this.readSource(items, place);
    else if (isText(items) || !this.readCalls(items, place)) this.steps.push({ kind: "text", items, place });
  }

  /** Returns whether there are any. */
  private readCalls(items: readonly Item[], outer: Place): boolean {
    // In `a(…) && b(…)` the second call waits only for the first to succeed. In `flip && b(…)` it is a choice.
    const choice = items.find(
      ({ text }, at) =>
        CHOICE.test(text) && at + 1 < items.length && (text === "if" || !holdsHex(items.slice(0, 3))),
    );
    let found = false;
    for (const [at, item] of items.entries()) {
      if (!isGroup(item) || isCallback(items, at)) continue;
      const place = choice ? { ...outer, branch: { ...choice } } : outer;
      const call = at > 0 ? asCall([items[at - 1], item]) : undefined;
      // A call such as `CHECK(send(0xAE))` only wraps the one that matters.
      const mayWrap = !call || (jobOf(call.name) !== "write" && !item.items.some(looksLikeHex));
      const wraps = mayWrap && this.readCalls(item.items, place);
      if (call && !wraps) this.steps.push({ ...call, place });
      found ||= wraps || call !== undefined;
    }
    return found || items.some((_, at) => isCallback(items, at));
  }
}

/** The name that a declaration gives: in `const uint8_t init[] PROGMEM` and `const INIT: [u8; 3]` it is not last. */
function nameIn(target: readonly Item[]): Token | undefined {
  const colon = target.findIndex(({ text }) => text === ":");
  const words = colon > 0 ? target.slice(0, colon) : target;
  return words.findLast((item) => isName(item) && !/^(PROGMEM|__\w+__)$/.test(lastName(item)));
}

/** Bytes that stand outside any brackets make a line part of a list, whatever else is on it. */
function isText(items: readonly Item[]): boolean {
  if (items.some(looksLikeHex)) return !items.some(({ text }) => /^([=!]=|[<>]=?)$/.test(text));
  const [first] = items;
  return BARE_HEX.test(first.text) && !holdsHex(items) && !first.source.text.includes(`${first.text}(`);
}
