// What every flow node does: follow its display, show its state, and answer each message exactly once.
import type { Node, NodeAPI, NodeDef, NodeMessage } from "node-red";
import type { Display } from "../display/display";
import type { Receipt } from "../display/receipt";
import type { Role } from "../display/pages";
import type { DisplayStatus } from "../display/status";
import { InputError, messageOf } from "../input/errors";
import { type DeployedDisplay, offline } from "./deployed-display";
import { arrangeDisplays, deployedDisplays, useDisplay } from "./displays";
import { StatusLine } from "./status-line";

type Outputs = NodeMessage | (NodeMessage | null)[];

/** What one type of node does with one running display. */
export interface Behaviour {
  readonly role?: Role;
  /** Called once the display knows the role. */
  onStart?(): void;
  onStop?(): void;
  /**
   * Throws an InputError for a bad message, or else hands the receipt to the display, which passes the message on.
   * `send` is for a node that gives other messages than it gets.
   */
  onMessage(msg: NodeMessage, receipt: Receipt, send: (outputs: Outputs) => void): void;
}

/** Throws an InputError for bad settings. */
export type BehaviourFactory = (config: object, display: Display, node: Node) => Behaviour;

type FlowNodeConfig = NodeDef & { display?: string };

const NO_DISPLAY = offline("No display is chosen: open the node and choose or add one");

export function registerFlowNode(RED: NodeAPI, type: string, create: BehaviourFactory): void {
  RED.nodes.registerType(type, function (this: Node, config: FlowNodeConfig) {
    RED.nodes.createNode(this, config);
    const flowNode = new FlowNode(this, config, create);
    this.on("input", (msg, send, done) => flowNode.receive(msg, send, done));
    this.on("close", () => flowNode.close());
  });
}

/** It has a behaviour while its display runs and its settings are right. Otherwise it refuses each message. */
class FlowNode {
  private readonly statusLine: StatusLine;
  private readonly endUse: () => void;
  private display?: Display;
  private behaviour?: Behaviour;
  /** Set if the node's own settings are wrong for the display. */
  private mistake?: DisplayStatus;
  private status = NO_DISPLAY;
  private isClosed = false;

  constructor(
    private readonly node: Node,
    private readonly config: FlowNodeConfig,
    private readonly create: BehaviourFactory,
  ) {
    this.statusLine = new StatusLine(node);
    this.endUse = useDisplay(config.display ?? "", { node, onChange: () => this.followDisplay() });
    this.followDisplay();
    if (this.status === NO_DISPLAY) node.error(NO_DISPLAY.cause?.message);
  }

  receive(msg: NodeMessage, send: (outputs: Outputs) => void, done: (error?: Error) => void): void {
    const showOutcome = this.statusLine.expectOutcome();
    const finished = (error?: unknown): void => {
      if (!this.isClosed) showOutcome(error === undefined ? undefined : messageOf(error));
      this.guarded(() => done(error === undefined ? undefined : toError(error)));
    };
    const sendSafely = (outputs: Outputs): void => this.guarded(() => send(outputs));
    try {
      // A message can come before the deploy is over.
      if (!this.display && this.deployed?.status.state === "starting") arrangeDisplays();
      if (!this.behaviour) throw new InputError(this.status.cause?.message);
      this.behaviour.onMessage(
        msg,
        { node: this.node.id, accepted: () => sendSafely(msg), finished },
        sendSafely,
      );
    } catch (error) {
      finished(error);
    }
  }

  close(): void {
    this.isClosed = true;
    this.statusLine.close();
    this.endUse();
    this.attach(undefined);
  }

  private get deployed(): DeployedDisplay | undefined {
    return deployedDisplays.get(this.config.display ?? "");
  }

  private followDisplay(): void {
    const { deployed } = this;
    if (deployed?.display !== this.display) this.attach(deployed?.display);
    this.status = this.mistake ?? deployed?.status ?? NO_DISPLAY;
    this.statusLine.showDisplay(this.status, !this.display?.settings.wiring);
  }

  private attach(display: Display | undefined): void {
    this.behaviour?.onStop?.();
    this.display?.leave(this.node.id);
    this.display = display;
    this.behaviour = this.mistake = undefined;
    if (!display) return;
    try {
      this.behaviour = this.create(this.config, display, this.node);
      display.join(this.node.id, this.behaviour.role ?? { pages: [] });
      this.behaviour.onStart?.();
    } catch (error) {
      this.mistake = offline(messageOf(error));
      this.node.error(messageOf(error));
    }
  }

  /** Node-RED clones a message in `send` and `done`, which can throw. That must not unwind through the display. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.node.error(messageOf(error));
    }
  }
}

function toError(error: unknown): Error {
  return error instanceof Error ? error : new Error(messageOf(error));
}
