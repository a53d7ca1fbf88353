const assert = require("node:assert/strict");
const { assertShows } = require("../../support/art");
const { readCanvas, sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { injector, LETTER_T, useEditor } = require("../support");

describe("a newcomer", () => {
  const editor = useEditor([injector("start", "T", [])]);

  async function drag(from, to) {
    const { mouse } = editor.page;
    await from.hover();
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
  }
  async function dragFromPalette(type, to) {
    await drag(editor.page.locator(`.red-ui-palette-node[data-palette-type="${type}"]`), to);
    return eventually(async () => (await editor.flow()).find((node) => node.type === type).id);
  }

  it("drags a node from the palette, adds a display, deploys and sees the pixels", async function () {
    this.timeout(60_000);
    const { page } = editor;
    const id = await dragFromPalette("oled-text", { x: 560, y: 300 });
    const node = page.locator(`.red-ui-flow-node-group[id="${id}"]`);
    const port = await node.locator(".red-ui-flow-port-input").boundingBox();
    await drag(page.locator("#start .red-ui-flow-port-output .red-ui-flow-port"), {
      x: port.x + 5,
      y: port.y + 5,
    });

    await node.dblclick();
    await editor.reads(".oled-preview-note", /No display is chosen yet/);
    // Node-RED 3.1 has one button, for both adding and editing.
    await page.locator("#node-input-btn-display-add, #node-input-lookup-display").click();
    await editor.enter({ module: "ssd1306-128x32" });
    await editor.close();
    await eventually(async () =>
      assert.equal((await readCanvas(page.locator(".oled-stage canvas"))).height, 32),
    );
    await editor.close();
    await editor.deploy();

    const { display } = await editor.saved(id);
    await eventually(async () => assertShows(await sidebarPicture(page, display), LETTER_T, { y: 1 }));
    await editor.reads(".oled-card-name", /^0.91" 128×32, SSD1306$/);

    const second = await editor.saved(await dragFromPalette("oled-widget", { x: 560, y: 400 }));
    assert.deepEqual([second.display, second.boxX, second.boxY], [display, "", ""]);
  });
});
