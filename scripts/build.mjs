// Builds the package into dist/, and the same code file by file into build/, for tests and scripts that reach inside.
import { build } from "esbuild";
import path from "node:path";
import { buildEditor } from "./build-editor.mjs";
import { filesUnder, replaceOutput, ROOT } from "./build-files.mjs";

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

const [bundles, files, editor] = await Promise.all([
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
  }),
  build({ ...FOR_NODE, entryPoints: sources, outbase: ".", outdir: "build" }),
  buildEditor(),
]);

replaceOutput(["dist", "build"], [...bundles.outputFiles, ...files.outputFiles, ...editor]);
