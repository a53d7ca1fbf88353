// Builds what Node-RED's runtime loads. One file loads several times as fast as two hundred, but code that is never used
// still costs time and memory. So what every flow needs is one bundle, and each file that is imported late, by
// `import defer` or `import()`, becomes a part of its own.
import { build, transform } from "esbuild";
import path from "node:path";
import { deferredImports } from "./build-defer.mjs";
import { ROOT } from "./build-files.mjs";

const MAIN = path.join(ROOT, "src", "node-red", "main.ts");
const LATE_IMPORTS = ["require-call", "dynamic-import"];

// import() becomes a late require(), which spares Node the start of its ES module loader.
const FOR_NODE = {
  format: "cjs",
  platform: "node",
  target: "node20",
  supported: { "dynamic-import": false },
};
// Node keeps the source in memory. Names stay, so that a stack trace can be read.
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
const BUNDLE = {
  absWorkingDir: ROOT,
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  // A path is no package, so this small library is bundled, and users need not install it.
  alias: { colord: "./node_modules/colord" },
  write: false,
};

/** src/bus/create.ts is bus-create. */
const partName = (file) =>
  path
    .relative(ROOT, file)
    .replace(/^src.|\.ts$/g, "")
    .replaceAll(path.sep, "-");

async function findParts() {
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: [MAIN],
    plugins: [deferredImports()],
    metafile: true,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const late = imports.filter(({ kind, external }) => !external && LATE_IMPORTS.includes(kind));
  return new Set(late.map((found) => path.join(ROOT, found.path)));
}

const linkParts = {
  name: "link-parts",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, async ({ path: name, kind, resolveDir }) => {
      if (!LATE_IMPORTS.includes(kind)) return undefined;
      const found = await bundler.resolve(name, { kind: "import-statement", resolveDir });
      return { path: `./${partName(found.path)}.js`, external: true };
    });
  },
};

/** esbuild splits only ES modules. It gives their exports as getters, which are too slow for a loop over pixels. */
async function toCommonJs({ path: file, text }) {
  const isEntry = path.basename(file) === "oled.js";
  const footer = `module.exports = ${isEntry ? "module.exports.registerNodes" : "{ ...module.exports }"};`;
  const { code } = await transform(text, { ...FOR_NODE, ...COMPACT, footer });
  return { path: file, text: code };
}

async function bundleInParts() {
  const parts = await findParts();
  // Code is grouped by the parts that reach it. If each reaches all of the main bundle, that stays in one piece.
  const reachMain = (file) => (parts.has(file) ? `import ${JSON.stringify(MAIN)};` : "");
  const { outputFiles } = await build({
    ...BUNDLE,
    entryPoints: { oled: MAIN, ...Object.fromEntries([...parts].map((file) => [partName(file), file])) },
    format: "esm",
    splitting: true,
    chunkNames: "shared-[hash]",
    plugins: [deferredImports(reachMain), linkParts],
  });
  return Promise.all(outputFiles.map(toCommonJs));
}

/** A worker thread shares nothing. Its entry lies beside the code that starts it. */
async function bundleWorkers(workers) {
  const entryPoints = Object.fromEntries(workers.map((file) => [path.parse(file).name, file]));
  return (await build({ ...BUNDLE, ...FOR_NODE, ...COMPACT, entryPoints, plugins: [deferredImports()] }))
    .outputFiles;
}

/** esbuild leaves regular expressions as they are, and one wide character doubles the memory of the whole source. */
function inAscii({ path: file, text }) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { path: file, contents: text.replace(/[\u0080-\uffff]/g, escape) };
}

export async function buildRuntime(sources) {
  const workers = sources.filter((file) => file.endsWith("-worker.ts"));
  return (await Promise.all([bundleInParts(), bundleWorkers(workers)])).flat().map(inAscii);
}

export async function buildFileByFile(sources) {
  const options = { absWorkingDir: ROOT, entryPoints: sources, outbase: ".", outdir: "build", write: false };
  return (await build({ ...FOR_NODE, ...options, plugins: [deferredImports()] })).outputFiles;
}
