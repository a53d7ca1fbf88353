const assert = require("node:assert/strict");
const { display, oled, useEditor } = require("../support");

const ITEMS = [
  { label: "<b>Bell</b>", value: "5", mine: 1 },
  { label: "More", kind: "menu", items: [] },
];

describe("the dialog of oled-menu", () => {
  const editor = useEditor([display("glass"), oled("menu", { items: ITEMS, wires: [[], []] })]);
  const click = (selector) => editor.tray.locator(selector).dispatchEvent("click");
  const field = (name) => editor.tray.locator(`#oled-item-${name}`);

  it("changes nothing when it is only looked at", async () => {
    const before = await editor.saved("menu-node");
    await editor.open("menu-node");
    await editor.reads(".oled-tree-row", /^<b>Bell<\/b>\nMore$/);
    await click("#oled-tree-2");
    await editor.close();
    assert.deepEqual(await editor.saved("menu-node"), before);
  });

  it("edits the items as a tree, beside a preview that can be walked through", async () => {
    await editor.open("menu-node");
    await click("#oled-tree-2");
    await click(".oled-tree-add");
    await field("label").fill("Fan");
    await field("kind").selectOption("choice");
    await editor.reads('.oled-tree-row[aria-invalid="true"]', /^Fan$/);
    await editor.reads(".oled-walk-note", /^No preview/);
    await editor.reads(".oled-field-problem:visible", /^“Options” must be [^\n]+$/);
    await click("#oled-tree-1");
    await editor.reads(".oled-field-problem:visible", /^Item 2\.1: [^\n]+$/);
    await click('[id="oled-tree-2.1"]');
    await field("options").fill("1, 2");
    await field("topic").fill("fan");
    await editor.reads(".oled-walk-note", /keys/);
    for (const key of ["enter", "up", "enter"]) await click(`.oled-walk-${key}`);
    await editor.reads(".oled-walk-note", /\{"topic":"fan","payload":2\}/);
    await click(".oled-tree-outdent");
    await click(".oled-tree-up");
    await click("#oled-tree-1");
    await click(".oled-tree-remove");
    await click(".oled-tree-restore");
    await click("#oled-tree-3");
    await click(".oled-tree-up");
    await click("#oled-tree-3");
    await click(".oled-tree-indent");
    await editor.close();
    assert.deepEqual((await editor.saved("menu-node")).items, [
      { label: "Fan", kind: "choice", topic: "fan", options: "1, 2" },
      { ...ITEMS[1], items: [ITEMS[0]] },
    ]);
  });
});
