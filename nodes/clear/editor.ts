import { isUnset } from "../../src/input/fields";
import { drawingNode } from "../../src/editor/drawing-node";
import { t } from "../../src/editor/texts";
import { clearFields } from "./config";

RED.nodes.registerType(
  "oled-clear",
  drawingNode({
    name: "clear",
    fields: clearFields,
    rows: [],
    describe: ({ boxX, boxY, width, height }) =>
      t([boxX, boxY, width, height].every(isUnset) ? "clear.label.all" : "clear.label.box"),
    sample: () => ({}),
    hidesSampleInput: true,
    isBackdrop: () => false,
  }),
);
