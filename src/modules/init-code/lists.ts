// Finds lists, in brackets or as lines of text, and splits them into their entries.
import {
  flatten,
  type Group,
  has,
  holdsHex,
  isGroup,
  type Item,
  lastLineOf,
  splitAtCommas,
} from "./brackets";
import { makesList } from "./call-names";
import { isName, looksLikeHex, looksLikeNumber } from "./literals";

/** What may stand before a list without changing it: `new byte[] {…}`, `&[…]`, `vec![…]`. */
const PREFIX = /^(new|byte|uint8|vec|[&!*]|\.\.\.)$/;

/** The brackets that hold an expression's entries, if it is a list or several joined ones. */
export function listsIn(expression: readonly Item[]): Group[] | undefined {
  const lists: Group[] = [];
  for (const [index, item] of expression.entries()) {
    const next = expression.at(index + 1);
    const previous = index > 0 ? expression[index - 1] : undefined;
    if (!isGroup(item)) {
      if (!PREFIX.test(item.text) && item.text !== "+" && !(makesList(item) && isGroup(next)))
        return undefined;
    } else if (item.text !== "(") {
      if (item.items.length > 0 || !next) lists.push(item);
    } else if (!isGroup(next, "{")) {
      const inner = has(item.items, ",") || /of$/i.test(previous?.text ?? "") ? [item] : listsIn(item.items);
      if (!inner) return undefined;
      lists.push(...inner);
    }
  }
  return lists.length > 0 ? lists : undefined;
}

function splitLines(items: readonly Item[]): Item[][] {
  const lines: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (index > 0 && item.source === lastLineOf(items[index - 1])) lines[lines.length - 1].push(item);
    else lines.push([item]);
  }
  return lines;
}

const isWord = (item: Item | undefined): boolean => /^[\w.]/.test(item?.text ?? "");

/** Two words in a row are no code, unless they are numbers or part of a condition. */
export function isProse(line: readonly Item[]): boolean {
  if (holdsHex(line) || has(line, "if") || has(line, "else") || has(line, "as")) return false;
  return line.some(
    (item, at) => isWord(item) && isWord(line[at + 1]) && (isName(item) || isName(line[at + 1])),
  );
}

/** Leaves out what a page break puts between the lines of a list with commas: lines that could not be part of it. */
export function withoutPageHeaders(lines: readonly (readonly Item[])[]): Item[] {
  const isHeader = (line: readonly Item[], next: readonly Item[] | undefined): boolean => {
    if (isProse(line)) return true;
    if (!next || holdsHex(line) || has(line, ",") || line.some((item) => isGroup(item))) return false;
    return !/^[-+|&?:*<>]/.test(line[line.length - 1].text) && (isWord(next[0]) || isGroup(next[0]));
  };
  const hasCommas = lines.some((line) => line.at(-1)?.text === ",");
  return lines.filter((line, at) => !(hasCommas ? isHeader(line, lines.at(at + 1)) : isProse(line))).flat();
}

/** Entries are parted by commas, and numbers also by spaces. */
export function splitEntries(items: readonly Item[]): Item[][] {
  return splitAtCommas(items).flatMap((part) =>
    part.every((item) => looksLikeNumber(item) || /^\w\w$/.test(item.text))
      ? part.map((item) => [item])
      : [part],
  );
}

/** A list within a list is opened, unless something follows it: in `{0xA8, {0x3F}, 1}`, the 1 is no byte. */
export function entriesOf(lists: readonly Group[]): Item[][] {
  return lists.flatMap((list) => {
    const entries = splitEntries(withoutPageHeaders(splitLines(list.items)));
    const inner = entries.map(listsIn);
    const isRecord = inner.some(
      (lists, at) => lists && at + 1 < entries.length && !inner[at + 1] && !holdsHex(entries[at + 1]),
    );
    return isRecord ? [[list]] : entries.flatMap((entry, at) => (inner[at] ? entriesOf(inner[at]) : [entry]));
  });
}

/** Whether brackets that are not a call's hold several bytes. */
export function hidesList(expression: readonly Item[]): boolean {
  return expression.some((item, at) => {
    if (!isGroup(item)) return false;
    const previous = at > 0 ? expression[at - 1] : undefined;
    if (previous && item.text === "(" && isName(previous) && !makesList(previous)) return false;
    const isList = has(item.items, ",") && flatten(item.items).filter(looksLikeHex).length > 1;
    return isList || hidesList(item.items);
  });
}
