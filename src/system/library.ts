import { createRequire } from "node:module";
import os from "node:os";
import { packagePath } from "./assets";

/** Their ARM binaries need ARMv7, and the illegal instruction on a Pi Zero or Pi 1 cannot be caught. */
const NEED_ARM_V7 = ["koffi", "sharp"];

export class LibraryError extends Error {}

/** Returns a function that loads a package on first use. It throws a LibraryError where the package cannot load. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
export function library<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load(name) as T);
}

/** The same for a library that the build puts into the package. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
export function vendoredLibrary<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load(packagePath("dist", "vendor", name)) as T);
}

export function loads(load: () => unknown): boolean {
  try {
    load();
    return true;
  } catch {
    return false;
  }
}

function load(name: string): unknown {
  if (NEED_ARM_V7.includes(name) && os.machine() === "armv6l") {
    throw new LibraryError(`${name} does not run on this computer's ARMv6 processor`);
  }
  try {
    return createRequire(__filename)(name);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split("\n")[0] : String(cause);
    throw new LibraryError(`${name} cannot be loaded: ${reason}`, { cause });
  }
}
