// The deployed displays, which of them may run, and the flow nodes that use them.
import type { Node, NodeAPI } from "node-red";
import { checkClash } from "../bus/clash";
import type { Memory } from "../screen/layout/memory";
import type { ItemValues } from "../screen/menu/item-values";
import { DeployedDisplay, type DeployedOptions, type DisplayUser, offline } from "./deployed-display";
import { lastMessages } from "./last-messages";
import { messageCounter, startCounting, stopCounting } from "./message-count";

/** By the config node's id. */
export const deployedDisplays = new Map<string, DeployedDisplay>();

/** By the id of the display that they name. A node in a subflow outlives its display in a partial deploy. */
const users = new Map<string, Set<DisplayUser>>();

/** By the id of their node. Each is kept through a redeploy, and dropped after one that its node is gone from. */
export const screenMemories = new Map<string, Memory>();
export const menuValues = new Map<string, ItemValues>();

/** Settles when the displays that gave way have let go of their modules. */
let placesAreFree = Promise.resolve();

const STOPPED = offline("The display is not running: it is being deployed, or has been deleted", "stopped");

/** Returns the function that ends the use. */
export function useDisplay(displayId: string, user: DisplayUser): () => void {
  const all = users.get(displayId) ?? new Set();
  users.set(displayId, all.add(user));
  return () => {
    all.delete(user);
    if (all.size === 0) users.delete(displayId);
  };
}

/**
 * The display starts when the deploy is over, since only then is it known which displays are used. Returns the
 * function that stops and removes it.
 */
export function addDisplay(RED: NodeAPI, node: Node, config: DeployedOptions["config"]): () => Promise<void> {
  if (deployedDisplays.size === 0) {
    RED.events.on("flows:started", endDeploy);
    startCounting(RED);
  }
  const deployed = new DeployedDisplay({
    node,
    config,
    users: () => [...(users.get(node.id) ?? [])],
    countMessages: messageCounter(RED),
  });
  deployedDisplays.set(node.id, deployed);
  return () => {
    const stopped = deployed.stop(STOPPED);
    deployedDisplays.delete(node.id);
    if (deployedDisplays.size === 0) {
      RED.events.off("flows:started", endDeploy);
      stopCounting(RED);
    }
    return stopped;
  };
}

function endDeploy(): void {
  arrangeDisplays();
  DeployedDisplay.forgetKept();
  for (const { display } of deployedDisplays.values()) display?.endDeploy();
  const deployedNodes = new Set([...users.values()].flatMap((all) => [...all].map(({ node }) => node.id)));
  for (const kept of [screenMemories, menuValues, lastMessages])
    for (const id of kept.keys()) if (!deployedNodes.has(id)) kept.delete(id);
}

/** Of two displays that clash, a used one runs before an unused one, and then one that already runs. */
export function arrangeDisplays(): void {
  const rank = ({ id, display }: DeployedDisplay): number => (users.has(id) ? 0 : 2) + (display ? 0 : 1);
  const admitted: DeployedDisplay[] = [];
  for (const deployed of [...deployedDisplays.values()].sort((a, b) => rank(a) - rank(b))) {
    try {
      const { wiring } = deployed.readSettings();
      for (const other of admitted) {
        const theirs = other.readSettings().wiring;
        if (wiring && theirs) checkClash(wiring, theirs, other.name);
      }
      admitted.push(deployed);
    } catch (error) {
      placesAreFree = Promise.all([placesAreFree, deployed.refuse(error)]).then(() => undefined);
    }
  }
  for (const deployed of admitted) deployed.run(placesAreFree);
}
