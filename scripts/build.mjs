// Builds the package into dist/, and the same code file by file into build/, for tests and scripts that reach inside.
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { buildEditor } from "./build-editor.mjs";
import { filesUnder, replaceOutput, ROOT } from "./build-files.mjs";
import { buildVendor } from "./build-vendor.mjs";

const FOR_NODE = {
  absWorkingDir: ROOT,
  format: "cjs",
  platform: "node",
  target: "node20",
  // import() becomes a late require(), which spares Node the start of its ES module loader.
  supported: { "dynamic-import": false },
  write: false,
};

const isEditorCode = (file) => /[\\/]editor(\.ts$|[\\/])/.test(path.relative(ROOT, file));
const sources = ["src", "nodes"]
  .flatMap(filesUnder)
  .filter((file) => file.endsWith(".ts") && !isEditorCode(file));
const workers = sources.filter((file) => file.endsWith("-worker.ts"));

const [bundles, files, editor, vendor] = await Promise.all([
  // One file loads several times as fast as two hundred. A worker thread's entry lies beside the code that starts it.
  build({
    ...FOR_NODE,
    entryPoints: {
      oled: "src/node-red/main.ts",
      ...Object.fromEntries(workers.map((file) => [path.parse(file).name, file])),
    },
    outdir: "dist",
    bundle: true,
    packages: "external",
    // Node keeps the source in memory. Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    // A path is no package, so this small library is bundled, and users need not install it.
    alias: { colord: "./node_modules/colord" },
  }),
  build({ ...FOR_NODE, entryPoints: sources, outbase: ".", outdir: "build" }),
  buildEditor(),
  buildVendor(),
]);

/** esbuild leaves regular expressions as they are, and one wide character doubles the memory of the whole source. */
function inAscii({ path: file, text }) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { path: file, contents: text.replace(/[\u0080-\uffff]/g, escape) };
}

const licence = {
  path: path.join(ROOT, "dist", "colord-LICENSE.md"),
  contents: fs.readFileSync(path.join(ROOT, "node_modules", "colord", "LICENSE.md")),
};

replaceOutput(
  ["dist", "build"],
  [licence, ...bundles.outputFiles.map(inAscii), ...files.outputFiles, ...editor, ...vendor],
);
