import type { Node } from "node-red";

interface InFlow {
  readonly _flow?: { handleError?: (node: Node, text: string, msg: object) => boolean };
}

/**
 * Gives a display's fault to the Catch nodes of each tab that uses it, once a tab. `node.error(text, msg)` cannot
 * serve: it logs once for each node where nothing catches, and not at all where something does.
 */
export function tellCatchNodes(users: readonly Node[], text: string): void {
  const told = new Set<InFlow["_flow"]>();
  for (const user of users) {
    const flow = (user as InFlow)._flow;
    if (!told.has(flow) && flow?.handleError?.(user, text, {})) told.add(flow);
  }
}
