/* global RED */
const assert = require("node:assert/strict");
const { litCount } = require("../support/art");
const {
  EDITOR_THEME,
  launchBrowser,
  openEditor,
  requireBrowser,
  sidebarPicture,
  stopAnimations,
} = require("../support/browser");
const { eventually } = require("../support/eventually");
const { NODE_RED_MAJOR, PACKAGE_NAME, startNodeRed } = require("../support/node-red");
const { EXAMPLES, startBroker } = require("./support");

const byId = (nodes) => Object.fromEntries(nodes.map((node) => [node.id, node]));

/** Imports into a new tab. */
async function importExample(page, title) {
  await page.evaluate(() => RED.actions.invoke("core:show-examples-import-dialog"));
  const dialog = page.locator(".ui-dialog:has(#red-ui-clipboard-dialog)");
  // The dialog selects its top folder a moment after it opens, which would undo an earlier choice.
  await dialog.locator("[id$='tab-examples'] .red-ui-treeList-label.selected").waitFor({ state: "attached" });
  await dialog.getByText(PACKAGE_NAME).dispatchEvent("click");
  await dialog.getByText(title).dispatchEvent("click");
  await dialog.locator("#red-ui-clipboard-dialog-import-opt-new").dispatchEvent("click");
  await dialog.locator("#red-ui-clipboard-dialog-ok").dispatchEvent("click");
  await page.waitForFunction(() => RED.view.state() === RED.state.IMPORT_DRAGGING);
  // The nodes hang on the pointer until it drops them.
  await page.mouse.click(500, 200);
}

describe("the examples in the editor", function () {
  this.timeout(90_000);
  let broker, red, browser, page;

  before(async function () {
    requireBrowser(this);
    broker = await startBroker();
    red = await startNodeRed({ settings: { oledOpenSidebar: true, editorTheme: EDITOR_THEME } });
    browser = await launchBrowser();
    page = await openEditor(browser, red.url);
    await stopAnimations(page);
    for (const { title } of EXAMPLES) await importExample(page, title);
  });

  after(async () => {
    await browser?.close();
    await red?.stop();
    await broker?.stop();
  });

  it("have no unknown or invalid node", async () => {
    const faulty = await page.evaluate(() => {
      const found = [];
      const check = (node) => {
        RED.editor.validateNode(node);
        if (node.type === "unknown" || !node.valid) found.push([node.name, node.validationErrors]);
      };
      RED.nodes.eachNode(check);
      RED.nodes.eachConfig(check);
      return found;
    });
    assert.deepEqual(faulty, []);
  });

  it("hold just what the editor exports", async () => {
    const exported = byId(await page.evaluate(() => RED.nodes.createCompleteNodeSet({ credentials: false })));
    for (const node of EXAMPLES.flatMap(({ nodes }) => nodes)) {
      // The split node of Node-RED 3 has no property field yet.
      if (node.type === "split" && NODE_RED_MAJOR < 4) continue;
      const { z, x, y } = exported[node.id];
      assert.deepEqual(JSON.parse(JSON.stringify(exported[node.id])), z ? { ...node, z, x, y } : node);
    }
  });

  it("light every display once they are deployed, with no error", async () => {
    const ports = await page.evaluate((port) => {
      const brokers = [];
      RED.nodes.eachConfig((node) => void (node.type === "mqtt-broker" && brokers.push(node)));
      return brokers.map((node) => (node.port = port));
    }, broker.port);
    assert.deepEqual(ports, [broker.port]);
    await page.locator("#red-ui-header-button-deploy").click();
    for (const { title, display } of EXAMPLES)
      await eventually(async () => assert.ok(litCount(await sidebarPicture(page, display.id)) > 200, title));
    assert.deepEqual(page.scriptErrors, []);
    assert.doesNotMatch(red.log, /\[error\]/);
  });
});
