import { bar } from "../../graphics/widgets/bar";
import { battery } from "../../graphics/widgets/battery";
import { chart } from "../../graphics/widgets/chart";
import { gauge } from "../../graphics/widgets/gauge";
import { History } from "../../graphics/widgets/history";
import { icon } from "../../graphics/widgets/icons";
import { qr } from "../../graphics/widgets/qr";
import { checkRange, fractionOf, type Reading, readoutOf } from "../../graphics/widgets/scale";
import { signal } from "../../graphics/widgets/signal";
import { renderWidget, type Widget } from "../../graphics/widgets/widget";
import { isUnset, overrideFields, readFields } from "../../input/fields";
import { isLocked } from "../../input/payload";
import { type PainterFactory, placeOf } from "../painter";
import { MAX_SAMPLES, widgetFields, type WidgetSettings } from "../fields/widget";
import { readChartValues, readIconName, readNumber, readQrContent, unwrapValue } from "./widget-value";

const METERS = { bar, gauge, battery, signal };

function readingOf(given: unknown, fields: WidgetSettings): Reading {
  const { min = 0, max = 100, showValue = fields.kind === "gauge" } = fields;
  const range = { min, max };
  checkRange(range);
  const value = readNumber(given);
  return {
    fraction: fractionOf(value, range),
    readout: showValue ? readoutOf(value, range, fields) : undefined,
  };
}

function widgetFor(value: unknown, fields: WidgetSettings, history: History): Widget {
  switch (fields.kind) {
    case "icon":
      return icon(readIconName(value));
    case "qr":
      return qr(readQrContent(value));
    case "chart": {
      checkRange(fields);
      // Nothing can fail after this, so a bad message leaves the history as it was.
      const { values, span } = history.record(
        `${placeOf(fields).position} ${fields.page}`,
        readChartValues(value),
      );
      return chart({ values, span: fields.samples ?? span }, fields);
    }
    default:
      return METERS[fields.kind](readingOf(value, fields));
  }
}

export const createWidgetPainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(widgetFields, config);
  const history = new History(MAX_SAMPLES);
  return ({ payload }) => {
    const { value, overrides } = unwrapValue(payload, settings, locked);
    const fields = overrideFields(widgetFields, settings, overrides);
    const shown = fields.kind === "icon" && !isUnset(overrides?.icon) ? fields.icon : value;
    const tile = renderWidget(widgetFor(shown, fields, history), fields, screen);
    return { ...placeOf(fields), drawing: { kind: "picture", sprites: [tile] } };
  };
};
