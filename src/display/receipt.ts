/** How a display answers one message. Neither function may throw. */
export interface Receipt {
  /** The id of the node that the message came to. */
  readonly node: string;
  /** It has taken effect, though the glass may not show that yet. */
  readonly accepted: () => void;
  /** It is on the glass, or need not be waited for, or has failed. Called exactly once. */
  readonly finished: (error?: unknown) => void;
}

/** For what a node, or the editor, asks for without a message. */
export function withoutAnswer(node = ""): Receipt {
  return { node, accepted: () => undefined, finished: () => undefined };
}

/** A receipt that answers the whole one once it has been answered `count` times. */
export function partOf(whole: Receipt, count: number): Receipt {
  if (count === 0) {
    whole.accepted();
    whole.finished();
  }
  if (count <= 1) return whole;
  let [accepted, finished] = [0, 0];
  let failure: unknown;
  return {
    node: whole.node,
    accepted() {
      if (++accepted === count) whole.accepted();
    },
    finished(error) {
      failure ??= error;
      if (++finished === count) whole.finished(failure);
    },
  };
}
