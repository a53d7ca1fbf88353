import { overrideFields, readFields } from "../../src/input/fields";
import { pageName } from "../../src/input/pages";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { unwrap } from "../../src/input/payload";
import { pageFields } from "./config";

export const pageBehaviour: BehaviourFactory = (config, display) => {
  const settings = readFields(pageFields, config);
  let rotateSeconds = 0;
  const rotate = (seconds = rotateSeconds, pages?: readonly string[]): void => {
    if (seconds > 0 || rotateSeconds > 0) display.rotatePages(seconds, pages);
    rotateSeconds = seconds;
  };
  rotate(settings.rotateSeconds, settings.pages);
  return {
    onMessage({ payload }, receipt) {
      const { value, overrides } = unwrap(payload, "page", settings.locked);
      const fields = overrideFields(pageFields, settings, overrides);
      const page = fields.page ?? pageName(value, "page");
      if (overrides && "rotateSeconds" in overrides) rotate(fields.rotateSeconds, fields.pages);
      display.showPage({ page, seconds: fields.seconds, among: fields.pages }, receipt);
    },
    onClose: () => rotate(0),
  };
};
