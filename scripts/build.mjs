// Builds the package into dist/, and the same code file by file into build/, for tests and scripts that reach inside.
import fs from "node:fs";
import path from "node:path";
import { buildEditor } from "./build-editor.mjs";
import { filesUnder, replaceOutput, ROOT } from "./build-files.mjs";
import { buildFileByFile, buildRuntime } from "./build-runtime.mjs";
import { buildVendor } from "./build-vendor.mjs";

const isEditorCode = (file) => /[\\/]editor(\.ts$|[\\/])/.test(path.relative(ROOT, file));
const sources = ["src", "nodes"]
  .flatMap(filesUnder)
  .filter((file) => file.endsWith(".ts") && !isEditorCode(file));

const built = await Promise.all([
  buildRuntime(sources),
  buildFileByFile(sources),
  buildEditor(),
  buildVendor(),
]);

const licence = {
  path: path.join(ROOT, "dist", "colord-LICENSE.md"),
  contents: fs.readFileSync(path.join(ROOT, "node_modules", "colord", "LICENSE.md")),
};

replaceOutput(["dist", "build", "resources"], [licence, ...built.flat()]);
