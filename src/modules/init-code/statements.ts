// Splits code into statements, and tells in which function, branch and loop each stands.
// Blocks are marked by braces or by indentation.
import { type Group, has, holdsHex, isGroup, type Item, lastLineOf, splitAtCommas } from "./brackets";
import { isName, lastName } from "./literals";
import type { SourceLine, Token } from "./source";

export interface Routine {
  readonly name: string;
  readonly parameters: readonly string[];
}

export interface Place {
  readonly routine: Routine;
  /** The innermost `if`, `else`, `case` or `#if`. */
  readonly branch?: Token;
  readonly isInLoop?: boolean;
}

export interface Statement {
  readonly items: readonly Item[];
  readonly place: Place;
  /** Set for what stands between a keyword and its body. */
  readonly headOf?: "loop" | "branch";
}

export const TOP_LEVEL: Routine = { name: "", parameters: [] };

const BRANCH = /^(if|elif|elseif|else|switch|match|case|default|except|catch)$/;
const LOOP = /^(for|foreach|while)$/;
const PLAIN = /^(def|class|try|finally|with)$/;
const LONGEST_HEAD = 32;
const JOINS_LINES = /^(=|=>|[|+&?]|&&|\|\||<<)$/;

export function splitStatements(items: readonly Item[]): Statement[] {
  const statements: Statement[] = [];
  new Block(items, { routine: TOP_LEVEL }, statements).split();
  return statements;
}

/** Of two branches that a token stands in, the inner one begins later. */
export function innerBranch(a: Token | undefined, b: Token | undefined): Token | undefined {
  return a && b && b.source.number > a.source.number ? b : (a ?? b);
}

interface IndentedBody {
  readonly place: Place;
  readonly indent: number;
}

class Block {
  private readonly indented: IndentedBody[] = [];
  /** The place of the one statement or block that follows a head such as `if (…)`. */
  private bodyPlace?: Place;
  private at = 0;

  constructor(
    private readonly items: readonly Item[],
    private blockPlace: Place,
    private readonly statements: Statement[],
  ) {}

  split(): void {
    while (this.at < this.items.length) {
      const first = this.items[this.at];
      if (this.startsLine(this.at)) this.closeBodies(indentOf(first.source));
      const outer = this.bodyPlace ?? this.indented.at(-1)?.place ?? this.blockPlace;
      const place = { ...outer, branch: innerBranch(outer.branch, first.directive) };
      this.bodyPlace = undefined;
      // A printed listing may have line numbers.
      if (/^\d+$/.test(first.text) && !this.startsLine(this.at + 1) && this.keywordAt(this.at + 1)) this.at++;
      if (!this.readHead(place)) this.readStatement(place);
    }
  }

  private closeBodies(indent: number): void {
    while (indent < (this.indented.at(-1)?.indent ?? 0)) this.indented.pop();
  }

  private startsLine(at: number): boolean {
    return at === 0 || this.items.at(at)?.source !== lastLineOf(this.items[at - 1]);
  }

  private keywordAt(at: number): string | undefined {
    const word = this.items.at(at)?.text.toLowerCase() ?? "";
    return [BRANCH, LOOP, PLAIN].some((kind) => kind.test(word)) ? word : undefined;
  }

  /** Returns false if no keyword stands here, or if it only begins a sentence. */
  private readHead(outer: Place): boolean {
    const keyword = this.keywordAt(this.at);
    if (!keyword) return false;
    const start = this.at + 1;
    const end = this.findEndOfHead(keyword, start);
    if (end === undefined) return false;
    const head = this.items.slice(start, end);
    const headOf = LOOP.test(keyword) ? "loop" : BRANCH.test(keyword) ? "branch" : undefined;
    if (headOf) this.statements.push({ items: head, place: outer, headOf });

    let place = outer;
    if (headOf === "loop") place = { ...outer, isInLoop: true };
    else if (headOf === "branch") place = { ...outer, branch: this.items[this.at] };
    else if (keyword === "def") place = { ...outer, routine: routineOf(head) ?? outer.routine };

    const hasColon = isColon(this.items.at(end));
    this.at = hasColon ? end + 1 : end;
    const next = this.items.at(this.at);
    if (keyword === "case" || keyword === "default") this.blockPlace = place;
    if (hasColon && next && this.startsLine(this.at))
      this.indented.push({ place, indent: indentOf(next.source) });
    else if (hasColon) this.readRestOfLine(place);
    else this.bodyPlace = place;
    return true;
  }

