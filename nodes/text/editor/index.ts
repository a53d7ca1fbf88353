import { drawingNode } from "../../../src/editor/drawing-node";
import { SAMPLE_ROW } from "../../../src/editor/preview/sample-input";
import { textRows } from "../../../src/editor/rows/kinds";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import { textFields } from "../config";
import { addFontPicker } from "../../../src/editor/font-picker";
import { sampleMessage } from "./sample";

RED.nodes.registerType(
  "oled-text",
  drawingNode({
    name: "text",
    fields: textFields,
    firstRows: [SAMPLE_ROW],
    rows: textRows,
    describe({ template, boxX, boxY }) {
      const [x, y] = [textOf(boxX), textOf(boxY)];
      return textOf(template).trim() || (x || y ? t("text.label", { x: x || 0, y: y || 0 }) : undefined);
    },
    cases: ({ overflow }) => [tryRead(textFields.overflow, overflow)],
    sample: sampleMessage,
    isBackdrop: () => true,
    prepare: addFontPicker,
  }),
);
