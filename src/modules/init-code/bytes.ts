// Reads the bytes out of the init function's calls and lists.
import { findWrites } from "./calls";
import { BARE_HEX, looksLikeHex, looksLikeNumber, readByte } from "./literals";
import type { Statement } from "./statements";
import { lineError, type SourceLine, type Token } from "./tokens";

export interface InitByte {
  readonly value: number;
  readonly source: SourceLine;
  /** Set where the code tells commands from data. */
  readonly role?: "command" | "data";
}

type ListStyle = "prefixed" | "bare" | "decimal";

const PUNCTUATION = /^[,;[\]]$/;

export function readBytes(statements: readonly Statement[]): InitByte[] {
  const calls = statements.filter((statement) => statement.kind === "call");
  const lines = statements.flatMap((statement) => (statement.kind === "loose" ? [statement.tokens] : []));
  const hasHexList = lines.flat().some(looksLikeHex);
  const writes = findWrites(calls, hasHexList);
  const style = hasHexList || writes.size > 0 ? "prefixed" : styleOf(lines);
  const roleOf = tellRoles([...writes.values()].map((write) => write.channel));

  return statements.flatMap((statement): InitByte[] => {
    if (statement.kind === "problem") throw lineError(statement.token.source, statement.problem);
    if (statement.kind === "loose") return readListLine(statement.tokens, style, hasHexList);
    const write = writes.get(statement);
    if (!write) return [];
    const role = roleOf(write.channel);
    return write.bytes.map((arg, index) => ({
      value: readByte(arg),
      source: arg[0].source,
      role: role === "command" && index > 0 ? undefined : role,
    }));
  });
}

/** Init code starts with a command. So of two ways to write, whatever their names, the second is for data. */
function tellRoles(channels: readonly string[]): (channel: string) => InitByte["role"] {
  const distinct = [...new Set(channels)];
  const isForCommands = /cmd|command|^u8x8/.test(distinct.at(1) ?? "") && !/dat/.test(distinct[1]);
  if (distinct.length !== 2 || isForCommands) return () => undefined;
  return (channel) => (channel === distinct[0] ? "command" : "data");
}

const wordsOf = (line: readonly Token[]): Token[] => line.filter((token) => !PUNCTUATION.test(token.text));

function styleOf(lines: readonly Token[][]): ListStyle {
  const words = lines.flatMap(wordsOf).map((token) => token.text);
  const lettered = words.filter((word) => BARE_HEX.test(word) && /[a-f]/i.test(word));
  return lettered.length === 0 && words.some((word) => /^\d{3}$/.test(word)) ? "decimal" : "bare";
}

function readListLine(line: readonly Token[], style: ListStyle, isInHexList: boolean): InitByte[] {
  const words = wordsOf(line);
  if (!isListLine(line, style, isInHexList)) return [];
  return words.map((word) => {
    const isBare = style === "bare" && BARE_HEX.test(word.text);
    if (style === "bare" && !isBare)
      throw lineError(word.source, `${word.text.slice(0, 40)} is not clearly a byte; write it like A6`);
    return { value: isBare ? parseInt(word.text, 16) : readByte([word]), source: word.source };
  });
}

/** What is not a list line is a page header or a declaration. */
function isListLine(line: readonly Token[], style: ListStyle, isInHexList: boolean): boolean {
  const words = wordsOf(line);
  if (style === "bare")
    return words.filter(({ text }) => /^\w\w$/.test(text) && text !== "of").length * 2 > words.length;
  if (words.some(looksLikeHex)) return true;
  const hasComma = line.some(({ text }) => text === ",");
  if (style === "decimal")
    return (
      words.every(looksLikeNumber) || (hasComma && words.filter(looksLikeNumber).length * 2 > words.length)
    );
  return (
    isInHexList &&
    hasComma &&
    (words.every(looksLikeNumber) || (words.length === 1 && line.at(-1)?.text === ","))
  );
}
