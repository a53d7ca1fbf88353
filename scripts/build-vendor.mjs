// Libraries that ship inside the package, in dist/vendor, so that the list of dependencies stays short.
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./build-files.mjs";

const VENDOR = path.join(ROOT, "dist", "vendor");

async function bundle(name, file, format) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [name],
    outfile: path.join(VENDOR, name, file),
    bundle: true,
    minify: true,
    format,
    platform: "node",
    target: "node20",
    write: false,
  });
  return outputFiles[0];
}

function copy(name, file) {
  const contents = fs.readFileSync(path.join(ROOT, "node_modules", name, file));
  return { path: path.join(VENDOR, name, path.basename(file)), contents };
}

export function buildVendor() {
  return Promise.all([
    bundle("bidi-js", "index.js", "cjs"),
    copy("bidi-js", "LICENSE.txt"),
    // It awaits at its top level, so it stays an ES module, and require() gives a promise of it.
    bundle("harfbuzzjs", "module.mjs", "esm"),
    {
      path: path.join(VENDOR, "harfbuzzjs", "index.js"),
      contents: 'module.exports = import("./module.mjs");\n',
    },
    copy("harfbuzzjs", "dist/harfbuzz.wasm"),
    copy("harfbuzzjs", "LICENSE"),
  ]);
}
