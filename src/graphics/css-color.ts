import { colord, extend } from "colord";
import cssNames from "colord/plugins/names";
import type { Rgb } from "./color";

const LONGEST_CSS_COLOR = 64;

extend([cssNames]);

/** Only an opaque colour counts. */
export function parseColor(word = ""): Rgb | undefined {
  if (word.length > LONGEST_CSS_COLOR) return undefined;
  const parsed = colord(word);
  const { r: red, g: green, b: blue, a: alpha } = parsed.toRgb();
  return parsed.isValid() && alpha === 1 ? { red, green, blue } : undefined;
}
