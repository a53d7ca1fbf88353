// The built-in icons by name. scripts/convert-icons.mjs writes their files and describes the layout.
import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, InputError } from "../../input/errors";
import { assetPath } from "../../system/assets";

/** Which points of an icon are lit, row by row. */
export type Points = boolean[][];

export const ICON_GRID = 24;
const ICON_BYTES = (ICON_GRID * ICON_GRID) / 8;
const LONGEST_NAME = 64;
const MOST_SUGGESTIONS = 5;

/** What people with sensors would type or Home Assistant reports, and what the set calls it. */
const ALIASES = {
  alarm: "alarm-clock",
  bolt: "zap",
  bulb: "lightbulb",
  "clear-night": "moon",
  cloudy: "cloud",
  door: "door-closed",
  error: "cancel",
  exceptional: "alert",
  flame: "fire",
  frost: "snowflake",
  house: "home",
  humidity: "drop-half",
  info: "circle-info",
  light: "lightbulb",
  memory: "memory-stick",
  motion: "human-run",
  ok: "check",
  pressure: "speed-medium",
  previous: "prev",
  rain: "drop-full",
  settings: "settings-cog",
  snow: "snowflake",
  storm: "lightning-rainy",
  sunny: "sun-alt",
  temperature: "thermometer",
  time: "clock",
  warning: "warning-diamond",
  water: "drop",
  windy: "wind",
};

let loaded: Map<string, Uint8Array> | undefined;

function readSet(set: string): [string, Uint8Array][] {
  const file = gunzipSync(fs.readFileSync(assetPath("icons", `${set}.bin.gz`)));
  const start = file.indexOf("\n") + 1;
  const names = file.toString("latin1", 0, start - 1).split(" ");
  return names.map((name, i) => [name, file.subarray(start + i * ICON_BYTES, start + (i + 1) * ICON_BYTES)]);
}

function load(): Map<string, Uint8Array> {
  const icons = new Map([...readSet("drawn"), ...readSet("pixelarticons")]);
  for (const [alias, name] of Object.entries(ALIASES)) {
    const bits = icons.get(name);
    if (bits) icons.set(alias, bits);
  }
  return icons;
}

const icons = (): Map<string, Uint8Array> => (loaded ??= load());

/** In alphabetical order, aliases included. */
export function iconNames(): string[] {
  return [...icons().keys()].sort();
}

/** Letter case, spaces and underscores in the name do not matter. */
export function findIcon(name: string): Points {
  const wanted = name
    .slice(0, LONGEST_NAME)
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "-");
  const bits = icons().get(wanted);
  if (!bits) throw new InputError(`there is no icon ${describe(name)}; the nearest are ${nearNames(wanted)}`);
  return Array.from({ length: ICON_GRID }, (_, y) =>
    Array.from({ length: ICON_GRID }, (_, x) => ((bits[(y * ICON_GRID + x) >> 3] << (x & 7)) & 0x80) !== 0),
  );
}

function letterPairs(name: string): Set<string> {
  const padded = `-${name}-`;
  return new Set(Array.from({ length: name.length + 1 }, (_, i) => padded.slice(i, i + 2)));
}

/** The names that share the greatest part of their letter pairs with the wanted one. */
function nearNames(wanted: string): string {
  const wantedPairs = letterPairs(wanted);
  const rated = iconNames().map((name) => {
    const pairs = [...letterPairs(name)];
    return {
      name,
      likeness: pairs.filter((pair) => wantedPairs.has(pair)).length / (pairs.length + wantedPairs.size),
    };
  });
  rated.sort((a, b) => b.likeness - a.likeness);
  return rated
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => name)
    .join(", ");
}
