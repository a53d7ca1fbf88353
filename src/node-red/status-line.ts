import type { Node, NodeStatus } from "node-red";
import type { DisplayStatus } from "../display/status";

const THROTTLE_MS = 250;
const LONGEST_TEXT = 100;

/** The text under a node: the display's state, or else why the last message was refused. */
export class StatusLine {
  private display: NodeStatus = {};
  private problem?: string;
  private shown?: NodeStatus;
  private pause?: NodeJS.Timeout;
  private start?: NodeJS.Immediate;

  constructor(private readonly node: Node) {
    // The flow's Status nodes may start after this node.
    this.start = setImmediate(() => {
      this.start = undefined;
      this.show();
    });
  }

  showDisplay({ state, cause }: DisplayStatus, isVirtual: boolean): void {
    const looks: Record<typeof state, NodeStatus> = {
      starting: { fill: "yellow", shape: "ring", text: "starting" },
      online: { fill: "green", shape: "dot", text: isVirtual ? "virtual" : "online" },
      asleep: { fill: "grey", shape: "dot", text: "asleep" },
      offline: { fill: "red", shape: "ring", text: cause?.summary },
    };
    this.display = looks[state];
    this.show();
  }

  /** Messages can come by the thousand, so their changes are throttled. */
  showProblem(problem: string | undefined): void {
    if (problem === this.problem) return;
    this.problem = problem;
    if (this.pause) return;
    this.show();
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.show();
    }, THROTTLE_MS);
  }

  close(): void {
    clearImmediate(this.start);
    clearTimeout(this.pause);
  }

  private show(): void {
    const { problem, display, shown } = this;
    const status: NodeStatus =
      problem && display.fill !== "red" ? { fill: "yellow", shape: "dot", text: problem } : display;
    if (this.start || (status.text === shown?.text && status.fill === shown?.fill)) return;
    this.shown = status;
    const { text = "" } = status;
    this.node.status({
      ...status,
      text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
    });
  }
}
