const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..", "..");
const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const filesIn = (folder, ending) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
    .sort();

const manualPages = () => ["README.md", ...filesIn("docs", ".md")];

/** The cells of a page's first table, row by row, with its headings and their rule. */
function firstTable(file) {
  const rows = /(^\|.*\n)+/m.exec(read(file))[0].trim().split("\n");
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

/** Each `{ source, type, settings, payload }` of a "json oled-…" block in the manual, and of a node's help. */
function documentedPayloads() {
  const inManual = manualPages().flatMap((source) =>
    [...read(source).matchAll(/^```json (oled-\w+)(.*)\n([^`]*)```/gm)].map(([, type, settings, json]) => ({
      source,
      type,
      settings: Object.fromEntries(settings.match(/\S+/g)?.map((pair) => pair.split("=")) ?? []),
      payload: JSON.parse(json),
    })),
  );
  const inHelp = filesIn("nodes", "help.html").flatMap((source) =>
    [...read(source).matchAll(/<pre\s+data-payload(?:\s+data-settings='([^']*)')?\s*>([^<]*)<\/pre/g)].map(
      ([, settings, json]) => ({
        source,
        type: `oled-${source.split("/")[1]}`,
        settings: JSON.parse(settings ?? "{}"),
        payload: JSON.parse(json.replace(/&\w+;/g, (entity) => ENTITIES[entity])),
      }),
    ),
  );
  return [...inManual, ...inHelp];
}

module.exports = { ROOT, read, manualPages, firstTable, documentedPayloads };
