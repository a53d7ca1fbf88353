// Looks up nodes in the flows as the editor has them, deployed or not.
import { displayFields } from "../display/fields";
import type { Settings } from "../node-red/routes/api";
import { knownSettings } from "./settings";

export const DISPLAY_TYPE = "oled-display";

/** The displays that a deploy would start. */
export function enabledDisplays(): EditorNode[] {
  const displays: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    if (node.type === DISPLAY_TYPE && isEnabled(node)) displays.push(node);
  });
  return displays;
}

/** The flow nodes that name a display, and that a deploy would start. */
export function nodesOn(displayId: string): EditorNode[] {
  const nodes: EditorNode[] = [];
  RED.nodes.eachNode((node) => {
    if (node.display === displayId && isEnabled(node)) nodes.push(node);
  });
  return nodes;
}

/** As a route takes them. Undefined if there is no such display. */
export function displaySettings(id: string): Settings | undefined {
  const display = RED.nodes.node(id);
  return display ? knownSettings(displayFields, display) : undefined;
}

function isEnabled(node: EditorNode): boolean {
  return !node.d && !RED.nodes.workspace(node.z ?? "")?.disabled;
}
