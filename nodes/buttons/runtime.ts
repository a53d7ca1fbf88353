import type { Node, NodeAPI, NodeDef } from "node-red";
import { InputError, messageOf } from "../../src/input/errors";
import defer * as keyReader from "../../src/keys/reader";
import { type DisplayDefaults, keysOf, type KeySettings, readKeySettings } from "../../src/keys/settings";
import { tellCatchNodes } from "../../src/node-red/catch";
import { offline } from "../../src/node-red/deployed-display";
import { deployedDisplays } from "../../src/node-red/displays";
import { keypads } from "../../src/node-red/keypads";
import { StatusLine } from "../../src/node-red/status-line";

type ButtonsConfig = NodeDef & { display?: string };

export function registerButtons(RED: NodeAPI): void {
  const deployed = new Set<ButtonsNode>();
  // A node in a subflow outlives its display in a partial deploy, so each one looks again after every deploy.
  const endDeploy = (): void => deployed.forEach((buttons) => buttons.followSettings());

  RED.nodes.registerType("oled-buttons", function (this: Node, config: ButtonsConfig) {
    RED.nodes.createNode(this, config);
    const buttons = new ButtonsNode(this, config);
    if (deployed.size === 0) RED.events.on("flows:started", endDeploy);
    deployed.add(buttons);
    this.on("close", (done: () => void) => {
      deployed.delete(buttons);
      if (deployed.size === 0) RED.events.off("flows:started", endDeploy);
      void buttons.close().then(done);
    });
  });
}

/** It only reads its display's settings, and is no user of it: a display that nothing draws on still gives way. */
class ButtonsNode {
  private readonly statusLine: StatusLine;
  private reader?: keyReader.KeyReader;
  private linesAreFree = Promise.resolve();
  /** As JSON: the settings that it runs with. */
  private running?: string;
  private fault?: string;

  constructor(
    private readonly node: Node,
    private readonly config: ButtonsConfig,
  ) {
    this.statusLine = new StatusLine(node);
    this.statusLine.showDisplay({ state: "starting" }, false);
  }

  followSettings(): void {
    try {
      const settings = readKeySettings(this.config, displayDefaults(this.config.display));
      if (JSON.stringify(settings) !== this.running) this.start(settings);
    } catch (error) {
      this.stop();
      this.showFault(error);
    }
  }

  close(): Promise<void> {
    this.statusLine.close();
    this.stop();
    return this.linesAreFree;
  }

  private start(settings: KeySettings): void {
    const { id, name = "" } = this.node;
    const press = (key: string): void => this.send(key);
    this.stop();
    this.running = JSON.stringify(settings);
    keypads.set(id, { id, name, displayId: this.config.display, keys: keysOf(settings), press });
    if (!settings.wiring) {
      this.showOnline(true);
      return;
    }
    const listener = {
      onKey: press,
      onOnline: () => this.showOnline(false),
      onFault: (error: unknown) => this.showFault(error),
    };
    this.reader = new keyReader.KeyReader(settings, settings.wiring, listener, this.linesAreFree);
  }

  private stop(): void {
    keypads.delete(this.node.id);
    this.linesAreFree = this.reader?.stop() ?? this.linesAreFree;
    this.reader = this.running = undefined;
  }

  private send(key: string): void {
    try {
      this.node.send({ payload: key });
    } catch (error) {
      this.node.error(messageOf(error));
    }
  }

  private showOnline(isVirtual: boolean): void {
    if (this.fault !== undefined) this.node.log("The buttons are back online");
    this.fault = undefined;
    this.statusLine.showDisplay({ state: "online" }, isVirtual);
  }

  private showFault(error: unknown): void {
    const message = messageOf(error);
    if (message === this.fault) return;
    this.fault = message;
    this.statusLine.showDisplay(offline(message), false);
    this.node.error(message);
    tellCatchNodes([this.node], message);
  }
}

/** Without the display's settings it is not known which chip is meant, and guessing could take the wrong lines. */
function displayDefaults(id: string | undefined): DisplayDefaults | undefined {
  if (!id) return undefined;
  const deployed = deployedDisplays.get(id);
  if (!deployed) throw new InputError("Its display is disabled or deleted: choose another, or none");
  const { wiring, gpioChip, board } = deployed.readSettings();
  return {
    isVirtual: !wiring,
    gpioChip: gpioChip ?? board?.gpioChip,
    buttons: board?.buttons,
    pull: board?.pull,
  };
}
