import { toNumber } from "../../../src/input/fields";
import { withValue } from "../../../src/editor/preview/samples";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import { SAMPLE_CURVE, type Settings } from "../../../src/node-red/routes/api";
import { type Expression, PAYLOAD } from "../../../src/screen/values/expression";
import { FORMATS } from "../../../src/screen/values/formats";
import type { Path } from "../../../src/screen/values/path";
import { widgetFields } from "../config";

/** How far up its scale a meter stands. */
const SAMPLE_LEVEL = 0.65;

/** A message that has a value on the widget's scale where its property looks for it. */
export function sampleMessage(settings: Settings): Settings {
  const { path, steps } = tryRead(widgetFields.property, settings.property) ?? PAYLOAD;
  return withValue({}, path, steps.reduceRight(undo, shownValue(settings)));
}

function shownValue(settings: Settings): unknown {
  const kind = tryRead(widgetFields.kind, settings.kind);
  const min = toNumber(settings.min) ?? 0;
  const max = toNumber(settings.max) ?? (kind === "chart" ? min + 100 : 100);
  const valueAt = (part: number): number => Number((min + part * (max - min)).toPrecision(3));
  if (kind === "icon") return textOf(settings.icon) || "sun";
  if (kind === "qr") return t("text.sample");
  return kind === "chart" ? SAMPLE_CURVE.map(valueAt) : valueAt(SAMPLE_LEVEL);
}

/** What a format has to be given for it to give this result. */
function undo(result: unknown, { format, argument }: Expression["steps"][number]): unknown {
  if (format === FORMATS.pluck && Array.isArray(result) && Array.isArray(argument))
    return result.map((item) => withValue({}, argument as Path, item));
  if (typeof result !== "number" || typeof argument !== "number") return result;
  if (format === FORMATS.times) return result / argument;
  if (format === FORMATS.plus) return result - argument;
  return format === FORMATS.percent ? (result * argument) / 100 : result;
}