  /** In Python, all of `if x: a(); b()` is in the branch. An endless indent makes the next line end it. */
  private readRestOfLine(place: Place): void {
    this.indented.push({ place, indent: Infinity });
  }

  private findEndOfHead(keyword: string, start: number): number | undefined {
    if (keyword === "else") return start;
    const next = this.items.at(start + 1);
    const isBracketed = isGroup(this.items.at(start), "(") && keyword !== "def";
    if (isBracketed && !/^([^\w{;]+|and|or|in|is|not)$/.test(next?.text ?? "")) return start + 1;
    for (let at = start; at < this.items.length && !this.startsLine(at); at++) {
      const item = this.items[at];
      if (isColon(item) || isGroup(item, "{")) return at;
      if (item.text === ";") break;
    }
    return isBracketed ? start + 1 : undefined;
  }

  private readStatement(place: Place): void {
    const items: Item[] = [];
    for (; this.at < this.items.length; this.at++) {
      const item = this.items[this.at];
      if (item.text === ";") {
        this.at++;
        break;
      }
      if (isGroup(item, "{") && isCodeBlock(item, items.slice(-LONGEST_HEAD))) {
        this.at++;
        this.readBlock(item, items, place);
        return;
      }
      const previous = items.at(-1);
      if (previous && this.startsLine(this.at) && !continues(previous, item)) break;
      items.push(item);
    }
    if (items.length > 0) this.statements.push({ items, place });
    this.readCallbacks(items, items.some(isLoopMethod) ? { ...place, isInLoop: true } : place);
  }

  private readBlock(block: Group, head: readonly Item[], place: Place): void {
    const routine = routineOf(head);
    if (!routine && head.length > 0) this.statements.push({ items: head, place });
    new Block(block.items, { ...place, routine: routine ?? place.routine }, this.statements).split();
  }

  private readCallbacks(items: readonly Item[], place: Place): void {
    for (const [index, item] of items.entries()) {
      if (isCallback(items, index) && isGroup(item)) new Block(item.items, place, this.statements).split();
      else if (isGroup(item)) this.readCallbacks(item.items, place);
    }
  }
}

/** Whether the item is the body in `f(() => { … })`. Its statements are listed by themselves. */
export function isCallback(items: readonly Item[], index: number): boolean {
  const item = items[index];
  if (index === 0 || !isGroup(item, "{")) return false;
  return items[index - 1].text === "=>" || items[index - 2]?.text === "function" || has(item.items, ";");
}

export function isLoopMethod({ text }: Token): boolean {
  return /\.(foreach|for_each|map|iter)$/i.test(text);
}

const isColon = (item: Item | undefined): boolean => /^(:|then|do)$/i.test(item?.text ?? "");

function indentOf({ text }: SourceLine): number {
  return text.slice(0, text.length - text.trimStart().length).replaceAll("\t", "        ").length;
}

function continues(previous: Item, next: Item): boolean {
  if (JOINS_LINES.test(previous.text) || JOINS_LINES.test(next.text) || next.text === ":") return true;
  return isGroup(next, "{") || (isGroup(next, "(") && isName(previous));
}

/** Braces hold either code, or data such as a list. */
function isCodeBlock(braces: Group, head: readonly Item[]): boolean {
  const previous = head.at(-1);
  if (!previous || previous.text === "=>" || has(braces.items, ";")) return true;
  if (braces.items.some((item, at) => isGroup(item, "{") && isGroup(braces.items[at - 1], "("))) return true;
  if (isGroup(previous, "[") || previous.text === ",") return false;
  return has(head, "function") || !head.some(({ text }) => /^(=|enum|return)$/.test(text));
}

function routineOf(head: readonly Item[]): Routine | undefined {
  const at = head.findIndex((item) => isGroup(item, "("));
  const brackets = head[at];
  if (!isGroup(brackets)) return undefined;
  const name = head.slice(0, at).findLast((item) => isName(item) && !/^(function|async)$/.test(item.text));
  const declarations = splitAtCommas(brackets.items).map((parameter) => {
    const end = parameter.findIndex(({ text }) => text === "=" || text === ":");
    return end < 0 ? parameter : parameter.slice(0, end);
  });
  if (declarations.some(holdsHex)) return undefined;
  const parameters = declarations.map((words) => words.findLast(isName)?.text ?? "");
  return {
    name: name ? lastName(name) : "",
    parameters: parameters.filter((word) => !/^(self|void)$/.test(word)),
  };
}
