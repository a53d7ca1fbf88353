import { drawingNode } from "../../../src/editor/drawing-node";
import { widgetRows } from "../../../src/editor/rows/kinds";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { widgetFields } from "../config";
import { addIconPicker } from "../../../src/editor/icon-picker";
import { sampleMessage } from "./sample";

const [kindRow, iconRow, ...lookRows] = widgetRows;

const kindOf = (settings: Settings): string | undefined => tryRead(widgetFields.kind, settings.kind);

function describe(settings: Settings): string | undefined {
  const kind = kindOf(settings);
  if (!kind) return undefined;
  const [icon, min, max, unit] = [settings.icon, settings.min, settings.max, settings.unit].map(textOf);
  const title = t(`widget.fields.kind.options.${kind}`);
  if (kind === "icon" || kind === "qr") return kind === "icon" && icon ? `${title} ${icon}` : title;
  return [title, min && max && `${min}…${max}`, unit].filter(Boolean).join(" ");
}

RED.nodes.registerType(
  "oled-widget",
  drawingNode({
    name: "widget",
    fields: widgetFields,
    firstRows: [kindRow, iconRow, { icon: "ellipsis-h", inputs: ["property"] }],
    rows: lookRows,
    describe,
    cases: (settings) => [kindOf(settings)],
    sample: sampleMessage,
    isBackdrop: () => true,
    prepare: addIconPicker,
  }),
);
