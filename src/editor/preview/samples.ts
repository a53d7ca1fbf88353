import { type Fields, isRecord } from "../../input/fields";
import type { Settings } from "../../node-red/routes/api";
import type { Path } from "../../screen/values/path";

export interface Sampler {
  readonly fields: Fields;
  /** A message with which a node of these settings draws something typical, until it has had a real one. */
  readonly sample: (settings: Settings) => Settings;
  /** Whether the sample is near enough to what the node will draw to stand behind another node's preview. */
  readonly isBackdrop: (settings: Settings) => boolean;
  /** Set where nobody would type a payload to try it. */
  readonly hidesSampleInput?: true;
  /** The field that can hold a payload for good. */
  readonly fixedField?: string;
  /** The sides of the box that decide where in it the drawing lies. A move fixes them, or the drawing would lag. */
  readonly anchoringSides?: (settings: Settings) => readonly ("width" | "height")[];
}

/** The samplers of the nodes that draw, by their type. */
export const drawingTypes = new Map<string, Sampler>();

/** The runtime has these itself, and a message's property of the same name would hide them. */
const OUTSIDE_MESSAGES = ["now", "system", "flow", "global"];

/** A copy of the message that has the value at the path, unless it has one there already. */
export function withValue(message: Settings, path: Path, value: unknown): Settings {
  const put = (holder: Settings, [key, ...rest]: Path): Settings => {
    const known = holder[key];
    return rest.length > 0
      ? { ...holder, [key]: put(isRecord(known) ? known : {}, rest) }
      : { [key]: value, ...holder };
  };
  return path.length === 0 || OUTSIDE_MESSAGES.includes(path[0]) ? message : put(message, path);
}
