// Splits pasted init code into words and signs, without its comments.
import { describe, InputError, wrongField } from "../../input/errors";
import { MAX_TEXT_LENGTH } from "../../input/limits";

export interface SourceLine {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

export interface Token {
  readonly text: string;
  readonly source: SourceLine;
}

export class InitCodeError extends InputError {
  override field = "initCode";

  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function lineError({ number, text }: SourceLine, problem: string): InitCodeError {
  return new InitCodeError(number, `Init code, line ${number}, ${describe(text.trim())}: ${problem}`);
}

const PIECE = /\/\/|\/\*|[\w.]+|\S/g;
const FENCE = /^\s*(```|~~~)[\w+]*\s*$/;
const CONDITIONAL = /^\s*#\s*(else|elif|if\s+0)\b/;

export function tokenize(code: string): Token[] {
  if (code.length > MAX_TEXT_LENGTH) {
    throw wrongField(
      "initCode",
      `Init code can have at most ${MAX_TEXT_LENGTH} characters, not ${code.length}`,
    );
  }
  const tokens: Token[] = [];
  let openComment: SourceLine | undefined;
  for (const [index, text] of code.split(/\r\n|[\r\n\u2028]/).entries()) {
    const source = { number: index + 1, text };
    if (FENCE.test(text)) continue;
    if (!openComment && CONDITIONAL.test(text)) throw lineError(source, "keep only the branch that applies");
    // Sheets set in Asian fonts have full-width brackets and commas, and PDFs leave invisible characters.
    const plain = text.normalize("NFKC").replace(/\p{Cf}/gu, "");
    for (let at = 0; at < plain.length;) {
      if (openComment) {
        const end = plain.indexOf("*/", at);
        if (end < 0) break;
        openComment = undefined;
        at = end + 2;
      }
      PIECE.lastIndex = at;
      const piece = PIECE.exec(plain)?.[0];
      if (piece === undefined || piece === "//" || piece === "#") break;
      at = PIECE.lastIndex;
      if (piece === "/*") openComment = source;
      else tokens.push({ text: piece, source });
    }
  }
  if (openComment) throw lineError(openComment, "this comment is never closed");
  return tokens;
}
