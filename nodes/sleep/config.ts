import { choice, withDefault } from "../../src/input/fields";
import { lockFields } from "../../src/input/payload";

export const sleepFields = {
  action: withDefault(choice(["payload", "sleep", "wake", "toggle"]), "payload"),
  ...lockFields,
};
