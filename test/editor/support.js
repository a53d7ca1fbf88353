// One browser, one editor and one Node-RED, on a simulated board where there can be one, for all of the editor's tests.
const assert = require("node:assert/strict");
const { Board, canSimulateBoard } = require("../support/board");
const {
  EDITOR_THEME,
  launchBrowser,
  openEditor,
  requireBrowser,
  stopAnimations,
} = require("../support/browser");
const { eventually } = require("../support/eventually");
const { atEnd } = require("../support/hooks");
const { startNodeRed } = require("../support/node-red");

let browser, board, red, page;

atEnd(async () => {
  await Promise.all([browser?.then((started) => started.close()), red?.then((started) => started.stop())]);
  board?.dispose();
  browser = board = red = page = undefined;
});

const sharedBrowser = () => (browser ??= launchBrowser());

function startWith({ settings, ...options }) {
  return startNodeRed({ ...options, settings: { editorTheme: EDITOR_THEME, ...settings } });
}

/** Deploys the nodes on a tab, and resolves with the running Node-RED and its `board`. */
async function deploy(nodes) {
  if (canSimulateBoard()) board ??= new Board();
  const started = await (red ??= startWith({ env: board?.env }));
  const flows = onTab(nodes);
  await page?.evaluate(replaceFlows, flows);
  await started.deploy(flows);
  await page?.evaluate(async () => {
    RED.nodes.version((await $.getJSON("flows")).rev);
    RED.events.emit("deploy");
  });
  return Object.assign(started, { board });
}

/** Does in the open editor what a change of project does, which is much quicker than a new page. */
function replaceFlows(flows) {
  RED.nodes.clear();
  RED.history.clear();
  // An editor that knows no revision does not warn of a deploy from elsewhere.
  RED.nodes.version(null);
  RED.nodes.import(flows);
  RED.nodes.dirty(false);
  RED.workspaces.show("tab");
  RED.view.redraw(true);
}

/** Gives each flow node a place in the workspace, unless it has one. */
function onTab(nodes) {
  const place = (node, index) => ({ z: "tab", x: 400, y: 60 + 50 * index, wires: [[]], ...node });
  return [
    { id: "tab", type: "tab", label: "Test" },
    ...nodes.map((node, index) => (node.type === "oled-display" ? node : place(node, index))),
  ];
}

const display = (id, settings) => ({ id, type: "oled-display", ...settings });
const oled = (type, settings) => ({
  id: `${type}-node`,
  type: `oled-${type}`,
  display: "glass",
  ...settings,
});

/** An inject node that sends its payload at each deploy, and at each `inject()`. */
function injector(id, payload, to, once = true) {
  const props = [{ p: "payload" }];
  const value = { payload: JSON.stringify(payload), payloadType: "json" };
  return {
    id,
    type: "inject",
    x: 120,
    props,
    ...value,
    repeat: "",
    once,
    onceDelay: 0.01,
    wires: [[to].flat()],
  };
}

/** For a suite: the editor, open on these nodes. After each test, no dialog is left open and no script has failed. */
function useEditor(nodes) {
  const editor = new Editor();
  before(async function () {
    requireBrowser(this);
    this.timeout(60_000);
    [editor.red] = await Promise.all([deploy(nodes), sharedBrowser()]);
    if (!page) {
      page = await openEditor(await sharedBrowser(), editor.red.url);
      await stopAnimations(page);
    }
    editor.page = page;
  });
  afterEach(async () => {
    if (!editor.page) return;
    while ((await editor.page.locator(".red-ui-tray").count()) > 0) await editor.close("cancel");
    assert.deepEqual(editor.page.scriptErrors.splice(0), []);
  });
  // The OLED tab would go on polling through all later tests.
  after(() => editor.page && editor.showTab("info"));
  return editor;
}

class Editor {
  get tray() {
    return this.page.locator(".red-ui-tray").last();
  }

  async open(id) {
    await this.page.evaluate((id) => {
      const node = RED.nodes.node(id);
      if (node.type === "oled-display") RED.editor.editConfig("", node.type, id);
      else RED.editor.edit(node);
    }, id);
    await this.tray.locator(".oled-form").waitFor();
  }

  /** `how` is "ok" or "cancel". */
  async close(how = "ok") {
    const tray = await this.tray.elementHandle();
    await this.tray.locator(`.red-ui-tray-toolbar [id$="dialog-${how}"]`).dispatchEvent("click");
    await this.page.waitForFunction((closing) => !closing.isConnected, tray);
  }

  input(field) {
    return this.tray.locator(`#node-input-${field}, #node-config-input-${field}`);
  }

  /** Types or selects each value, as the user would. */
  async enter(values) {
    for (const [field, value] of Object.entries(values)) {
      const input = this.input(field);
      if (await input.evaluate((found) => found.tagName === "SELECT")) await input.selectOption(value);
      else await input.fill(value);
    }
  }

  async values(...fields) {
    return Object.fromEntries(
      await Promise.all(fields.map(async (field) => [field, await this.input(field).inputValue()])),
    );
  }

  /** The flow as it would be deployed. */
  async flow() {
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(RED.nodes.createCompleteNodeSet())));
  }

  async saved(id) {
    return (await this.flow()).find((node) => node.id === id);
  }

  async deploy() {
    await this.page.click("#red-ui-header-button-deploy");
    await this.page.waitForFunction(() => !RED.nodes.dirty());
  }

  async inject(id) {
    assert.ok((await fetch(`${this.red.url}/inject/${id}`, { method: "POST" })).ok);
  }

  showTab(id) {
    return this.page.evaluate((id) => RED.sidebar.show(id), id);
  }

  /** Waits until the text of what the selector finds matches. */
  reads(selector, pattern) {
    return eventually(async () =>
      assert.match((await this.page.locator(selector).allTextContents()).join("\n"), pattern),
    );
  }
}

/** The letter T in the font 6x10. Its top left is one pixel below that of its cell. */
const LETTER_T = `
  #####
  ..#..
  ..#..
  ..#..
  ..#..
  ..#..
  ..#..`;

module.exports = { deploy, display, injector, LETTER_T, oled, onTab, sharedBrowser, startWith, useEditor };
