import { completeBox } from "../../src/graphics/box";
import { isRecord, overrideFields, readFields } from "../../src/input/fields";
import { type PainterFactory, positionOf } from "../common/painter";
import { type ClearConfig, clearFields } from "./config";

/** Any other key shows that the payload is meant for a later node. */
function isMeantForClear(payload: unknown): payload is Record<string, unknown> {
  return isRecord(payload) && Object.keys(payload).every((key) => Object.hasOwn(clearFields, key));
}

export const createClearPainter: PainterFactory<ClearConfig> = (config, screen) => {
  const settings = readFields(clearFields, config);
  return ({ payload }) => {
    const place = overrideFields(clearFields, settings, isMeantForClear(payload) ? payload : undefined);
    const box = completeBox(place, screen);
    return { page: place.page, position: positionOf(place), drawing: { kind: "clearing", box } };
  };
};
