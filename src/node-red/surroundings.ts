import type { Node } from "node-red";
import type { DisplaySettings } from "../display/settings";
import { DisplayConventions } from "../screen/values/conventions";
import type { Surroundings } from "../screen/values/surroundings";

/** A node that is not deployed has no context. */
export function surroundingsOf({ timeZone, locale }: DisplaySettings, node?: Node): Surroundings {
  return {
    conventions: new DisplayConventions(timeZone, locale),
    context(store, key) {
      try {
        return node?.context()[store].get(key);
      } catch {
        // Node-RED refuses the key, or its store cannot answer at once.
        return undefined;
      }
    },
  };
}
