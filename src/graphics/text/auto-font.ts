import type { Size } from "../box";
import { Pace, type Steps } from "../steps";
import { bitmapFace } from "./bitmap-font";
import { isInvisible, isMark } from "./characters";
import { CHARACTERS_A_STEP, type Metrics } from "./face";
import {
  type AutoFontName,
  cellOf,
  FIXED_FONTS,
  type FontName,
  isSans,
  lineHeightOf,
  SANS_FONTS,
} from "./font-names";
import { builtInFont } from "./fonts";
import type { TextStyle } from "./layout";
import { fits, wrap } from "./lines";

/** Measuring a character is this many times as quick as shaping it. */
const MEASURED_FOR_ONE_SHAPED = 16;
const FAMILIES: Record<AutoFontName, readonly FontName[]> = { auto: FIXED_FONTS, "sans-auto": SANS_FONTS };

/** A fixed font's metrics are read from its name, so that only the chosen one has to be loaded. */
function metricsOf(name: FontName): Metrics {
  if (isSans(name)) return bitmapFace(builtInFont(name), 1);
  const { width, height } = cellOf(name);
  return { lineHeight: height, advance: (code) => (isMark(code) || isInvisible(code) ? 0 : width) };
}

/** The largest font of a family at which the lines fit the box. */
export function* autoFont(
  family: AutoFontName,
  lines: readonly string[],
  box: Size,
  overflow: TextStyle["overflow"],
): Steps<FontName> {
  const fonts = FAMILIES[family];
  const pace = new Pace(CHARACTERS_A_STEP);
  const characters = lines.reduce((sum, line) => sum + line.length, 0);
  function* largest(suits: (metrics: Metrics, rows: number) => boolean): Steps<FontName | undefined> {
    for (const name of fonts.toReversed()) {
      const rows = Math.floor(box.height / lineHeightOf(name));
      if (lines.length <= rows && suits(metricsOf(name), rows)) return name;
      if (pace.endsStep(characters / MEASURED_FOR_ONE_SHAPED)) yield;
    }
    return undefined;
  }
  const wraps = (maySplitWords: boolean) => (metrics: Metrics, rows: number) => {
    const wrapped = wrap(lines, box.width, metrics, rows);
    if (wrapped.lines.length > rows || (wrapped.splitsWord && !maySplitWords)) return false;
    return wrapped.lines.every((line) => fits(line, box.width, metrics));
  };

  const smallest = fonts[0];
  if (overflow === "wrap") return (yield* largest(wraps(false))) ?? (yield* largest(wraps(true))) ?? smallest;
  const whole = yield* largest((metrics) => lines.every((line) => fits(line, box.width, metrics)));
  // A text that has to scroll anyway gains nothing from being small.
  return whole ?? (overflow === "scroll" ? yield* largest(() => true) : undefined) ?? smallest;
}
