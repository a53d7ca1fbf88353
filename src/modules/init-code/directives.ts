// Follows C's `#if`, `#else` and `#endif`, to tell under which of them a line stands.
import type { SourceLine, Token } from "./source";

interface Level {
  /** The innermost directive whose outcome the pasted text does not settle. */
  readonly unsettled?: Token;
  readonly isDead: boolean;
  /** Whether this branch or an earlier one is known to apply. Not set if one of them is unsettled. */
  readonly isTaken?: boolean;
}

const OUTSIDE: Level = { isDead: false };
const DEFINED_TEST = /^(!?)\s*defined[\s(]+(\w+)[\s)]*$/;

export class Directives {
  private readonly levels: Level[] = [];
  private readonly defined = new Set<string>();

  get current(): Level {
    return this.levels.at(-1) ?? OUTSIDE;
  }

  follow(keyword: string, rest: string, source: SourceLine): void {
    if (keyword === "define") {
      if (!this.current.unsettled && !this.current.isDead) this.defined.add(/^\w*/.exec(rest)?.[0] ?? "");
    } else if (keyword === "undef") {
      if (!this.current.isDead) this.defined.delete(rest);
    } else if (keyword === "endif") {
      this.levels.pop();
    } else {
      const wasTaken = keyword.startsWith("if") ? false : this.levels.pop()?.isTaken;
      this.open({ text: `#${keyword}`, source }, wasTaken, this.settle(keyword, rest));
    }
  }

  private open(directive: Token, wasTaken: boolean | undefined, holds: boolean | undefined): void {
    const { unsettled, isDead } = this.current;
    if (wasTaken || holds === false) this.levels.push({ unsettled, isDead: true, isTaken: wasTaken });
    else if (holds && wasTaken === false) this.levels.push({ unsettled, isDead, isTaken: true });
    else this.levels.push({ unsettled: directive, isDead });
  }

  /** A name that is not defined here may be so in another file, so its absence settles nothing. */
  private settle(keyword: string, test: string): boolean | undefined {
    if (keyword === "else") return true;
    if (keyword.endsWith("def")) return this.defined.has(test) ? keyword === "ifdef" : undefined;
    if (test === "0" || test === "1") return test === "1";
    const [, not, name = ""] = DEFINED_TEST.exec(test) ?? [];
    return name && this.defined.has(name) ? !not : undefined;
  }
}
