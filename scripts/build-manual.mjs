// Turns the manual into web pages in resources/, a folder that Node-RED serves from every package.
import fs from "node:fs";
import path from "node:path";
import { parsers } from "prettier/plugins/markdown";
import { filesUnder, ROOT } from "./build-files.mjs";

const { name: PACKAGE_NAME } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));

/** Where each node's help leads. */
const PAGE_OF_NODE = {
  buttons: "buttons.md",
  clear: "controls.md#clear",
  contrast: "controls.md#contrast",
  control: "controls.md#control",
  display: "display.md",
  draw: "shapes.md",
  image: "images.md",
  menu: "menu.md",
  page: "controls.md#pages",
  screen: "designer.md",
  sleep: "controls.md#sleep",
  text: "text.md",
  widget: "widgets.md",
};

const STYLE = `
  :root { color-scheme: light dark }
  body { max-width: 56rem; margin: 1rem auto 4rem; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }
  img { max-width: 100% }
  table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1rem 0 }
  th, td { border: 1px solid #8886; padding: 0.3rem 0.6rem; text-align: left; vertical-align: top }
  code, pre { background: #8882; border-radius: 3px; padding: 0 0.2em }
  pre { padding: 0.6rem; overflow-x: auto }
  li > p { margin: 0.3rem 0 }`;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const textOf = (node) => node.value ?? node.children.map(textOf).join("");
/** As GitHub makes them, so that the same links work in both places. */
const anchorOf = (heading) =>
  textOf(heading)
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const isOutside = (url) => /^https?:/.test(url);
/** A file with no ending, such as LICENSE, gets one, since a browser would not show it otherwise. */
const servedAs = (url) =>
  isOutside(url) ? url : url.replace(/\.md(?=#|$)/, ".html").replace(/^[^.#]+$/, "$&.txt");

/** `addressOf` gives the address for the URL of a link or picture. */
function toHtml(node, addressOf) {
  const inside = (parent) => parent.children.map((child) => toHtml(child, addressOf)).join("");
  const tag = (name, attributes = "", parent = node) => `<${name}${attributes}>${inside(parent)}</${name}>`;
  const row = ({ children }, index) =>
    `<tr>${children.map((cell) => tag(index ? "td" : "th", "", cell)).join("")}</tr>`;
  const forms = {
    root: () => inside(node),
    text: () => escape(node.value),
    heading: () => tag(`h${node.depth}`, ` id="${anchorOf(node)}"`),
    paragraph: () => tag("p"),
    strong: () => tag("strong"),
    emphasis: () => tag("em"),
    list: () => (node.ordered ? tag("ol", ` start="${node.start}"`) : tag("ul")),
    listItem: () => tag("li"),
    table: () => `<table>${node.children.map(row).join("\n")}</table>`,
    inlineCode: () => `<code>${escape(node.value)}</code>`,
    code: () => `<pre>${escape(node.value)}</pre>`,
    link: () => tag("a", ` href="${escape(addressOf(node.url))}"`),
    image: () => `<img src="${escape(addressOf(node.url))}" alt="${escape(node.alt)}">`,
    // Prettier's parser takes a template outside of backticks for this.
    liquidNode: () => escape(node.value),
  };
  if (!forms[node.type])
    throw new Error(`scripts/build-manual.mjs cannot show Markdown of the type ${node.type}`);
  return forms[node.type]();
}

/** Returns the pages, and the pictures and licences that they link to, as `{ path, contents }`. */
export async function buildManual() {
  const readme = path.join(ROOT, "README.md");
  const files = new Map();
  const add = (source, contents) =>
    files.set(path.join(ROOT, "resources", servedAs(path.relative(ROOT, source))), contents);

  for (const page of [readme, ...filesUnder("docs").filter((file) => file.endsWith(".md"))]) {
    const folder = path.dirname(page);
    const tree = await parsers.markdown.parse(fs.readFileSync(page, "utf8"));
    const body = toHtml(tree, (url) => {
      const [file] = url.split("#");
      const source = path.join(folder, decodeURI(file));
      if (file && !isOutside(url) && !file.endsWith(".md")) add(source, fs.readFileSync(source));
      return servedAs(url);
    });
    const contents = `${servedAs(path.relative(folder, readme).replaceAll(path.sep, "/"))}#manual`;
    add(
      page,
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${escape(textOf(tree.children[0]))}</title><style>${STYLE}</style>
<nav><a href="${contents}">Contents of the manual</a></nav>\n${body}</html>\n`,
    );
  }
  return [...files].map(([file, contents]) => ({ path: file, contents }));
}

/** The end of a node's help. Its addresses are relative, so that they hold under any `httpAdminRoot`. */
export function manualLink(nodeName) {
  if (!PAGE_OF_NODE[nodeName]) throw new Error(`scripts/build-manual.mjs names no page for oled-${nodeName}`);
  const link = (page, words) =>
    `<a href="resources/${PACKAGE_NAME}/docs/${servedAs(page)}" target="_blank">${words}</a>`;
  return `<h3>Manual</h3>
<p>Read ${link(PAGE_OF_NODE[nodeName], "this node's page")} in the manual, or begin with ${link("first-screen.md", "A first screen")}.
The manual is also in the folder <code>docs</code> of the installed package.</p>\n`;
}
