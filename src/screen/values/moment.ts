// The moment that a value stands for. This file also runs in the editor.
import { numberIn, stringIn } from "./scalars";
import type { Conventions } from "./scope";

/** As milliseconds this is in 1973, and as seconds in the year 5138. */
const LEAST_MILLISECONDS = 1e11;
const LATEST = 8.64e15;
const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** In milliseconds, from a Date, ISO 8601, or a count of milliseconds or seconds. */
export function momentIn(value: unknown, conventions: Conventions): number | undefined {
  const count = numberIn(value);
  const ms =
    count !== undefined
      ? count * (Math.abs(count) < LEAST_MILLISECONDS ? 1000 : 1)
      : Object.prototype.toString.call(value) === "[object Date]"
        ? (value as Date).getTime()
        : parseIso(stringIn(value)?.trim() ?? "", conventions);
  return Math.abs(ms) < LATEST ? ms : undefined;
}

/** A date or time with no offset is meant as it stands, so it is on the display's own clock. */
function parseIso(text: string, conventions: Conventions): number {
  const parts = ISO_8601.exec(text);
  if (!parts) return NaN;
  const [date, time = "00:00", offset] = [parts[1], parts.at(2), parts.at(3)];
  // Date.parse takes an offset only as ±HH:mm.
  const zone =
    offset && offset.length > 1
      ? `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : "00"}`
      : "Z";
  const ms = Date.parse(`${date}T${time.replace(",", ".")}${zone}`);
  if (offset || Number.isNaN(ms)) return ms;
  // The offset has to be that of the moment itself, which only a first guess can find.
  return ms - conventions.offsetAt(ms - conventions.offsetAt(ms));
}
