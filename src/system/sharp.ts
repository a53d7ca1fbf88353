import type sharp from "sharp";
import { library } from "./library";

export type SharpLibrary = typeof sharp;

const requireSharp = library<SharpLibrary>("sharp");
let configured: SharpLibrary | undefined;

/** Loads sharp on first use. It throws a LibraryError where sharp cannot load. */
export function loadSharp(): SharpLibrary {
  if (!configured) {
    configured = requireSharp();
    // The cache would hold on to inputs that never come again. sharp's settings also apply to every other
    // node that uses it, so threads and loaders are left as they are; no result depends on the cache.
    configured.cache(false);
  }
  return configured;
}
