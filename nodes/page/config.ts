import { optional, seconds } from "../../src/input/fields";
import { pageName, pageNames } from "../../src/input/pages";
import { lockFields } from "../../src/input/payload";

export const pageFields = {
  /** A fixed page, "next" or "previous", for which any other payload is a trigger. */
  page: optional(pageName),
  seconds: optional(seconds),
  rotateSeconds: optional(seconds),
  /** The pages that "next", "previous" and the rotation step through. */
  pages: optional(pageNames),
  ...lockFields,
};
