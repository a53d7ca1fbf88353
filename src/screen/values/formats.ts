// The formats that may follow a path. This file also runs in the editor.
import { derived } from "../../input/derived";
import { wrongValue } from "../../input/errors";
import {
  choice,
  number,
  optional,
  type Reader,
  text,
  toNumber,
  whole,
  withDefault,
} from "../../input/fields";
import { momentIn } from "./moment";
import { member, type Path, tryParsePath } from "./path";
import { readingIn } from "./reading";
import { isMissing, listIn, MISSING_TEXT, stringIn } from "./scalars";
import type { Conventions, Scope } from "./scope";
import { asBytes, asDuration, tidy, withSiPrefix } from "./units";

export interface Format {
  /** Throws an InputError for an argument that the format cannot take. It gets undefined if there is none. */
  readonly argument: Reader<unknown>;
  /** Gives undefined for a value that cannot take the format. It is never asked about a missing one. */
  apply(value: unknown, argument: unknown, conventions: Conventions, scope: Scope): unknown;
}

function format<Given, Argument>(
  read: (value: unknown, conventions: Conventions) => Given | undefined,
  argument: Reader<Argument>,
  apply: (value: Given, argument: Argument, conventions: Conventions, scope: Scope) => unknown,
): Format {
  return {
    argument,
    apply(value, given, conventions, scope) {
      const known = read(value, conventions);
      return known === undefined ? undefined : apply(known, given as Argument, conventions, scope);
    },
  };
}

const nothing: Reader<undefined> = (value, name) => {
  if (value !== undefined) throw wrongValue(name, value, "left out");
  return undefined;
};

const anything: Reader<unknown> = (value, name) => {
  if (value === undefined) throw wrongValue(name, value, "a text in quotes, a number or a path");
  return value;
};

const factor: Reader<number> = (value, name) => number()(readingIn(value) ?? value, name);

const path: Reader<Path> = (value, name) => {
  const parsed = tryParsePath(text(value, name));
  if (!parsed) throw wrongValue(name, value, "a path in quotes, such as 'name'");
  return parsed;
};

type Table<Key> = readonly (readonly [key: Key, result: string])[];

function table<Key>(readKey: (key: string) => Key | undefined, example: string): Reader<Table<Key>> {
  return (value, name) =>
    (stringIn(value) ?? "").split(",").map((entry) => {
      const at = entry.indexOf("=");
      const key = at < 0 ? undefined : readKey(entry.slice(0, at).trim());
      if (key === undefined) throw wrongValue(name, value, `a list such as ${example}`);
      return [key, entry.slice(at + 1).trim()];
    });
}

const words = table((key) => key.toLowerCase(), "'on=Open,off=Shut,*=?'");
const limits = table((key) => (key === "*" ? Infinity : toNumber(key)), "'20=low,50=half,*=full'");

/** A value that no key matches stays as it is. */
function translate(given: string, entries: Table<string>): string {
  const word = given.trim().toLowerCase();
  const entry =
    entries.find(([key]) => key === word) ??
    entries.find(([key]) => key.endsWith("*") && word.startsWith(key.slice(0, -1)));
  return entry?.[1] ?? given;
}

export const FORMATS = {
  number: format(readingIn, optional(whole(0, 20)), (value, decimals, conventions) =>
    conventions.number(value, decimals === undefined ? ["at most", 2] : ["exactly", decimals]),
  ),
  times: format(readingIn, factor, (value, by) => tidy(value * by)),
  plus: format(readingIn, factor, (value, more) => tidy(value + more)),
  percent: format(readingIn, factor, (value, total) => tidy((100 * value) / total)),
  si: format(readingIn, withDefault(text, ""), withSiPrefix),
  bytes: format(readingIn, nothing, (value, _, conventions) => asBytes(value, conventions)),
  time: format(momentIn, withDefault(text, "HH:mm"), (ms, pattern, conventions) =>
    conventions.time(ms, pattern),
  ),
  duration: format(readingIn, optional(choice(["clock"])), (value, style) =>
    asDuration(value, style === "clock"),
  ),
  // A sender's clock may be a little ahead.
  ago: format(momentIn, nothing, (ms, _, __, scope) => asDuration(Math.max(0, scope.now() - ms) / 1000)),
  map: format(stringIn, words, translate),
  steps: format(readingIn, limits, (value, steps) => steps.find(([limit]) => value < limit)?.[1]),
  pluck: format(listIn, path, (items, keys) =>
    derived(items, `pluck ${JSON.stringify(keys)}`, () =>
      items.map((item) => keys.reduce(member, item) ?? null),
    ),
  ),
  join: format(
    listIn,
    (value, name) => text(value ?? ", ", name),
    (items, between) =>
      derived(items, `join ${between}`, () =>
        items.map((item) => (isMissing(item) ? undefined : stringIn(item)) ?? MISSING_TEXT).join(between),
      ),
  ),
  count: format(listIn, nothing, (items) => items.length),
  upper: format(stringIn, nothing, (value, _, { locale }) => value.toLocaleUpperCase(locale)),
  lower: format(stringIn, nothing, (value, _, { locale }) => value.toLocaleLowerCase(locale)),
  /** It gives its argument in place of a missing value. `evaluate` sees to that, since no format gets such a value. */
  or: format(
    (value) => value,
    anything,
    (value) => value,
  ),
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
