// What a path can reach apart from a message: the time, the board and Node-RED's context.
import { boardValue, refreshBoardValues } from "../../system/board-values";
import { DisplayConventions } from "./conventions";
import { member, type Path } from "./path";
import { parseJson } from "./scalars";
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
  let parsed: { readonly payload: unknown } | undefined;
  const inMessage = (path: Path): unknown => {
    if (path[0] !== "payload" || path.length === 1) return path.reduce(member, message);
    parsed ??= { payload: parsedIfJson(member(message, "payload")) };
    return path.reduce(member, parsed);
  };
  const scope: Scope = {
    find: (path) =>
      path.length === 0 || member(message, path[0]) !== undefined
        ? inMessage(path)
        : outside.find(path, scope),
    now: () => Date.now(),
  };
  return scope;
}

/** An MQTT or HTTP node that is set to give text or bytes leaves JSON unparsed. */
function parsedIfJson(payload: unknown): unknown {
  return parseJson(payload, "{") ?? parseJson(payload, "[") ?? payload;
}
