// Nests tokens by their brackets.
import { looksLikeHex } from "./literals";
import { lineError, type SourceLine, type Token } from "./source";

/** An opening bracket, with all that stands before its closing one. */
export interface Group extends Token {
  readonly items: Item[];
  /** The line of the closing bracket, if there is one. */
  end?: SourceLine;
}

export type Item = Token | Group;

const OPENERS = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);
const DEEPEST = 40;

export function nest(tokens: readonly Token[]): Item[] {
  const top: Item[] = [];
  const open: Group[] = [];
  const loopHeads = new Set<Group>();
  for (const [index, token] of tokens.entries()) {
    const opener = OPENERS.get(token.text);
    if (opener) {
      const depth = open.findLastIndex((group) => group.text === opener);
      if (depth >= 0) open.splice(depth)[0].end = token.source;
      continue;
    }
    // A semicolon ends a call whose bracket was lost, so that the rest of the code is still understood.
    const innermost = open.at(-1);
    if (token.text === ";" && innermost?.text === "(" && !loopHeads.has(innermost)) open.pop();
    const siblings = open.at(-1)?.items ?? top;
    if (!/^[([{]$/.test(token.text)) {
      siblings.push(token);
      continue;
    }
    if (open.length === DEEPEST) throw lineError(token.source, "too many brackets are open here");
    const group = { ...token, items: [] };
    if (index > 0 && /^for$/i.test(tokens[index - 1].text)) loopHeads.add(group);
    siblings.push(group);
    open.push(group);
  }
  return top;
}

export function isGroup(item: Item | undefined, brackets = "([{"): item is Group {
  return item !== undefined && "items" in item && brackets.includes(item.text);
}

/** The items and all that is nested in them, in the order of the text. */
export function flatten(items: readonly Item[], into: Item[] = []): Item[] {
  for (const item of items) {
    into.push(item);
    if (isGroup(item)) flatten(item.items, into);
  }
  return into;
}

export function holdsHex(items: readonly Item[]): boolean {
  return items.some((item) => (isGroup(item) ? holdsHex(item.items) : looksLikeHex(item)));
}

export function has(items: readonly Item[], text: string): boolean {
  return items.some((item) => item.text === text);
}

/** Empty parts are left out. */
export function splitAtCommas(items: readonly Item[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (item.text === ",") parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts.filter((part) => part.length > 0);
}

export function lastLineOf(item: Item): SourceLine {
  return isGroup(item) ? (item.end ?? item.source) : item.source;
}

export function textOf(items: readonly Item[]): string {
  const closer = (group: Group): string => ")]}"["([{".indexOf(group.text)];
  return items
    .map((item) => (isGroup(item) ? item.text + textOf(item.items) + closer(item) : item.text))
    .join(" ");
}
