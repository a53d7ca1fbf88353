import { contrast } from "../../src/input/contrast";
import { overrideFields, readFields } from "../../src/input/fields";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { unwrap } from "../../src/input/payload";
import { contrastFields } from "./config";

export const contrastBehaviour: BehaviourFactory = (config, display) => {
  const settings = readFields(contrastFields, config);
  return {
    onMessage({ payload }, receipt) {
      const { value, overrides } = unwrap(payload, "contrast", settings.locked);
      const fields = overrideFields(contrastFields, settings, overrides);
      display.setContrast(fields.contrast ?? contrast(value, "contrast"), fields.fadeMs, receipt);
    },
  };
};
