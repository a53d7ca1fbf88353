// What the nodes that draw have in common: a box, a page and a preview.
import type { Fields } from "../input/fields";
import { EVERY_PAGE, MAIN_PAGE } from "../input/pages";
import { savedPosition } from "../node-red/position";
import { flowNode, type FlowNodeSpec } from "./flow-node";
import { offerPages, PAGE_INPUT } from "./pages";
import { addPreview, previewFrame } from "./preview/preview";
import { drawingTypes, type Sampler } from "./preview/samples";
import type { Row } from "./rows/build";
import { tryReadScreen } from "./settings";
import { t, textOf } from "./texts";

const BOX_ROW: Row = {
  icon: "crop",
  title: "common.box",
  inputs: ["boxX", "boxY", "width", "height"].map((field) => ({ field, width: "wide" })),
};

export function drawingNode(spec: FlowNodeSpec & Sampler): NodeDefinition {
  // Node-RED keeps a node's place in the workspace in `x` and `y`.
  const { x, y, ...rest } = spec.fields;
  const fields: Fields = { ...rest, boxX: (value) => x(value, "x"), boxY: (value) => y(value, "y") };
  drawingTypes.set(`oled-${spec.name}`, { ...spec, fields });
  const pageRow: Row = { icon: "clone", inputs: "layer" in fields ? [PAGE_INPUT, "layer"] : [PAGE_INPUT] };
  return flowNode({
    ...spec,
    fields,
    firstRows: [previewFrame, ...(spec.firstRows ?? [])],
    rows: [pageRow, BOX_ROW, ...spec.rows],
    describe(settings) {
      const [what, page] = [spec.describe(settings), textOf(settings.page)];
      return page && page !== MAIN_PAGE ? `${page}: ${what || t(`${spec.name}.title`)}` : what;
    },
    prepare(form) {
      offerPages(form, [EVERY_PAGE]);
      addPreview(form, { ...spec, fields });
      spec.prepare?.(form);
    },
  });
}

/** Gives a node that has only `x` and `y` a box of its own, before a move in the workspace can change its meaning. */
export function keepPosition(added: EditorNode): void {
  const node = added.__node__ ?? added;
  if (!drawingTypes.has(node.type) || node.boxX !== undefined || node.boxY !== undefined) return;
  const display = RED.nodes.node(textOf(node.display));
  const screen = tryReadScreen(display) ?? { width: 0, height: 0 };
  const { x = "", y = "" } = savedPosition({ x: Number(node.x), y: Number(node.y) }, screen);
  Object.assign(node, { boxX: x, boxY: y });
}
