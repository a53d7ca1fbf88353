import { findModules, type I2cFindings } from "../../bus/scan";
import { displayFields } from "../../display/fields";
import { readPin } from "../../display/settings";
import { readFields } from "../../input/fields";
import type { Settings } from "./api";

export function scan(body: Settings): Promise<I2cFindings> {
  const { i2cBus, muxAddress } = displayFields;
  return findModules({ ...readFields({ i2cBus, muxAddress }, body), resetPin: readPin(body, "resetPin") });
}
