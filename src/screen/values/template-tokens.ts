import Mustache from "mustache";
import { describe, InputError, messageOf } from "../../input/errors";

export type Token = [type: string, value: string, start: number, end: number, children: Token[]];

export function tokensOf(source: string): Token[] {
  try {
    // The shared writer would keep every template for ever.
    return new Mustache.Writer().parse(source) as Token[];
  } catch (error) {
    throw new InputError(`The template ${describe(source)} is not valid Mustache: ${messageOf(error)}`);
  }
}
