import { wrongValue } from "../../input/errors";
import { text } from "../../input/fields";
import { keypads } from "../keypads";
import type { KeyRequest, Settings } from "./api";

/** Has a node send one of its own keys, as if its button had been pressed. */
export function pressKey(body: Settings): KeyRequest {
  const [id, key] = [text(body.id, "id"), text(body.key, "key")];
  const keypad = keypads.get(id);
  if (!keypad) throw wrongValue("id", id, "that of a deployed oled-buttons node");
  if (!keypad.keys.includes(key)) throw wrongValue("key", key, `one of ${keypad.keys.join(", ")}`);
  keypad.press(key);
  return { id, key };
}
