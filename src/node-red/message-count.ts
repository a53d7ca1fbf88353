// Counts the messages that any node sends or receives, from which a display tells that the flows have fallen quiet.
import type { NodeAPI } from "node-red";

const LABEL = "oled";

let messages = 0;

// Node-RED takes a hook with exactly one parameter to be synchronous.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function count(_event: unknown): void {
  messages++;
}

/** Node-RED's test helper has no hooks. */
function hooksOf(RED: NodeAPI): NodeAPI["hooks"] | undefined {
  return RED.hooks;
}

export function messageCounter(RED: NodeAPI): (() => number) | undefined {
  return hooksOf(RED) && (() => messages);
}

export function startCounting(RED: NodeAPI): void {
  hooksOf(RED)?.add(`onSend.${LABEL}`, count);
  hooksOf(RED)?.add(`onReceive.${LABEL}`, count);
}

export function stopCounting(RED: NodeAPI): void {
  hooksOf(RED)?.remove(`*.${LABEL}`);
}
