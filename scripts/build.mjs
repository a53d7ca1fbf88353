// Builds the runtime into dist/, a file for each source file, and then the editor's parts.
import { build } from "esbuild";
import path from "node:path";
import { buildEditor } from "./build-editor.mjs";
import { filesUnder, replaceOutput, ROOT } from "./build-files.mjs";

const isEditorCode = (file) => /[\\/]editor(\.ts$|[\\/])/.test(path.relative(ROOT, file));

const runtime = await build({
  entryPoints: ["src", "nodes"]
    .flatMap(filesUnder)
    .filter((file) => /(?<!\.d)\.ts$/.test(file) && !isEditorCode(file)),
  outbase: ROOT,
  outdir: path.join(ROOT, "dist"),
  format: "cjs",
  platform: "node",
  target: "node20",
  // import() becomes a late require(), which spares Node the start of its ES module loader.
  supported: { "dynamic-import": false },
  write: false,
});

replaceOutput(["dist"], [...runtime.outputFiles, ...(await buildEditor())]);
