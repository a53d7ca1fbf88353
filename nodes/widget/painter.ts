import { bar } from "../../src/graphics/widgets/bar";
import { battery } from "../../src/graphics/widgets/battery";
import type { Widget } from "../../src/graphics/widgets/canvas";
import { chart } from "../../src/graphics/widgets/chart";
import { gauge } from "../../src/graphics/widgets/gauge";
import { History } from "../../src/graphics/widgets/history";
import { icon } from "../../src/graphics/widgets/icons";
import { qr } from "../../src/graphics/widgets/qr";
import { checkRange, fractionOf, type Reading, readoutOf } from "../../src/graphics/widgets/reading";
import { renderWidget } from "../../src/graphics/widgets/render";
import { signal } from "../../src/graphics/widgets/signal";
import { isUnset, overrideFields, readFields } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../common/painter";
import { MAX_SAMPLES, type WidgetConfig, widgetFields, type WidgetSettings } from "./config";
import { readChartValues, readIconName, readNumber, readQrContent, unwrapValue } from "./value";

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
      const { values, span } = history.record(`${positionOf(fields)} ${fields.page}`, readChartValues(value));
      return chart({ values, span: fields.samples ?? span }, fields);
    }
    default:
      return METERS[fields.kind](readingOf(value, fields));
  }
}

export const createWidgetPainter: PainterFactory<WidgetConfig> = (config, screen) => {
  const settings = readFields(widgetFields, config);
  const history = new History(MAX_SAMPLES);
  return ({ payload }) => {
    const { value, overrides } = unwrapValue(payload, settings);
    const fields = overrideFields(widgetFields, settings, overrides);
    const shown = fields.kind === "icon" && !isUnset(overrides?.icon) ? fields.icon : value;
    const tile = renderWidget(widgetFor(shown, fields, history), fields, screen);
    return { page: fields.page, position: positionOf(fields), drawing: { kind: "picture", sprites: [tile] } };
  };
};
