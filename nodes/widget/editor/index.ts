import { toNumber } from "../../../src/input/fields";
import { drawingNode } from "../../../src/editor/drawing-node";
import { SAMPLE_ROW } from "../../../src/editor/preview/sample-input";
import { widgetRows } from "../../../src/editor/rows/kinds";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { widgetFields } from "../config";
import { addIconPicker } from "../../../src/editor/icon-picker";

/** As parts of the scale. */
const SAMPLE_LEVEL = 0.65;
const SAMPLE_CURVE = [0.2, 0.3, 0.55, 0.45, 0.7, 0.9, 0.75, 0.5, 0.65];

const kindOf = (settings: Settings): string | undefined => tryRead(widgetFields.kind, settings.kind);

function describe(settings: Settings): string | undefined {
  const kind = kindOf(settings);
  if (!kind) return undefined;
  const [icon, min, max, unit] = [settings.icon, settings.min, settings.max, settings.unit].map(textOf);
  const title = t(`widget.fields.kind.options.${kind}`);
  if (kind === "icon" || kind === "qr") return kind === "icon" && icon ? `${title} ${icon}` : title;
  return [title, min && max && `${min}…${max}`, unit].filter(Boolean).join(" ");
}

function samplePayload(settings: Settings): unknown {
  const kind = kindOf(settings);
  const min = toNumber(settings.min) ?? 0;
  const max = toNumber(settings.max) ?? (kind === "chart" ? min + 100 : 100);
  const valueAt = (part: number): number => Number((min + part * (max - min)).toPrecision(3));
  if (kind === "icon") return textOf(settings.icon) || "sun";
  if (kind === "qr") return t("text.sample");
  return kind === "chart" ? SAMPLE_CURVE.map(valueAt) : valueAt(SAMPLE_LEVEL);
}

RED.nodes.registerType(
  "oled-widget",
  drawingNode({
    name: "widget",
    fields: widgetFields,
    firstRows: [SAMPLE_ROW],
    rows: [{ icon: "ellipsis-h", inputs: ["property"] }, ...widgetRows],
    describe,
    cases: (settings) => [kindOf(settings)],
    sample: (settings) => ({ payload: samplePayload(settings) }),
    isBackdrop: () => true,
    prepare: addIconPicker,
  }),
);
