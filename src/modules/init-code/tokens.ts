// Splits pasted init code into words and signs, without its comments.
import { hex, wrongField } from "../../input/errors";
import { MAX_TEXT_LENGTH } from "../../input/limits";
import { Directives } from "./directives";
import { lineError, type SourceLine, type Token } from "./source";

export interface Tokens {
  readonly code: Token[];
  /** Each `#define`: its name, then its value. */
  readonly defines: Token[][];
  /** Every token, also those that `#if 0` switches off. */
  readonly all: Token[];
}

const PIECE =
  /\/\/|\/\*|"""|'''|(?<!\w)[bfr]?(?:"(?:[^"\\]|\\.){0,4000}"|'(?:[^'\\]|\\.){0,4000}')|\.\.\.|(?:[\w.]|::|->(?=\w))+|=>|&&|\|\||\+\+|--|(?:<<|>>|[-+*/|&^!<>])=|<<|>>|=+|\S/g;
const COMMENT_ENDS = new Map([
  ["/*", "*/"],
  ['"""', '"""'],
  ["'''", "'''"],
]);
const FENCE = /^\s*(```|~~~)[\w+]*\s*$/;
const DIRECTIVE = /^\s*#(\s*)(define|undef|ifdef|ifndef|if|elif|else|endif)\b/;
/** The number after DB must show its base, since `DB 40` is also a command in a bare list. */
const ASSEMBLY_DATA = /^\s*(?:\w+(?::\s*|\s+))?\.?(?:db|defb|dcb|fcb|byte)\s+(?=0x|\$|\d\w*h\b)/i;
const ASSEMBLY_LABEL = /^\s*(?:\w+:\s*|\w+\s+(?=\.?(?:db|byte)\s))?(?:\.?(?:db|defb|dcb|fcb|byte)\s)?/i;

export function tokenize(text: string): Tokens {
  if (text.length > MAX_TEXT_LENGTH) {
    throw wrongField(
      "initCode",
      `Init code can have at most ${MAX_TEXT_LENGTH} characters, not ${text.length}`,
    );
  }
  const sources = text.split(/\r\n|[\r\n\u2028]/).map((line, index) => ({ number: index + 1, text: line }));
  // Sheets set in Asian fonts have full-width brackets and commas, and PDFs leave invisible characters.
  const lines = sources.map((source) => source.text.normalize("NFKC").replace(/\p{Cf}/gu, ""));
  const isAssembly = lines.some((line) => ASSEMBLY_DATA.test(line));
  const hasEndif = lines.some((line) => /^\s*#\s*endif\b/.test(line));
  const scanner = new Scanner(lines.some((line) => /^\s*def \w+\(/.test(line)));
  const directives = new Directives();
  const tokens: Tokens = { code: [], defines: [], all: [] };
  let continued: Token[] | undefined;

  for (const [index, source] of sources.entries()) {
    let line = isAssembly ? fromAssembly(lines[index]) : lines[index];
    if (FENCE.test(line)) continue;
    const [head = "", gap, word = ""] = (!scanner.openComment && DIRECTIVE.exec(line)) || [];
    // In Python, `# if` begins a comment.
    const keyword = hasEndif || word === "define" || (!gap && !scanner.isPython) ? word : "";
    if (keyword) line = line.slice(head.length);
    const pieces = scanner.scan(line, source);
    if (keyword) directives.follow(keyword, pieces.join(" "), source);

    const { unsettled: directive, isDead } = directives.current;
    const isMacro = keyword === "define" && /^\s*\w+\(/.test(line);
    const target = continued ?? (keyword || isDead ? [] : tokens.code);
    if (keyword === "define" && !isMacro && !isDead) tokens.defines.push(target);
    for (const piece of pieces.filter((piece) => piece !== "\\")) {
      const token = { text: piece, source, directive };
      target.push(token);
      tokens.all.push(token);
    }
    continued = pieces.at(-1) === "\\" ? target : undefined;
  }
  if (scanner.openComment) throw lineError(scanner.openComment.source, "this comment is never closed");
  return tokens;
}

/** Leaves a line of a list, or a definition, as C would have it. */
function fromAssembly(line: string): string {
  return line
    .split(";")[0]
    .replace(/^\s*(\w+):?\s+\.?equ\s/i, "$1 = ")
    .replace(ASSEMBLY_LABEL, "")
    .replaceAll("$", "0x");
}

class Scanner {
  openComment?: { readonly source: SourceLine; readonly end: string };

  constructor(readonly isPython: boolean) {}

  scan(line: string, source: SourceLine): string[] {
    const pieces: string[] = [];
    for (let at = 0; at < line.length;) {
      if (this.openComment) {
        const end = line.indexOf(this.openComment.end, at);
        if (end < 0) break;
        at = end + this.openComment.end.length;
        this.openComment = undefined;
      }
      PIECE.lastIndex = at;
      const piece = PIECE.exec(line)?.[0];
      if (piece === undefined || piece === "#" || (piece === "//" && !this.isPython)) break;
      at = PIECE.lastIndex;
      const end = COMMENT_ENDS.get(piece);
      if (end) this.openComment = { source, end };
      else if (/^(b["']|["'].*\\x)/.test(piece)) pieces.push(...spellOut(piece));
      else pieces.push(piece.replace(/::|->/g, "."));
    }
    return pieces;
  }
}

const ESCAPES: Readonly<Partial<Record<string, number>>> = { "\\n": 10, "\\r": 13, "\\t": 9 };

/** Writes a string of bytes as the list that it stands for. An escape that is not known stays, to be refused. */
function spellOut(literal: string): string[] {
  const characters = literal.slice(literal.search(/["']/) + 1, -1).match(/\\x\w\w|\\[0-7]{1,3}|\\?./g) ?? [];
  const spell = (character: string): string => {
    if (character.startsWith("\\x")) return `0${character.slice(1)}`;
    if (/^\\[0-7]/.test(character)) return `0x${hex(parseInt(character.slice(1), 8))}`;
    const isPlain = /^(\\["'\\]|[ -~])$/.test(character);
    const value = isPlain ? character.charCodeAt(character.length - 1) : ESCAPES[character];
    return value === undefined ? `"${character}"` : `0x${hex(value)}`;
  };
  return ["[", ...characters.flatMap((character) => [spell(character), ","]), "]"];
}
