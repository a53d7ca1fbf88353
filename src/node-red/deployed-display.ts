import type { Node } from "node-red";
import { Display } from "../display/display";
import { type DisplaySettings, readSettings, type SavedDisplay } from "../display/settings";
import type { DisplayStatus } from "../display/status";
import { messageOf } from "../input/errors";
import { tellCatchNodes } from "./catch";

export interface DisplayUser {
  readonly node: Node;
  /** The display has started, stopped or changed its status. */
  readonly onChange: () => void;
}

export interface DeployedOptions {
  readonly node: Node;
  readonly config: SavedDisplay & { readonly name?: string };
  readonly users: () => readonly DisplayUser[];
  readonly countMessages?: () => number;
}

/** By id: the displays that the deploy under way has stopped, and that left their modules as they were. */
const keptRunning = new Map<string, Display>();

export function offline(message: string, summary = message): DisplayStatus {
  return { state: "offline", cause: { summary, message } };
}

/**
 * One oled-display node, as the flow nodes and the editor's routes know it. It waits for the end of its deploy, and
 * then either runs or is refused. Each later deploy may turn one of those two states into the other.
 */
export class DeployedDisplay {
  readonly id: string;
  readonly name: string;
  /** Set while it runs. */
  display?: Display;
  status: DisplayStatus = { state: "starting" };
  lastError?: { readonly message: string; readonly at: number };
  private settings?: DisplaySettings;
  private stopped = Promise.resolve();

  constructor(private readonly options: DeployedOptions) {
    this.id = options.node.id;
    this.name = options.config.name || this.id;
  }

  /** With the values of environment variables in place of their names. */
  get config(): SavedDisplay {
    return this.options.config;
  }

  /** Throws an InputError if they are wrong. */
  readSettings(): DisplaySettings {
    return (this.settings ??= readSettings(this.options.config));
  }

  run(placeIsFree: Promise<void>): void {
    if (this.display) return;
    const settings = this.readSettings();
    this.display = new Display(settings, {
      onStatus: (status) => this.onStatus(status),
      onError: (error) => this.complain(messageOf(error)),
      countMessages: this.options.countMessages,
      placeIsFree,
      predecessor: keptRunning.get(this.id),
    });
    this.setStatus(this.display.status);
  }

  /** An unused display that only has to give way is no mistake, and is not logged. */
  refuse(error: unknown): Promise<void> {
    const message = messageOf(error);
    const isMistake = !this.settings || this.options.users().length > 0;
    if (isMistake && this.lastError?.message !== message) this.complain(message);
    return this.stop(offline(message));
  }

  /** Settles when the module has been let go of. */
  stop(status: DisplayStatus): Promise<void> {
    const { display } = this;
    this.display = undefined;
    this.setStatus(status);
    if (display?.settings.onStop === "keep") keptRunning.set(this.id, display);
    if (display) this.stopped = display.stop().catch((error: unknown) => this.complain(messageOf(error)));
    return this.stopped;
  }

  static forgetKept(): void {
    keptRunning.clear();
  }

  private onStatus(status: DisplayStatus): void {
    const wasOffline = this.status.state === "offline";
    this.setStatus(status);
    if (status.cause) this.complain(status.cause.message);
    else if (wasOffline) this.options.node.log("The display is back online");
  }

  private setStatus(status: DisplayStatus): void {
    this.status = status;
    for (const user of this.options.users()) user.onChange();
  }

  private complain(message: string): void {
    const { node, users } = this.options;
    this.lastError = { message, at: Date.now() };
    node.error(message);
    tellCatchNodes(
      users().map((user) => user.node),
      message,
    );
  }
}
