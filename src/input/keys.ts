import { wrongValue } from "./errors";
import { type Reader, toWord } from "./fields";

/** How far each key moves along a list or through the pages. */
export const KEY_STEPS: ReadonlyMap<string, number> = new Map([
  ["next", 1],
  ["down", 1],
  ["right", 1],
  ["previous", -1],
  ["up", -1],
  ["left", -1],
  ["enter", 0],
  ["back", 0],
]);

/** One of those, or any word of the user's. */
export const keyName: Reader<string> = (value, name) => {
  const word = typeof value === "string" || value instanceof Uint8Array ? toWord(value) : undefined;
  if (word) return word;
  throw wrongValue(
    name,
    value,
    `a key such as ${[...KEY_STEPS.keys()].join(", ")}, or come with the topic of an item`,
  );
};
