/**
 * Counts a rotary encoder's edges into detents. A bouncing contact counts one forward and one back, so it needs no
 * debouncing.
 */
export class Encoder {
  /** The edges since the last detent, forward less backward. */
  private travel: number;

  /** With one contact closed, an encoder of 2 or 4 steps stands an edge away from a detent. */
  constructor(
    private readonly steps: number,
    private readonly closed: { a: boolean; b: boolean },
  ) {
    this.travel = steps > 1 ? Number(closed.a) - Number(closed.b) : 0;
  }

  /** Returns the key, if this edge completes a detent. */
  change(contact: "a" | "b", isClosed: boolean): string | undefined {
    const { closed } = this;
    if (closed[contact] === isClosed) return undefined;
    closed[contact] = isClosed;
    // Going forward, A moves away from B and B then follows it.
    const isForward = contact === "a" ? closed.a !== closed.b : closed.a === closed.b;
    this.travel += isForward ? 1 : -1;
    if (Math.abs(this.travel) < this.steps) return undefined;
    this.travel = 0;
    return isForward ? "next" : "previous";
  }
}
