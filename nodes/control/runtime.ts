import defer * as png from "../../src/graphics/image/png";
import { choice, readFields, toWord } from "../../src/input/fields";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { unwrap } from "../../src/input/payload";
import { CONTROL_ACTIONS, controlFields } from "./config";

const readAction = choice(CONTROL_ACTIONS);

export const controlBehaviour: BehaviourFactory = (config, display) => {
  const { action: fixed, locked } = readFields(controlFields, config);
  return {
    onMessage(msg, receipt) {
      const { value, overrides } = unwrap(msg.payload, "action", locked);
      // oled-sleep has the key "action" too, so an action that is not one of these is only a trigger.
      const isOverridden = overrides && CONTROL_ACTIONS.some((action) => action === toWord(value));
      const action = fixed === "payload" || isOverridden ? readAction(value, "action") : fixed;
      const actions: Record<typeof action, () => void> = {
        hold: () => display.hold(receipt),
        release: () => display.release(receipt),
        invert: () => display.setInverted(true, receipt),
        normal: () => display.setInverted(false, receipt),
        snapshot: () => display.snapshot((view) => (msg.payload = png.encodePng(view)), receipt),
        test: () => display.showTestCard(receipt),
        reset: () => display.reset(receipt),
      };
      actions[action]();
    },
  };
};
