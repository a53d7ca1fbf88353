// Finds the calls and the lines of loose words in pasted C, and picks the function that is the init code.
import { looksLikeHex } from "./literals";
import type { Token } from "./tokens";

export interface Call {
  readonly kind: "call";
  readonly name: Token;
  readonly args: readonly Token[][];
  readonly hasSemicolon: boolean;
}

/** A line, or the rest of one, that is not a call: part of a list of bytes, or a page header. */
export interface Loose {
  readonly kind: "loose";
  readonly tokens: Token[];
}

/** Something that cannot be read. It matters only if it stands in the init function. */
export interface Problem {
  readonly kind: "problem";
  readonly token: Token;
  readonly problem: string;
}

export type Statement = Call | Loose | Problem;

const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
const LOOPS = new Set(["for", "while"]);
const BRANCHES = new Set(["if", "switch"]);

/** Sheets print their helper functions beside the init function, which is the one with the most bytes. */
export function findInitStatements(tokens: readonly Token[]): Statement[] {
  const weigh = (scope: Statement[]): number =>
    scope.flatMap(tokensOf).filter(looksLikeHex).length + scope.length / 1000;
  const weighed = new Splitter(tokens).split().map((scope) => ({ scope, weight: weigh(scope) }));
  return weighed.reduce((best, next) => (next.weight > best.weight ? next : best)).scope;
}

function tokensOf(statement: Statement): readonly Token[] {
  if (statement.kind === "call") return statement.args.flat();
  return statement.kind === "loose" ? statement.tokens : [];
}

class Splitter {
  private readonly topLevel: Statement[] = [];
  private readonly scopes = [this.topLevel];
  private scope = this.topLevel;
  private depth = 0;
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  split(): Statement[][] {
    while (this.at < this.tokens.length) {
      const token = this.tokens[this.at++];
      if (/^[a-z_]/i.test(token.text) && !looksLikeHex(token) && this.peek() === "(") this.readCall(token);
      else if (token.text === "=") this.skipAssignment(token);
      else if (token.text === "{") this.depth++;
      else if (token.text === "}") this.closeBlock();
      else this.addLoose(token);
    }
    return this.scopes;
  }

  private peek(): string | undefined {
    return this.tokens.at(this.at)?.text;
  }

  private closeBlock(): void {
    this.depth = Math.max(0, this.depth - 1);
    if (this.depth === 0) this.scope = this.topLevel;
  }

  private looseLineOf(token: Token): Loose | undefined {
    const last = this.scope.at(-1);
    return last?.kind === "loose" && last.tokens[0].source === token.source ? last : undefined;
  }

  private addLoose(token: Token): void {
    const line = this.looseLineOf(token);
    if (line) line.tokens.push(token);
    else this.scope.push({ kind: "loose", tokens: [token] });
  }

  /** `RES = 1;` toggles a pin. In `init[] = {` only the declaration goes. */
  private skipAssignment(sign: Token): void {
    if (this.looseLineOf(sign)) this.scope.pop();
    if (this.peek() === "{" || this.peek() === "[") return;
    while (this.tokens.at(this.at)?.source === sign.source && this.peek() !== ";") this.at++;
  }

  private readCall(name: Token): void {
    const keyword = name.text.toLowerCase();
    const { inside, isClosed } = this.readBrackets(keyword === "for");
    if (!isClosed) {
      if (inside.some(looksLikeHex))
        this.scope.push({ kind: "problem", token: name, problem: "a bracket is not closed" });
    } else if (LOOPS.has(keyword)) {
      this.readBody();
    } else if (BRANCHES.has(keyword)) {
      const problem = "bytes that depend on a condition cannot be read; keep only the branch that applies";
      if (this.readBody().some(looksLikeHex)) this.scope.push({ kind: "problem", token: name, problem });
    } else if (this.peek() === "{" && !inside.some(looksLikeHex)) {
      this.scopes.push((this.scope = []));
      this.depth = 0;
    } else {
      this.scope.push({
        kind: "call",
        name,
        args: splitArguments(inside),
        hasSemicolon: this.peek() === ";",
      });
    }
  }

  private readBrackets(maySpanStatements: boolean): { inside: Token[]; isClosed: boolean } {
    const start = ++this.at;
    for (let depth = 1; this.at < this.tokens.length; this.at++) {
      const { text } = this.tokens[this.at];
      if (text === ";" && !maySpanStatements) break;
      depth += Number(OPENERS.has(text)) - Number(CLOSERS.has(text));
      if (depth === 0) return { inside: this.tokens.slice(start, this.at++), isClosed: true };
    }
    return { inside: this.tokens.slice(start, this.at), isClosed: false };
  }

  /** Takes the block or the single statement that follows a loop or a condition. */
  private readBody(): Token[] {
    const start = this.at;
    for (let depth = 0; this.at < this.tokens.length;) {
      const { text } = this.tokens[this.at++];
      depth += Number(OPENERS.has(text)) - Number(CLOSERS.has(text));
      if (depth <= 0 && (text === ";" || text === "}")) break;
    }
    return this.tokens.slice(start, this.at);
  }
}

const TYPE_NAME = /^(u?int8(_t)?|u8|u?char|unsigned|byte)$/i;

/** Also opens `f({1, 2})` and `f([1, 2])`, and drops casts. */
function splitArguments(tokens: readonly Token[]): Token[][] {
  const args: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === ",") args.push([]);
    else if (!OPENERS.has(token.text) && !CLOSERS.has(token.text) && !TYPE_NAME.test(token.text))
      args[args.length - 1].push(token);
  }
  return args.filter((arg) => arg.length > 0);
}
