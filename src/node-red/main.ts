// The package's entry point.
import type { NodeAPI } from "node-red";
import { registerButtons } from "../../nodes/buttons/runtime";
import { contrastBehaviour } from "../../nodes/contrast/runtime";
import { controlBehaviour } from "../../nodes/control/runtime";
import { registerDisplay } from "../../nodes/display/runtime";
import { menuBehaviour } from "../../nodes/menu/runtime";
import { pageBehaviour } from "../../nodes/page/runtime";
import { screenBehaviour } from "../../nodes/screen/runtime";
import { registerRoutes } from "./routes";
import { drawingBehaviour } from "./drawing-node";
import { registerFlowNode } from "./flow-node";
import { sleepBehaviour } from "../../nodes/sleep/runtime";
import { PAINTERS } from "../screen/painters";

function registerNodes(RED: NodeAPI): void {
  registerDisplay(RED);
  registerFlowNode(RED, "oled-screen", screenBehaviour);
  for (const [kind, createPainter] of Object.entries(PAINTERS))
    registerFlowNode(RED, `oled-${kind}`, drawingBehaviour(createPainter));
  registerFlowNode(RED, "oled-contrast", contrastBehaviour);
  registerFlowNode(RED, "oled-sleep", sleepBehaviour);
  registerFlowNode(RED, "oled-page", pageBehaviour);
  registerFlowNode(RED, "oled-control", controlBehaviour);
  registerFlowNode(RED, "oled-menu", menuBehaviour);
  registerButtons(RED);
  registerRoutes(RED);
}

// Node-RED's test helper calls the module itself, and knows no default export.
module.exports = registerNodes;
