// Paths into a message, as Node-RED writes them. This file also runs in the editor.
import { describe, InputError } from "../../input/errors";

/** The keys to follow. Without any, it is the item of the template section that it stands in. */
export type Path = readonly string[];

const WORD = String.raw`[^.[\]\s'"|{}]+`;
const STEP = new RegExp(String.raw`(?:^|(?!^)\.)(${WORD})|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]`, "y");

export function tryParsePath(source: string): Path | undefined {
  if (source === ".") return [];
  const keys: string[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < source.length;) {
    const step: (string | undefined)[] | null = STEP.exec(source);
    if (!step) return undefined;
    keys.push(step[1] ?? step[2] ?? step[3] ?? step[4] ?? "");
  }
  return keys.length > 1 && keys[0] === "msg" ? keys.slice(1) : keys.length > 0 ? keys : undefined;
}

export function parsePath(source: string): Path {
  const path = tryParsePath(source);
  if (path) return path;
  throw new InputError(`${describe(source)} is not a path such as payload.list[0].name or payload["a b"]`);
}

/** The shortest way to write the keys. Undefined if one of them cannot stand in a template's tag. */
export function writePath(path: Path): string | undefined {
  const steps = path.map((key, index) => {
    if (/^[\p{L}_$][\p{L}\d_$-]*$/u.test(key)) return index === 0 ? key : `.${key}`;
    if (/^\d+$/.test(key)) return `[${key}]`;
    return key.includes('"') ? `['${key}']` : `["${key}"]`;
  });
  const isWritable = path.every((key) => !key.includes("}}") && !(key.includes('"') && key.includes("'")));
  return isWritable ? steps.join("") : undefined;
}

/** Only an object's own members count, so that no path reaches a prototype. */
export function member(holder: unknown, key: string): unknown {
  const members = Object(holder) as Record<string, unknown>;
  return Object.hasOwn(members, key) ? members[key] : undefined;
}
