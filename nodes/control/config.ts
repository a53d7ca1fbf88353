import { choice, withDefault } from "../../src/input/fields";
import { lockFields } from "../../src/input/payload";

export const CONTROL_ACTIONS = ["hold", "release", "invert", "normal", "snapshot", "test", "reset"] as const;

export const controlFields = {
  action: withDefault(choice(["payload", ...CONTROL_ACTIONS]), "payload"),
  ...lockFields,
};
