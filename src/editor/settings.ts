// Reads nodes' settings with the runtime's readers, without throwing.
import { displayFields } from "../display/fields";
import { type DisplaySettings, readSettings } from "../display/settings";
import type { Screen } from "../graphics/drawing";
import type { Fields, Reader } from "../input/fields";
import type { Settings } from "../node-red/routes/api";

/** By the name of the field: what its reader threw. */
export type Problems = Map<string, unknown>;

/** The runtime puts an environment variable's value in place of `${NAME}`, so the editor cannot judge it. */
export function isVariable(value: unknown): boolean {
  return typeof value === "string" && /^\$(\{[^}]+\}|\(\w+\))$/.test(value);
}

export function tryRead<T>(read: Reader<T>, value: unknown): T | undefined {
  try {
    return read(value, "");
  } catch {
    return undefined;
  }
}

export function fieldProblems(fields: Fields, settings: Settings): Problems {
  const problems: Problems = new Map();
  for (const [name, read] of Object.entries(fields)) {
    try {
      if (!isVariable(settings[name])) read(settings[name], name);
    } catch (error) {
      problems.set(name, error);
    }
  }
  return problems;
}

/** The named fields, with the default in place of each environment variable. */
export function knownSettings(fields: Fields, source: Settings): Settings {
  return Object.fromEntries(
    Object.keys(fields).map((name) => [name, isVariable(source[name]) ? "" : source[name]]),
  );
}

export function tryReadDisplay(settings: Settings): DisplaySettings | undefined {
  try {
    return readSettings(knownSettings(displayFields, settings));
  } catch {
    return undefined;
  }
}

/** The screen of a display with these settings. Its wiring has no say in that, and may be unfinished. */
export function tryReadScreen(display: Settings | null | undefined): Screen | undefined {
  return tryReadDisplay({ ...display, bus: "virtual" })?.screen;
}
