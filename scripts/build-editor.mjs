// Builds what Node-RED's editor loads. Node-RED looks for all but the manual beside the entry point, dist/oled.js.
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { deferredImports } from "./build-defer.mjs";
import { filesUnder, ROOT } from "./build-files.mjs";
import { buildManual, manualLink } from "./build-manual.mjs";

const OUTPUT = path.join(ROOT, "dist");
const EDITOR = path.join(ROOT, "src", "editor");

const read = (file) => fs.readFileSync(file, "utf8");

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [path.join(EDITOR, entry)],
    bundle: true,
    minify: true,
    plugins: [deferredImports()],
    target: ["chrome110", "firefox115", "safari16"],
    write: false,
  });
  return outputFiles[0].text;
}

/** One script element for each nodes/NAME/help.html, which belongs to the type oled-NAME. */
function templates(attribute, contentOf) {
  return filesUnder("nodes")
    .filter((file) => path.basename(file) === "help.html")
    .map((help) => {
      const name = path.basename(path.dirname(help));
      return `<script type="text/html" ${attribute}="oled-${name}">${contentOf(help, name)}</script>\n`;
    })
    .join("");
}

/** Returns the editor's files as `{ path, contents }`. */
export async function buildEditor() {
  const [script, styles, manual] = await Promise.all([
    bundle("main.ts"),
    bundle("styles/index.css"),
    buildManual(),
  ]);
  // Node-RED learns the types from these. The script fills them with rows, in the browser.
  const forms = templates("data-template-name", () => "");
  return [
    {
      path: path.join(OUTPUT, "oled.html"),
      contents: `<style>${styles}</style>\n${forms}<script type="text/javascript">${script}</script>\n`,
    },
    {
      path: path.join(OUTPUT, "locales", "en-US", "oled.html"),
      contents: templates("data-help-name", (help, name) => read(help) + manualLink(name)),
    },
    ...["icons", "locales"].flatMap(filesUnder).map((file) => ({
      path: path.join(OUTPUT, path.relative(ROOT, file)),
      contents: fs.readFileSync(file),
    })),
    ...manual,
  ];
}
