import { optional, seconds } from "../../src/input/fields";
import { type FlowConfig, pageName } from "../shared/fields";

export const pageFields = {
  /** A fixed page, "next" or "previous", for which any other payload is a trigger. */
  page: optional(pageName),
  seconds: optional(seconds),
  rotateSeconds: optional(seconds),
};

export type PageConfig = FlowConfig<typeof pageFields>;
