import type { Size } from "../box";
import { isInvisible, isMark } from "./characters";
import type { Metrics } from "./face";
import { BUILT_IN_FONTS, cellOf, type FontName } from "./font-names";
import type { TextStyle } from "./layout";
import { fits, wrap } from "./lines";

/** A font's metrics are read from its name, so that only the chosen font has to be loaded. */
function metricsOf(name: FontName): Metrics {
  const { width, height } = cellOf(name);
  return { lineHeight: height, advance: (code) => (isMark(code) || isInvisible(code) ? 0 : width) };
}

let largestFirst: { name: FontName; metrics: Metrics }[] | undefined;

/** The largest built-in font at which the lines fit the box. */
export function autoFont(lines: readonly string[], box: Size, overflow: TextStyle["overflow"]): FontName {
  const fonts = (largestFirst ??= BUILT_IN_FONTS.map((name) => ({
    name,
    metrics: metricsOf(name),
  })).reverse());
  const largest = (suits: (metrics: Metrics, rows: number) => boolean): FontName | undefined =>
    fonts.find(({ metrics }) => {
      const rows = Math.floor(box.height / metrics.lineHeight);
      return lines.length <= rows && suits(metrics, rows);
    })?.name;
  const wraps = (maySplitWords: boolean) => (metrics: Metrics, rows: number) => {
    const wrapped = wrap(lines, box.width, metrics, rows);
    if (wrapped.lines.length > rows || (wrapped.splitsWord && !maySplitWords)) return false;
    return wrapped.lines.every((line) => fits(line, box.width, metrics));
  };

  const smallest = BUILT_IN_FONTS[0];
  if (overflow === "wrap") return largest(wraps(false)) ?? largest(wraps(true)) ?? smallest;
  const whole = largest((metrics) => lines.every((line) => fits(line, box.width, metrics)));
  // A text that has to scroll anyway gains nothing from being small.
  return whole ?? (overflow === "scroll" ? largest(() => true) : undefined) ?? smallest;
}
