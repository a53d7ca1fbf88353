import type { Node, NodeAPI, NodeDef } from "node-red";
import { addDisplay } from "../../src/node-red/displays";
import type { DisplayConfig } from "./config";

export function registerDisplay(RED: NodeAPI): void {
  RED.nodes.registerType("oled-display", function (this: Node, config: NodeDef & DisplayConfig) {
    RED.nodes.createNode(this, config);
    const remove = addDisplay(RED, this, config);
    this.on("close", (done: () => void) => void remove().then(done));
  });
}
