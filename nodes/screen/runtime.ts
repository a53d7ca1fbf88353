import { readFields } from "../../src/input/fields";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { RunningScreen } from "../../src/node-red/running-screen";
import { readLayout } from "../../src/screen/layout/read";
import { screenFields } from "./config";

export const screenBehaviour: BehaviourFactory = (config, display, node) => {
  const settings = readFields(screenFields, config);
  const screen = new RunningScreen(readLayout(settings.elements, settings), display, node);
  return {
    role: { pages: screen.pages, drawsAtOnce: true },
    onStart: () => screen.start(),
    onMessage(msg, receipt) {
      const { elements } = msg as { elements?: unknown };
      const isReplaced = !settings.locked && elements !== undefined && elements !== null;
      screen.receive(msg, isReplaced ? readLayout(elements, settings) : undefined, receipt);
    },
    onStop: () => screen.stop(),
  };
};
