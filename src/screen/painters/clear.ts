import { completeBox } from "../../graphics/box";
import { isRecord, overrideFields, readFields } from "../../input/fields";
import { isLocked } from "../../input/payload";
import { boxFields } from "../fields/place";
import { type PainterFactory, placeOf } from "../painter";

/** Only an object of box fields alone overrides them. One with any other key is on its way to a later node. */
function isMeantForClear(payload: unknown): payload is Record<string, unknown> {
  return isRecord(payload) && Object.keys(payload).every((key) => Object.hasOwn(boxFields, key));
}

export const createClearPainter: PainterFactory = (config, screen) => {
  const locked = isLocked(config);
  const settings = readFields(boxFields, config);
  return ({ payload }) => {
    const fields = overrideFields(
      boxFields,
      settings,
      !locked && isMeantForClear(payload) ? payload : undefined,
    );
    return { ...placeOf(fields), drawing: { kind: "clearing", box: completeBox(fields, screen) } };
  };
};
