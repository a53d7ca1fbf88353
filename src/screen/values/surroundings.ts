// What a path can reach apart from a message: the time, the board and Node-RED's context.
import { boardValue, refreshBoardValues } from "../../system/board-values";
import { DisplayConventions } from "./conventions";
import { member, type Path } from "./path";
import type { Conventions, Scope } from "./scope";

export interface Surroundings {
  readonly conventions: Conventions;
  /** Not set where `system`, `flow` and `global` are out of reach. */
  readonly context?: (store: "flow" | "global", key: string) => unknown;
}

export const NO_SURROUNDINGS: Surroundings = { conventions: new DisplayConventions() };

/** Finds what lies outside a message, and notes which of the board's values were asked for. */
export class Outside {
  private readonly boardKeys = new Set<string>();

  constructor(private readonly surroundings: Surroundings) {}

  find([start, key, ...rest]: Path, scope: Scope): unknown {
    const { context } = this.surroundings;
    if (start === "now") return scope.now();
    if (!context || (key as string | undefined) === undefined) return undefined;
    if (start === "flow" || start === "global") return rest.reduce(member, context(start, key));
    if (start !== "system") return undefined;
    this.boardKeys.add(key);
    // Like the time, it changes with no message.
    scope.now();
    return rest.reduce(member, boardValue(key));
  }

  /** Settles when the board's values that were asked for are up to date. Undefined if they are already. */
  refresh(): Promise<unknown> | undefined {
    return refreshBoardValues(this.boardKeys);
  }
}

export function messageScope(message: object, outside: Outside): Scope {
  const scope: Scope = {
    find: (path) =>
      path.length === 0 || member(message, path[0]) !== undefined
        ? path.reduce(member, message)
        : outside.find(path, scope),
    now: () => Date.now(),
  };
  return scope;
}
