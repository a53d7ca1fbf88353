import { choice, withDefault } from "../../src/input/fields";
import type { FlowConfig } from "../common/fields";

export const CONTROL_ACTIONS = ["hold", "release", "invert", "normal", "snapshot", "test", "reset"] as const;

export const controlFields = {
  action: withDefault(choice(["payload", ...CONTROL_ACTIONS]), "payload"),
};

export type ControlConfig = FlowConfig<typeof controlFields>;
