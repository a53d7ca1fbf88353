// What every flow node does: find its display, show its state, and answer each message exactly once.
import type { Node, NodeAPI, NodeDef, NodeMessage } from "node-red";
import type { Display, Receipt } from "../display/display";
import { InputError, messageOf } from "../input/errors";
import { deployedDisplays, type DisplayUser } from "../../nodes/display/runtime";
import { StatusLine } from "./status-line";

export interface Behaviour {
  /** Throws an InputError for a bad message, or else hands the receipt to the display. */
  onMessage(msg: NodeMessage, receipt: Receipt): void;
  onClose?(): void;
}

/** Throws an InputError for bad settings. */
export type BehaviourFactory = (config: object, display: Display, nodeId: string) => Behaviour;

export function registerFlowNode(RED: NodeAPI, type: string, create: BehaviourFactory): void {
  RED.nodes.registerType(type, function (this: Node, config: NodeDef & { display?: string }) {
    RED.nodes.createNode(this, config);
    const deployed = deployedDisplays.get(config.display ?? "");
    const statusLine = new StatusLine(this);
    const isVirtual = !deployed?.display?.settings.wiring;
    const user: DisplayUser = { node: this, onStatus: (status) => statusLine.showDisplay(status, isVirtual) };
    let isClosed = false;

    let behaviour: Behaviour;
    try {
      if (!deployed) throw new InputError("No display is chosen: open the node and choose or add one");
      behaviour = deployed.display
        ? create(config, deployed.display, this.id)
        : refuseAll(deployed.status.cause?.message);
      deployed.users.add(user);
      user.onStatus(deployed.status);
    } catch (error) {
      const message = messageOf(error);
      behaviour = refuseAll(message);
      this.error(message);
      statusLine.showDisplay({ state: "offline", cause: { summary: message, message } }, isVirtual);
    }

    this.on("input", (msg, send, done) => {
      const finished = (error?: unknown): void => {
        if (!isClosed) statusLine.showProblem(error === undefined ? undefined : messageOf(error));
        guarded(this, () => done(error === undefined ? undefined : toError(error)));
      };
      const accepted = (): void => {
        if (!isClosed) guarded(this, () => send(msg));
      };
      try {
        behaviour.onMessage(msg, { event: msg._msgid, accepted, finished });
      } catch (error) {
        finished(error);
      }
    });

    this.on("close", () => {
      isClosed = true;
      statusLine.close();
      deployed?.users.delete(user);
      behaviour.onClose?.();
    });
  });
}

function refuseAll(reason: string | undefined): Behaviour {
  return {
    onMessage() {
      throw new InputError(reason);
    },
  };
}

function toError(error: unknown): Error {
  return error instanceof Error ? error : new Error(messageOf(error));
}

/** Node-RED clones a message in `send` and `done`, which can throw. That must not unwind through the display. */
function guarded(node: Node, action: () => void): void {
  try {
    action();
  } catch (error) {
    node.error(messageOf(error));
  }
}
