import { drawingNode } from "../../../src/editor/drawing-node";
import { textRows } from "../../../src/editor/rows/kinds";
import { tryRead } from "../../../src/editor/settings";
import { t, textOf } from "../../../src/editor/texts";
import { textFields } from "../config";
import { addFontPicker } from "../../../src/editor/font-picker";
import { sampleMessage } from "./sample";

const [templateRow, ...lookRows] = textRows;

RED.nodes.registerType(
  "oled-text",
  drawingNode({
    name: "text",
    fields: textFields,
    firstRows: [templateRow],
    rows: lookRows,
    describe({ template, boxX, boxY }) {
      const [x, y] = [textOf(boxX), textOf(boxY)];
      return textOf(template).trim() || (x || y ? t("text.label", { x: x || 0, y: y || 0 }) : undefined);
    },
    cases: ({ overflow }) => [tryRead(textFields.overflow, overflow)],
    sample: sampleMessage,
    isBackdrop: () => true,
    fixedField: "template",
    anchoringSides: ({ align, valign }) => [
      ...(tryRead(textFields.align, align) === "left" ? [] : ["width" as const]),
      ...(tryRead(textFields.valign, valign) === "top" ? [] : ["height" as const]),
    ],
    prepare: addFontPicker,
  }),
);
