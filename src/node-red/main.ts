// The package's entry point. The build makes `registerNodes` the module itself, as Node-RED expects.
import type { NodeAPI } from "node-red";
import { registerButtons } from "../../nodes/buttons/runtime";
import { contrastBehaviour } from "../../nodes/contrast/runtime";
import { controlBehaviour } from "../../nodes/control/runtime";
import { registerDisplay } from "../../nodes/display/runtime";
import defer * as menu from "../../nodes/menu/runtime";
import { pageBehaviour } from "../../nodes/page/runtime";
import defer * as screen from "../../nodes/screen/runtime";
import { registerRoutes } from "./routes";
import { drawingBehaviour } from "./drawing-node";
import { registerFlowNode } from "./flow-node";
import { sleepBehaviour } from "../../nodes/sleep/runtime";
import { PAINTERS } from "../screen/painters";

export function registerNodes(RED: NodeAPI): void {
  registerDisplay(RED);
  registerFlowNode(RED, "oled-screen", (...args) => screen.screenBehaviour(...args));
  for (const [kind, createPainter] of Object.entries(PAINTERS))
    registerFlowNode(RED, `oled-${kind}`, drawingBehaviour(createPainter));
  registerFlowNode(RED, "oled-contrast", contrastBehaviour);
  registerFlowNode(RED, "oled-sleep", sleepBehaviour);
  registerFlowNode(RED, "oled-page", pageBehaviour);
  registerFlowNode(RED, "oled-control", controlBehaviour);
  registerFlowNode(RED, "oled-menu", (...args) => menu.menuBehaviour(...args));
  registerButtons(RED);
  registerRoutes(RED);
}
