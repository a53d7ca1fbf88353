import { findModules, type I2cFindings } from "../../bus/discovery";
import { displayFields } from "../../display/fields";
import { readFields } from "../../input/fields";
import type { Settings } from "./api";

export function scan(body: Settings): Promise<I2cFindings> {
  const { i2cBus, muxAddress } = displayFields;
  const where = readFields({ i2cBus, muxAddress }, body);
  return findModules(where.i2cBus, where.muxAddress);
}
