// The package's entry point.
import type { NodeAPI } from "node-red";
import { createClearPainter } from "./clear/painter";
import { contrastBehaviour } from "./contrast/runtime";
import { controlBehaviour } from "./control/runtime";
import { registerDisplay } from "./display/runtime";
import { createDrawPainter } from "./draw/painter";
import { createImagePainter } from "./image/painter";
import { pageBehaviour } from "./page/runtime";
import { registerRoutes } from "./routes";
import { drawingBehaviour } from "./common/drawing-node";
import { registerFlowNode } from "./common/flow-node";
import { sleepBehaviour } from "./sleep/runtime";
import { createTextPainter } from "./text/painter";
import { createWidgetPainter } from "./widget/painter";

function registerNodes(RED: NodeAPI): void {
  registerDisplay(RED);
  registerFlowNode(RED, "oled-text", drawingBehaviour(createTextPainter));
  registerFlowNode(RED, "oled-image", drawingBehaviour(createImagePainter));
  registerFlowNode(RED, "oled-clear", drawingBehaviour(createClearPainter));
  registerFlowNode(RED, "oled-draw", drawingBehaviour(createDrawPainter));
  registerFlowNode(RED, "oled-widget", drawingBehaviour(createWidgetPainter));
  registerFlowNode(RED, "oled-contrast", contrastBehaviour);
  registerFlowNode(RED, "oled-sleep", sleepBehaviour);
  registerFlowNode(RED, "oled-page", pageBehaviour);
  registerFlowNode(RED, "oled-control", controlBehaviour);
  registerRoutes(RED);
}

// Node-RED's test helper calls the module itself, and knows no default export.
module.exports = registerNodes;
