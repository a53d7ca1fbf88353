// The manual as the editor serves it, and its guide, followed by the words that it uses.
const assert = require("node:assert/strict");
const { litCount } = require("../support/art");
const { sidebarPicture } = require("../support/browser");
const { eventually } = require("../support/eventually");
const { manualPages, read } = require("../support/manual");
const { PACKAGE_NAME } = require("../support/node-red");
const { useEditor } = require("../editor/support");

describe("the manual in the editor", () => {
  const editor = useEditor([]);

  it("is linked from each node's help, and has every page, picture and anchor", async () => {
    const helps = await editor.page
      .locator('script[data-help-name^="oled-"]')
      .evaluateAll((found) => found.map((help) => help.textContent));
    const linksIn = (html, base) =>
      [...html.matchAll(/ (?:href|src)="(?!https?:)([^"]*)"/g)].map(([, link]) => new URL(link, base).href);
    assert.ok(helps.length >= 13 && helps.every((help) => help.includes(`resources/${PACKAGE_NAME}/`)));

    const links = new Set(linksIn(helps.join(), editor.red.url));
    const pages = new Set();
    for (const link of links) {
      const [address, anchor] = link.split("#");
      const response = await fetch(address);
      assert.match(`${response.status} ${response.headers.get("content-type")}`, /^200 (text|image)\//, link);
      const html = await response.text();
      if (anchor) assert.ok(html.includes(` id="${anchor}"`), link);
      if (!address.endsWith(".html")) continue;
      pages.add(address);
      for (const next of linksIn(html, address)) links.add(next);
    }
    assert.equal(pages.size, manualPages().length);
  });

  it("leads from the palette to a first screen", async function () {
    this.timeout(60_000);
    const { page } = editor;
    const press = (name) => {
      assert.ok(read("docs/first-screen.md").includes(`**${name}**`), name);
      return editor.tray.getByRole("button", { name, exact: true }).first().click();
    };
    await page.locator('.red-ui-palette-node[data-palette-type="oled-screen"]').hover();
    await page.mouse.down();
    await page.mouse.move(560, 300, { steps: 4 });
    await page.mouse.up();
    const { id } = await eventually(async () => {
      const node = (await editor.flow()).find(({ type }) => type === "oled-screen");
      assert.ok(node);
      return node;
    });
    await page.locator(`.red-ui-flow-node-group[id="${id}"]`).dblclick();
    // Node-RED 3.1 has one button, for both adding and editing.
    await page.locator("#node-input-btn-display-add, #node-input-lookup-display").click();
    await editor.input("bus").waitFor();
    await press("Add");
    await editor.input("bus").waitFor({ state: "detached" });
    await press("Statistics");
    await press("Done");
    await editor.tray.waitFor({ state: "detached" });
    await editor.deploy();

    await editor.showTab("oled");
    const { display } = await editor.saved(id);
    await eventually(async () => assert.ok(litCount(await sidebarPicture(page, display)) > 500));
  });
});
