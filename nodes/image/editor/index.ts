import { isUnset } from "../../../src/input/fields";
import { drawingNode } from "../../../src/editor/drawing-node";
import { imageRows } from "../../../src/editor/rows/kinds";
import { t, textOf } from "../../../src/editor/texts";
import type { Settings } from "../../../src/node-red/routes/api";
import { imageFields } from "../config";
import { addFileChooser, isInFlow } from "./file-chooser";

const SAMPLE_WIDTH = 48;
const SAMPLE_HEIGHT = 32;

/** A sun over two hills, in greys, as a plain PGM: every board can read that. */
function samplePicture(): string {
  const greys = Array.from({ length: SAMPLE_WIDTH * SAMPLE_HEIGHT }, (_, index) => {
    const [x, y] = [index % SAMPLE_WIDTH, Math.floor(index / SAMPLE_WIDTH)];
    if (y > 10 + Math.abs(x - 14) || Math.hypot(x - 37, y - 8) < 5) return 9;
    return y > 18 + Math.abs(x - 34) ? 5 : 1;
  });
  return `P2 ${SAMPLE_WIDTH} ${SAMPLE_HEIGHT} 9 ${greys.join(" ")}`;
}

function describe(settings: Settings): string | undefined {
  const source = textOf(settings.source);
  return isInFlow(source) ? t("image.label") : source.split(/[/\\]/).at(-1);
}

const [sourceRow, ...lookRows] = imageRows;

RED.nodes.registerType(
  "oled-image",
  drawingNode({
    name: "image",
    fields: imageFields,
    firstRows: [sourceRow],
    rows: lookRows,
    describe,
    sample: ({ source }) => (isUnset(source) ? { payload: samplePicture() } : {}),
    isBackdrop: ({ source }) => !isUnset(source),
    hidesSampleInput: true,
    prepare: addFileChooser,
  }),
);
