import type { Node, NodeStatus } from "node-red";
import type { DisplayStatus } from "../display/status";

const THROTTLE_MS = 250;
const LONGEST_TEXT = 100;

/** The text under a node: the display's state, or else why the last message was refused. */
export class StatusLine {
  private display: NodeStatus = {};
  private problem?: string;
  private arrivals = 0;
  private lastAnswered = 0;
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

  /**
   * A message has come. Returns the function to call with its problem, or with none. A good message ends only when it
   * is on the glass and a bad one at once, so the outcome of the one that came last counts.
   */
  expectOutcome(): (problem: string | undefined) => void {
    const arrival = ++this.arrivals;
    return (problem) => {
      if (arrival < this.lastAnswered) return;
      this.lastAnswered = arrival;
      this.showProblem(problem);
    };
  }

  close(): void {
    clearImmediate(this.start);
    clearTimeout(this.pause);
  }

  /** Messages can come by the thousand, so their changes are throttled. */
  private showProblem(problem: string | undefined): void {
    if (problem === this.problem) return;
    this.problem = problem;
    if (this.pause) return;
    this.show();
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.show();
    }, THROTTLE_MS);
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
