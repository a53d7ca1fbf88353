const assert = require("node:assert/strict");
const { example } = require("../../examples/support");
const { sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { display, oled, useEditor } = require("../support");

describe("the dialog of oled-buttons", () => {
  const buttons = [{ pin: "5", key: "<b>fan</b>", mine: 1 }];
  const editor = useEditor([display("glass"), oled("buttons", { buttons })]);
  const cell = (row, field) => editor.tray.locator(`#oled-button-${row}-${field}`);

  it("changes nothing when it is only looked at", async () => {
    const before = await editor.saved("buttons-node");
    await editor.open("buttons-node");
    assert.equal(await cell(1, "key").inputValue(), "<b>fan</b>");
    await editor.close();
    assert.deepEqual(await editor.saved("buttons-node"), before);
  });

  it("shows the user's own key in the sidebar as text", async () => {
    await editor.showTab("oled");
    await editor.reads(".oled-keypad button", /^<b>fan<\/b>$/);
  });

  it("edits the list, names its mistakes, and needs no display", async () => {
    await editor.open("buttons-node");
    for (const row of [2, 3]) {
      await editor.tray.locator(".oled-button-add").dispatchEvent("click");
      await editor.reads(".oled-field-problem", new RegExp(`Button ${row}: pin must be`));
      await cell(row, "pin").fill(String(10 + row));
    }
    await cell(3, "longKey").fill("back");
    await editor.enter({ encoderPins: "12,27", display: "_ADD_" });
    await editor.reads(".oled-field-problem", /GPIO 12 is also the button enter/);
    await editor.tray.locator(".oled-button-remove").nth(1).dispatchEvent("click");
    await editor.close();
    const saved = await editor.saved("buttons-node");
    assert.deepEqual(saved.buttons, [...buttons, { pin: 13, key: "up", longKey: "back" }]);
    assert.deepEqual([saved.display, saved.encoderPins], ["", "12,27"]);
    assert.equal(await editor.page.evaluate(() => RED.nodes.node("buttons-node").valid), true);
  });
});

describe("the keys in the sidebar", () => {
  const { nodes, display: glass, named } = example("Buttons and a menu");
  const editor = useEditor(nodes.map((node) => (node.z ? { ...node, z: "tab" } : node)));
  const click = (key) => editor.page.click(`.oled-keypad [data-key="${key}"]`);
  const shows = (page) => editor.reads(".oled-card-pages option:first-child", new RegExp(`: ${page}$`));
  const picture = () => sidebarPicture(editor.page, glass.id);

  async function type(...keys) {
    for (const key of keys) await editor.page.keyboard.press(key);
  }

  it("work the example of buttons and a menu, clicked and typed", async () => {
    await editor.showTab("oled");
    await click("right");
    await shows("home");
    const lampOff = await picture();
    await editor.page.evaluate(() => RED.actions.invoke("core:select-all-nodes"));
    await click("enter");
    await shows("menu");
    await type("Enter", "ArrowDown", "Enter", "ArrowDown", "ArrowDown", "Enter", "Backspace");
    await editor.reads(".oled-card-figures", /contrast 155/);
    await shows("home");
    await eventually(async () => assert.notDeepEqual(await picture(), lampOff));
    assert.equal(await editor.page.evaluate(() => RED.nodes.dirty()), false, "typing has edited the flow");
  });

  it("are the only ones that the route sends", async () => {
    for (const [body, message] of [
      [{ id: named("keys").id, key: "fan" }, /key must be one of up, down, left, right, enter, back/],
      [{ id: named("settings").id, key: "up" }, /a deployed oled-buttons node/],
    ]) {
      const response = await fetch(`${editor.red.url}/oled/key`, {
        method: "POST",
        body: new URLSearchParams(body),
      });
      assert.equal(response.status, 400);
      assert.match((await response.json()).message, message);
    }
  });
});
