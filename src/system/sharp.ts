import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import type sharp from "sharp";
import { library, loads } from "./library";

export type SharpLibrary = typeof sharp;

/** The packages that sharp loads, which take half of its time. */
const DEPENDENCIES = ["semver", "detect-libc", "@img/colour"];

const requireSharp = library<SharpLibrary>("sharp");
let configured: SharpLibrary | undefined;
let preloaded: Promise<void> | undefined;

/**
 * Loads sharp on first use, over several turns of the event loop, which one call would hold for a tenth of a second.
 * It rejects with a LibraryError where sharp cannot load.
 */
export async function loadSharp(): Promise<SharpLibrary> {
  if (configured) return configured;
  await (preloaded ??= preload());
  configured = requireSharp();
  // The cache would hold on to inputs that never come again. sharp's settings also apply to every other
  // node that uses it, so threads and loaders are left as they are; no result depends on the cache.
  configured.cache(false);
  return configured;
}

export function canLoadSharp(): Promise<boolean> {
  return loadSharp().then(
    () => true,
    () => false,
  );
}

/** Whatever fails here, loading sharp itself will report or do without. */
async function preload(): Promise<void> {
  for (const name of DEPENDENCIES) {
    await nextTurn();
    loads(() => createRequire(createRequire(__filename).resolve("sharp"))(name));
  }
  await nextTurn();
}
