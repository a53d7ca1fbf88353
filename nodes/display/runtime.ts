import type { Node, NodeAPI, NodeDef } from "node-red";
import { checkClash } from "../../src/bus/clash";
import { Display } from "../../src/display/display";
import { readSettings } from "../../src/display/settings";
import type { DisplayStatus } from "../../src/display/status";
import { messageOf } from "../../src/input/errors";
import { tellCatchNodes } from "../../src/node-red/catch";
import type { DisplayConfig } from "./config";

export interface DisplayUser {
  readonly node: Node;
  readonly onStatus: (status: DisplayStatus) => void;
}

/** What the flow nodes and the editor's routes know of a deployed oled-display. */
export interface DeployedDisplay {
  readonly name: string;
  /** Not set if the settings were refused. */
  display?: Display;
  status: DisplayStatus;
  lastError?: { readonly message: string; readonly at: number };
  readonly users: Set<DisplayUser>;
}

/** By the config node's id. */
export const deployedDisplays = new Map<string, DeployedDisplay>();

export function registerDisplay(RED: NodeAPI): void {
  RED.nodes.registerType("oled-display", function (this: Node, config: NodeDef & DisplayConfig) {
    RED.nodes.createNode(this, config);
    const deployed: DeployedDisplay = {
      name: config.name || this.id,
      status: { state: "starting" },
      users: new Set(),
    };
    deployedDisplays.set(this.id, deployed);

    const complain = (error: unknown): void => {
      const message = messageOf(error);
      deployed.lastError = { message, at: Date.now() };
      this.error(message);
      tellCatchNodes(
        [...deployed.users].map((user) => user.node),
        message,
      );
    };
    const onStatus = (status: DisplayStatus): void => {
      const wasOffline = deployed.status.state === "offline";
      deployed.status = status;
      for (const user of deployed.users) user.onStatus(status);
      if (status.cause) complain(status.cause);
      else if (wasOffline) this.log("The display is back online");
    };

    let refusal: NodeJS.Immediate | undefined;
    try {
      const settings = readSettings(config);
      for (const { name, display } of deployedDisplays.values()) {
        if (settings.wiring && display?.settings.wiring)
          checkClash(settings.wiring, display.settings.wiring, name);
      }
      deployed.display = new Display(settings, { onStatus, onError: complain });
    } catch (error) {
      const message = messageOf(error);
      const status: DisplayStatus = { state: "offline", cause: { summary: message, message } };
      deployed.status = status;
      // Config nodes start first, so the flow's Status and Catch nodes are not there yet.
      refusal = setImmediate(onStatus, status);
    }

    this.on("close", (done: (error?: unknown) => void) => {
      clearImmediate(refusal);
      deployedDisplays.delete(this.id);
      (deployed.display?.stop() ?? Promise.resolve()).then(done, done);
    });
  });
}
