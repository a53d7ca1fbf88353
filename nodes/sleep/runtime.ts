import { wrongValue } from "../../src/input/errors";
import { readFields, toWord } from "../../src/input/fields";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { unwrap } from "../../src/input/payload";
import { sleepFields } from "./config";

type Action = "sleep" | "wake" | "toggle";

const WORDS: Record<Action, readonly (string | undefined)[]> = {
  sleep: ["true", "1", "sleep", "off"],
  wake: ["false", "0", "wake", "on"],
  toggle: ["toggle"],
};

function findAction(value: unknown): Action | undefined {
  const word = toWord(value);
  return (["sleep", "wake", "toggle"] as const).find((action) => WORDS[action].includes(word));
}

export const sleepBehaviour: BehaviourFactory = (config, display) => {
  const { action: fixed, locked } = readFields(sleepFields, config);
  return {
    onMessage({ payload }, receipt) {
      const { value, overrides } = unwrap(payload, "action", locked);
      // oled-control has the key "action" too, so an action that is not one of these is only a trigger.
      const given = fixed === "payload" || overrides ? findAction(value) : undefined;
      const action = given ?? fixed;
      if (action === "payload") {
        throw wrongValue(
          "payload",
          value,
          'true, 1, "sleep" or "off"; false, 0, "wake" or "on"; or "toggle"',
        );
      }
      display.setAsleep(action, receipt);
    },
  };
};
