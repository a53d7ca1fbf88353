// Places in pasted init code, and the error that points at one.
import { describe, InputError } from "../../input/errors";

export interface SourceLine {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** A word, a number or a sign. */
export interface Token {
  readonly text: string;
  readonly source: SourceLine;
  /** The `#if` or `#else` that it stands under. */
  readonly directive?: Token;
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

const LONGEST_EXCERPT = 40;

export function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}
