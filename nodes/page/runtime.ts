import { withoutAnswer } from "../../src/display/receipt";
import { isStep } from "../../src/display/pager";
import { isRecord, isUnset, overrideFields, readFields } from "../../src/input/fields";
import { pageName } from "../../src/input/pages";
import { type Unwrapped, unwrap } from "../../src/input/payload";
import type { BehaviourFactory } from "../../src/node-red/flow-node";
import { pageFields } from "./config";

export const pageBehaviour: BehaviourFactory = (config, display, node) => {
  const settings = readFields(pageFields, config);
  const { page: fixed, pages = [], rotateSeconds, locked } = settings;
  if (rotateSeconds) display.showPage({ rotateSeconds, among: settings.pages }, withoutAnswer(node.id));

  /** A payload that only starts or ends a rotation needs no page. */
  const read = (payload: unknown): Unwrapped =>
    !locked && fixed === undefined && isRecord(payload) && !isUnset(payload.rotateSeconds)
      ? { value: payload.page, overrides: payload }
      : unwrap(payload, "page", locked);

  return {
    role: { pages: fixed === undefined || isStep(fixed) ? pages : [fixed, ...pages] },
    onMessage({ payload }, receipt) {
      const { value, overrides } = read(payload);
      const fields = overrideFields(pageFields, settings, overrides);
      const rotateSeconds = isUnset(overrides?.rotateSeconds ?? undefined) ? undefined : fields.rotateSeconds;
      const page = fields.page ?? (rotateSeconds === undefined ? pageName(value, "page") : undefined);
      display.showPage({ page, seconds: fields.seconds, among: fields.pages, rotateSeconds }, receipt);
    },
  };
};
