import fs from "node:fs";

const DEFERRED_IMPORT = /^import defer \* as (\w+) from (".+");$/gm;
const LATE_REQUIRE =
  "const $1 = new Proxy({}, { get: (loaded, name) => (loaded[name] ??= require($2)[name]) });";

/**
 * An esbuild plugin for `import defer * as name`, which loads a file when one of its exports is first read. Neither
 * Node 20 nor esbuild's bundler knows that syntax. `preludeOf` may give code to go in front of a file.
 */
export function deferredImports(preludeOf = () => "") {
  return {
    name: "deferred-imports",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        loader: "ts",
        contents: preludeOf(path) + fs.readFileSync(path, "utf8").replace(DEFERRED_IMPORT, LATE_REQUIRE),
      }));
    },
  };
}
