import path from "node:path";

/** The path of a file in the package's assets folder. This code runs from dist/src/system. */
export function assetPath(...parts: string[]): string {
  return path.join(__dirname, "..", "..", "..", "assets", ...parts);
}
