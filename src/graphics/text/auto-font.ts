import type { Size } from "../box";
import { bitmapFace } from "./bitmap-font";
import { isInvisible, isMark } from "./characters";
import type { Metrics } from "./face";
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

const FAMILIES: Record<AutoFontName, readonly FontName[]> = { auto: FIXED_FONTS, "sans-auto": SANS_FONTS };

/** A fixed font's metrics are read from its name, so that only the chosen one has to be loaded. */
function metricsOf(name: FontName): Metrics {
  if (isSans(name)) return bitmapFace(builtInFont(name), 1);
  const { width, height } = cellOf(name);
  return { lineHeight: height, advance: (code) => (isMark(code) || isInvisible(code) ? 0 : width) };
}

/** The largest font of a family at which the lines fit the box. */
export function autoFont(
  family: AutoFontName,
  lines: readonly string[],
  box: Size,
  overflow: TextStyle["overflow"],
): FontName {
  const fonts = FAMILIES[family];
  const largest = (suits: (metrics: Metrics, rows: number) => boolean): FontName | undefined =>
    fonts.findLast((name) => {
      const rows = Math.floor(box.height / lineHeightOf(name));
      return lines.length <= rows && suits(metricsOf(name), rows);
    });
  const wraps = (maySplitWords: boolean) => (metrics: Metrics, rows: number) => {
    const wrapped = wrap(lines, box.width, metrics, rows);
    if (wrapped.lines.length > rows || (wrapped.splitsWord && !maySplitWords)) return false;
    return wrapped.lines.every((line) => fits(line, box.width, metrics));
  };

  const smallest = fonts[0];
  if (overflow === "wrap") return largest(wraps(false)) ?? largest(wraps(true)) ?? smallest;
  const whole = largest((metrics) => lines.every((line) => fits(line, box.width, metrics)));
  // A text that has to scroll anyway gains nothing from being small.
  return whole ?? (overflow === "scroll" ? largest(() => true) : undefined) ?? smallest;
}
