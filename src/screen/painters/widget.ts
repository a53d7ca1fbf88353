import type { PendingPicture, Picture, Screen } from "../../graphics/drawing";
import { nowOrPending, type Steps } from "../../graphics/steps";
import type { Series } from "../../graphics/widgets/chart";
import { noSteps } from "../../graphics/steps";
import { History } from "../../graphics/widgets/history";
import { checkRange } from "../../graphics/widgets/scale";
import { InputError } from "../../input/errors";
import { isUnset, overrideFields, readFields } from "../../input/fields";
import { isLocked } from "../../input/payload";
import { MAX_SAMPLES, propertyFields, widgetFields, type WidgetSettings } from "../fields/widget";
import { KINDS } from "../kinds";
import { type Painter, type PainterFactory, placeOf } from "../painter";
import { evaluate } from "../values/expression";
import { isAmbiguous, readingIn } from "../values/reading";
import { listIn } from "../values/scalars";
import { NO_SURROUNDINGS } from "../values/surroundings";
import { drawFound } from "./draw-found";
import {
  isNoReading,
  readChartValues,
  readIconName,
  readNumber,
  readQrContent,
  unwrapValue,
} from "./widget-value";

function draw(
  value: unknown,
  fields: WidgetSettings,
  history: History,
  screen: Screen,
): Picture | PendingPicture {
  const { kind } = fields;
  // Any word can be meant as a QR code, and to a chart it is a gap.
  if (kind === "qr" ? value === null : kind !== "chart" && isNoReading(value))
    return KINDS[kind](undefined, fields, screen);
  if (kind === "icon") return KINDS.icon(readIconName(value), fields, screen);
  if (kind === "qr") return KINDS.qr(readQrContent(value), fields, screen);
  if (kind !== "chart") return KINDS[kind](readNumber(value), fields, screen);
  checkRange(fields);
  // Nothing can fail after this, so a bad message leaves the history as it was.
  const series = history.record(`${placeOf(fields).position} ${fields.page}`, readChartValues(value));
  return nowOrPending(
    drawChart(series, fields, screen),
    series.values.length * Float64Array.BYTES_PER_ELEMENT,
  );
}

/** Reading a long array has been work enough for one turn. */
function* drawChart(series: Series, fields: WidgetSettings, screen: Screen): Steps<Picture> {
  if (series.values.length > MAX_SAMPLES) yield;
  return KINDS.chart(series, fields, screen);
}

export const createWidgetPainter: PainterFactory = (config, screen, surroundings = NO_SURROUNDINGS) => {
  const locked = isLocked(config);
  const settings = readFields(widgetFields, config);
  const { property } = readFields(propertyFields, config);
  const history = new History(MAX_SAMPLES);
  const { kind } = settings;

  const paintPayload: Painter = ({ payload }) => {
    const { value, overrides } = unwrapValue(payload, settings, locked);
    const fields = overrideFields(widgetFields, settings, overrides);
    const shown = fields.kind === "icon" && !isUnset(overrides?.icon ?? undefined) ? fields.icon : value;
    return { ...placeOf(fields), drawing: draw(shown, fields, history, screen) };
  };
  if (!property) return paintPayload;

  const isText = kind === "icon" || kind === "qr";
  const conventions = isText ? surroundings.conventions : surroundings.conventions.english;
  return (msg) => {
    let problem: InputError | undefined;
    // The last reading must not stay as if it were new, so whatever cannot be shown empties the widget.
    const drawOrEmpty = (found: unknown): Picture | PendingPicture => {
      const value = isText
        ? found
        : ((kind === "chart" ? listIn(found) : undefined) ?? (isAmbiguous(found) ? found : readingIn(found)));
      try {
        if (!isUnset(value) || kind === "chart") return draw(value ?? null, settings, history, screen);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problem = error;
      }
      return KINDS[kind](undefined, settings, screen);
    };
    const drawing = drawFound(
      msg,
      surroundings,
      (scope) => noSteps(evaluate(property, scope, conventions)),
      drawOrEmpty,
    );
    return { ...placeOf(settings), drawing, problem };
  };
};
