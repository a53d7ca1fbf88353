import fs from "node:fs";
import path from "node:path";

export function assetPath(...parts: string[]): string {
  return packagePath("assets", ...parts);
}

/** The path of a file in the package, from the bundle as from the file-by-file build. */
export function packagePath(...parts: string[]): string {
  let folder = __dirname;
  while (!fs.existsSync(path.join(folder, "package.json")) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return path.join(folder, ...parts);
}
