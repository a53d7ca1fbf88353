import { isUnset } from "../../src/input/fields";
import { drawingNode } from "../../src/editor/drawing-node";
import { shapesRows } from "../../src/editor/rows/kinds";
import { t } from "../../src/editor/texts";
import { drawFields } from "./config";

const SAMPLE_SHAPES = [
  { shape: "circle", x: 8, y: 8, radius: 7 },
  { shape: "line", x0: 20, y0: 15, x1: 40, y1: 1 },
  { shape: "rectangle", x: 45, y: 1, width: 15, height: 15, fill: true },
];

RED.nodes.registerType(
  "oled-draw",
  drawingNode({
    name: "draw",
    fields: drawFields,
    firstRows: [{ icon: "pencil", inputs: [{ field: "shapes", lines: 4 }] }],
    rows: shapesRows,
    describe: ({ shapes }) => t(isUnset(shapes) ? "draw.label" : "draw.fixedLabel"),
    sample: () => ({ payload: SAMPLE_SHAPES }),
    isBackdrop: ({ shapes }) => !isUnset(shapes),
    fixedField: "shapes",
  }),
);
