// What a value is worked out from. This file also runs in the editor.
import type { Path } from "./path";

/** How a display writes numbers and times. */
export interface Conventions {
  readonly locale: string;
  /** The same time zone with English numbers, for a result that is read again and not shown. */
  readonly english: Conventions;
  number(value: number, digits: Digits): string;
  /** How far the display's clock is ahead of UTC at that moment, in milliseconds. */
  offsetAt(ms: number): number;
  time(ms: number, pattern: string): string;
}

export type Digits = readonly [kind: "exactly" | "at most" | "significant", count: number];

export interface Scope {
  /** What lies at the path, if anything. */
  find(path: Path): unknown;
  /** In milliseconds. Whoever asks has a result that changes with the time. */
  now(): number;
}
