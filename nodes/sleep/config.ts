import { choice, withDefault } from "../../src/input/fields";
import type { FlowConfig } from "../common/fields";

export const sleepFields = {
  action: withDefault(choice(["payload", "sleep", "wake", "toggle"]), "payload"),
};

export type SleepConfig = FlowConfig<typeof sleepFields>;
