import { contrast } from "../../src/input/contrast";
import { overrideFields, readFields } from "../../src/input/fields";
import type { BehaviourFactory } from "../common/flow-node";
import { unwrap } from "../common/payload";
import { type ContrastConfig, contrastFields } from "./config";

export const contrastBehaviour: BehaviourFactory<ContrastConfig> = (config, display) => {
  const settings = readFields(contrastFields, config);
  return {
    onMessage({ payload }, receipt) {
      const { value, overrides } = unwrap(payload, "contrast");
      const fields = overrideFields(contrastFields, settings, overrides);
      display.setContrast(fields.contrast ?? contrast(value, "contrast"), fields.fadeMs, receipt);
    },
  };
};
