// Builds what Node-RED's editor loads. Node-RED looks for all of it beside the entry point, dist/oled.js.
import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { filesUnder, ROOT } from "./build-files.mjs";

const OUTPUT = path.join(ROOT, "dist");
const EDITOR = path.join(ROOT, "src", "editor");

const read = (file) => fs.readFileSync(file, "utf8");

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [path.join(EDITOR, entry)],
    bundle: true,
    minify: true,
    charset: "utf8",
    target: ["chrome110", "firefox115", "safari16"],
    write: false,
  });
  return outputFiles[0].text;
}

/** Puts src/editor/parts/NAME.html in place of each `<!-- part: NAME -->`, and drops the indentation. */
function expandForm(html) {
  return html
    .replace(/<!-- part: (\w+) -->/g, (_, name) =>
      expandForm(read(path.join(EDITOR, "parts", `${name}.html`))),
    )
    .replace(/\s+/g, " ");
}

/** One script element for each nodes/NAME/FILE, which belongs to the type oled-NAME. */
function templates(file, attribute, transform = (html) => html) {
  return filesUnder("nodes")
    .filter((found) => path.basename(found) === file)
    .map((found) => {
      const type = `oled-${path.basename(path.dirname(found))}`;
      return `<script type="text/html" ${attribute}="${type}">${transform(read(found))}</script>\n`;
    })
    .join("");
}

/** Returns the editor's files as `{ path, contents }`. */
export async function buildEditor() {
  const [script, styles] = await Promise.all([bundle("main.ts"), bundle("styles/index.css")]);
  const forms = templates("form.html", "data-template-name", expandForm);
  return [
    {
      path: path.join(OUTPUT, "oled.html"),
      contents: `<style>${styles}</style>\n${forms}<script type="text/javascript">${script}</script>\n`,
    },
    {
      path: path.join(OUTPUT, "locales", "en-US", "oled.html"),
      contents: templates("help.html", "data-help-name"),
    },
    ...["icons", "locales"].flatMap(filesUnder).map((file) => ({
      path: path.join(OUTPUT, path.relative(ROOT, file)),
      contents: fs.readFileSync(file),
    })),
  ];
}
