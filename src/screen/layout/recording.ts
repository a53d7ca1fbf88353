// Adds to the histories of charts and logs. Looking twice at the same message or moment adds nothing.
import { MAX_SAMPLES } from "../fields/widget";
import { evaluate, type Expression } from "../values/expression";
import { readingIn } from "../values/reading";
import type { Conventions } from "../values/scope";
import { ElementScope } from "./element-scope";
import type { History } from "./histories";

/** More than the widest glass has columns, and than the tallest has lines. */
const USUAL_POINTS = 512;
const MOST_LINES = 64;
const LONGEST_LINE = 512;

export interface Recording {
  readonly value: Expression;
  readonly samples?: number;
  readonly conventions: Conventions;
}

function addPoints(history: History<number>, points: readonly number[], samples = 0): void {
  const all = [...history.entries, ...points].slice(-Math.max(USUAL_POINTS, samples));
  history.entries = all.every(Number.isNaN) ? [] : all;
}

const pointIn = (scope: ElementScope, { value, conventions }: Recording): number =>
  readingIn(evaluate(value, scope, conventions)) ?? NaN;

/** A value that is in no message, such as one in the context, is taken at each message. */
export function recordArrival(history: History<number>, recording: Recording, scope: ElementScope): void {
  const found = scope.locate(recording.value.path);
  const isBrought = found ? found.value !== undefined : scope.find(recording.value.path) !== undefined;
  const count = (found ?? scope.viewpoint.messages.at(0))?.stamp.count;
  if (!isBrought || count === undefined || count <= (history.upTo ?? 0)) return;
  history.upTo = count;
  addPoints(history, [pointIn(scope, recording)], recording.samples);
}

/** No timer runs for a page that is not seen, so the samples that were missed meanwhile are made up for here. */
export function recordSamples(
  history: History<number>,
  recording: Recording,
  scope: ElementScope,
  periodMs: number,
): void {
  const { viewpoint, instant, needs } = scope;
  const present = pointIn(scope, recording);
  if (history.upTo === undefined && !Number.isNaN(present)) history.upTo = instant.steady - periodMs;
  const last = history.upTo ?? instant.steady;
  // The slack keeps rounding from putting off the first sample.
  const due = Math.floor((instant.steady - last) / periodMs + 1e-6);
  needs.wakeIn(last + (due + 1) * periodMs - instant.steady);
  if (due <= 0) return;
  history.upTo = last + due * periodMs;
  // What a message said can be told afterwards, but not what the board or the context would have.
  const isFromMessage = scope.locate(recording.value.path) !== undefined;
  const missed = Math.min(due, MAX_SAMPLES) - 1;
  const points = Array.from({ length: missed }, (_, index) => {
    const ago = (missed - index) * periodMs;
    const then = { wall: instant.wall - ago, steady: instant.steady - ago };
    return isFromMessage ? pointIn(new ElementScope(viewpoint, then, needs), recording) : NaN;
  });
  addPoints(history, [...points, present], recording.samples);
}

/** A line tells of its own message only, and not of what earlier ones left in the payload. */
export function recordLine(
  history: History<string>,
  scope: ElementScope,
  write: (scope: ElementScope) => string,
): void {
  const { viewpoint, instant, needs } = scope;
  const newest = viewpoint.messages.at(0);
  if (!newest || newest.stamp.count <= (history.upTo ?? 0)) return;
  history.upTo = newest.stamp.count;
  const { wakeInMs } = needs;
  const text = write(
    new ElementScope({ row: viewpoint.row, messages: [newest], since: newest.stamp }, instant, needs),
  );
  // The time in a line stays as it was written.
  needs.wakeInMs = wakeInMs;
  const lines = text
    .trimEnd()
    .split(/\r?\n|\r/)
    .slice(-MOST_LINES);
  history.entries = [...history.entries, ...lines.map((line) => line.slice(0, LONGEST_LINE))].slice(
    -MOST_LINES,
  );
}
