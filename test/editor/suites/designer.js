const assert = require("node:assert/strict");
const { assertSamePicture, litCount, toArt } = require("../../support/art");
const { readCanvas, sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { NODE_RED_MAJOR } = require("../../support/node-red");
const { deploy, display, injector, oled, useEditor } = require("../support");

const SMALL_WINDOW = { width: 1366, height: 650 };

const sensor = (id, topic, payload, to, once) => ({
  ...injector(id, payload, to, once),
  topic,
  props: [{ p: "payload" }, { p: "topic", vt: "str" }],
});

/** The editor in a small window, with the designer's parts. */
function useDesigner(nodes) {
  const editor = useEditor(nodes);
  let usualWindow;
  before(async () => {
    usualWindow = editor.page.viewportSize();
    await editor.page.setViewportSize(SMALL_WINDOW);
  });
  after(() => usualWindow && editor.page.setViewportSize(usualWindow));

  const find = (role) => (name) => editor.tray.getByRole(role, { name }).first();
  const canvas = () => editor.tray.locator(".oled-sheet canvas");
  const designer = {
    editor,
    button: find("button"),
    item: find("menuitem"),
    value: find("treeitem"),
    line: find("option"),
    field: (name) => editor.tray.locator(`#oled-element-${name}`),
    picture: () => readCanvas(canvas()),
    layout: async () => JSON.parse(await editor.input("elements").inputValue()),
    /** Where a pixel of the screen is in the window. */
    async at(x, y) {
      const box = await canvas().boundingBox();
      const zoom = box.width / (await canvas().evaluate(({ width }) => width));
      return { x: box.x + x * zoom, y: box.y + y * zoom };
    },
    /** From a locator or a point. `during` is awaited before the button is released. */
    async drag(from, to, during) {
      const { mouse } = editor.page;
      await (from.hover ? from.hover() : mouse.move(from.x, from.y));
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 3 });
      await during?.();
      await mouse.up();
    },
    /** Waits until the runtime has placed so many elements. */
    drawn: (count) =>
      eventually(async () => assert.equal(await editor.tray.locator(".oled-frame").count(), count)),
  };
  return designer;
}

describe("a newcomer to the designer", () => {
  const READINGS = { temperature: 21.46, humidity: 48, battery: 75 };
  const designer = useDesigner([sensor("sensor", "home/office", READINGS, [], false)]);
  const { editor, button, item, value, at } = designer;

  it("builds a title, a clock, two readings, an icon and a bar in at most 25 clicks and drags", async function () {
    this.timeout(60_000);
    const { page } = editor;
    await page.evaluate(() => {
      window.presses = 0;
      // The second press of a double click is not counted.
      window.addEventListener("mousedown", ({ detail }) => (window.presses += Number(detail < 2)), true);
    });
    const palette = page.locator('.red-ui-palette-node[data-palette-type="oled-screen"]');
    await designer.drag(palette, { x: 560, y: 300 });
    const id = await eventually(
      async () => (await editor.flow()).find(({ type }) => type === "oled-screen").id,
    );
    const node = page.locator(`.red-ui-flow-node-group[id="${id}"]`);
    const port = await node.locator(".red-ui-flow-port-input").boundingBox();
    await designer.drag(page.locator("#sensor .red-ui-flow-port-output .red-ui-flow-port"), {
      x: port.x + 5,
      y: port.y + 5,
    });
    await node.dblclick();
    await editor.reads(".oled-status", /No display is chosen/);
    // Node-RED 3.1 has one button, for both adding and editing.
    await page.locator("#node-input-btn-display-add, #node-input-lookup-display").click();
    await page.click("#node-config-dialog-ok");
    await editor.reads(".oled-status", /^128×64/);

    await page.getByLabel("Sample payload or message").click();
    await page.keyboard.insertText(JSON.stringify({ topic: "home/office", payload: READINGS }));
    await button(/^Use$/).click();
    await button("Add an element").click();
    await item("Text").click();
    await page.keyboard.insertText("Office");
    await designer.drawn(1);
    await button("Add an element").click();
    await item("Clock").click();
    await designer.drag(value("temperature"), await at(2, 24));
    await designer.drag(value("humidity"), await at(72, 24));
    await designer.drag(value("battery"), await at(34, 52));
    await button("Show as").click();
    await item(/^Bar$/).click();
    await designer.drawn(5);
    await button("Add an element").click();
    await item("Icon").click();
    await designer.drawn(6);
    const designed = await designer.picture();
    await page.click("#node-dialog-ok");
    await editor.tray.waitFor({ state: "detached" });
    await editor.deploy();
    await page.click("#sensor .red-ui-flow-node-button-button");

    const presses = await page.evaluate(() => window.presses);
    assert.ok(presses >= 15 && presses <= 25, `${presses} clicks and drags`);
    const saved = await editor.saved(id);
    assert.deepEqual(
      saved.elements.map(({ kind, text, value, icon }) => [kind, text ?? value ?? icon]),
      [
        [undefined, "Office"],
        [undefined, "{{now | time:'HH:mm'}}"],
        [undefined, "{{payload.temperature | number:1}}°"],
        [undefined, "{{payload.humidity | number:0}}%"],
        ["bar", "payload.battery"],
        ["icon", "sun"],
      ],
    );
    await editor.showTab("oled");
    // The minute may have turned meanwhile.
    const parts = (picture) => [toArt(picture, { width: 90, height: 12 }), toArt(picture, { y: 12 })];
    const glass = await eventually(async () => {
      const picture = await sidebarPicture(page, saved.display);
      assert.deepEqual(parts(picture), parts(designed));
      return picture;
    });
    const corners = [[0, 0], [100, 0], ...saved.elements.slice(2).map(({ x = 0, y = 0 }) => [x, y])];
    for (const [x, y] of corners) assert.match(toArt(glass, { x, y, width: 24, height: 8 }).join(""), /#/);
    // The bar is three quarters full.
    const bar = saved.elements[4];
    assert.match(toArt(glass, bar)[4], /^#\.#{42}\.{15}#$/);
  });
});

describe("the designer", () => {
  const SHAPES = [
    { kind: "rectangle", x: 10, y: 10, w: 20, h: 10, remark: { mine: true } },
    { kind: "rectangle", x: 60, y: 30, width: 30, height: 20 },
  ];
  const ROOMS = [
    { topic: "cell", text: "{{payload.soc}}", font: "6x10" },
    { topic: "cell", text: "LOW", x: 90, when: "payload.soc < 20", blink: true },
    { kind: "list", topic: "rooms/+", y: 24, elements: [{ text: "{{name}}" }] },
  ];
  const screen = (id, elements, more) => oled("screen", { id, elements, page: id, ...more });
  const NODES = [
    display("glass"),
    display("square", { module: "sh1107-128x128" }),
    screen("shapes", SHAPES),
    screen("rooms", ROOMS),
    screen("empty", undefined, { display: "square" }),
    display("colour", { module: "ssd1331-96x64" }),
    screen("painted", [{ kind: "image" }, { ...SHAPES[1], fill: true, color: "orange" }], {
      display: "colour",
    }),
    { ...injector("state", { "<b>mode</b>": "eco" }, "remember"), x: 600 },
    {
      id: "remember",
      type: "change",
      rules: [
        { t: "set", p: "heating", pt: "flow", to: "payload", tot: "msg" },
        { t: "set", p: "guests", pt: "global", to: "3", tot: "num" },
      ],
    },
    sensor("cell", "cell", { soc: 76.46, "<b>x</b>": "<i>y</i>" }, ["rooms", "empty"]),
    sensor("attic", "rooms/attic", { temperature: 25 }, "rooms"),
    sensor("hall", "rooms/hall", { temperature: 18 }, "rooms"),
  ];
  const designer = useDesigner(NODES);
  const { editor, button, item, value, line, field, layout, at, drag } = designer;
  const press = (keys) => editor.page.keyboard.press(keys);
  const open = async (id, count) => {
    await editor.open(id);
    await designer.drawn(count);
    // Node-RED moves the focus to the form a moment after it has opened.
    await editor.page.waitForFunction(() => document.activeElement.closest(".red-ui-tray"));
  };

  it("moves, snaps, sizes, nudges, duplicates, reorders and deletes, and undoes all of it", async () => {
    await open("shapes", 2);
    await drag(await at(20, 15), await at(69, 22), async () =>
      assert.equal(await editor.tray.locator(".oled-guide").count(), 1),
    );
    const first = { kind: "rectangle", x: 60, y: 17, width: 20, height: 10, remark: { mine: true } };
    assert.deepEqual((await layout())[0], first);
    const corner = editor.tray.locator('.oled-handle[data-side="e"]');
    await drag(corner, await at(101, 22));
    await press("ArrowUp");
    await press("Shift+ArrowDown");
    assert.deepEqual((await layout())[0], { ...first, y: 16, width: 40, height: 11 });

    await drag(await at(50, 5), await at(70, 40));
    await button("Line up at the right").click();
    await press("Control+d");
    assert.deepEqual(
      (await layout()).map(({ x }) => x),
      [60, 70, 63, 73],
    );
    await button("Send backward").click();
    await line("Rectangle").click();
    await press("Delete");
    const { x, y } = await line("Rectangle").boundingBox();
    await drag(editor.tray.locator(".oled-outline .oled-line").last(), { x: x + 40, y: y + 3 });
    assert.deepEqual(
      (await layout()).map(({ x }) => x),
      [70, 63, 73],
    );

    for (let step = 0; step < 9; step++) await press("Control+z");
    await press("Control+y");
    assert.deepEqual((await layout())[0], first);
    await press("Control+z");
    await editor.close();
    assert.deepEqual((await editor.saved("shapes")).elements, SHAPES);
    assert.equal(await editor.page.evaluate(() => RED.nodes.dirty()), false);
  });

  it("shows the real messages, results in its menus, hidden elements and a list's row", async () => {
    await open("rooms", 4);
    await value("<b>x</b> <i>y</i>").waitFor();
    const whole = await designer.picture();
    await editor.tray.getByRole("switch").check();
    await eventually(async () => assert.equal(litCount(await designer.picture()), 10));
    await editor.tray.getByRole("switch").uncheck();
    await eventually(async () => assertSamePicture(await designer.picture(), whole));

    await line("soc").click();
    await button("Add a format").click();
    await item(/Decimals: 1\s*76\.5/).click();
    await editor.page.mouse.click(...Object.values(await at(98, 6)));
    await button("Test: < 20").click();
    await item(/is below 20\s*hidden now/).waitFor();
    await item(/is above 20\s*shows now/).click();

    await drag(value("temperature"), await at(70, 42));
    await button("Add a format").click();
    await item(/Times 100\s*2500\.0/).click();
    await editor.close();
    assert.deepEqual((await editor.saved("rooms")).elements, [
      { ...ROOMS[0], text: "{{payload.soc | number:1}}" },
      { ...ROOMS[1], when: "payload.soc > 20" },
      {
        ...ROOMS[2],
        elements: [
          { text: "{{name}}" },
          { text: "{{item.temperature | times:100 | number:1}}°", icon: "temperature", x: 68 },
        ],
      },
    ]);
  });

  it("fits a small window, starts from a layout, has pages, and works by keyboard", async () => {
    await open("empty", 0);
    await button("Big number").press("Enter");
    await designer.drawn(4);
    // The tray of Node-RED 5 is lower.
    const zoom = NODE_RED_MAJOR < 5 ? 3 : 2;
    await eventually(async () => assert.equal((await at(128, 0)).x - (await at(0, 0)).x, zoom * 128));
    const footer = await editor.tray.locator(".red-ui-tray-footer").boundingBox();
    const box = await editor.tray.locator(".oled-designer").boundingBox();
    assert.ok(box.x >= 0 && box.y + box.height <= footer.y);

    await button("Add a page").press("Enter");
    await editor.page.keyboard.insertText("second");
    await press("Enter");
    await designer.drawn(0);
    await value("soc").press("Enter");
    await button("Pick an icon").press("Enter");
    await editor.tray.getByPlaceholder("Search").fill("thermometer");
    assert.equal(await editor.tray.locator('.oled-popup button:not([tabindex="-1"])').count(), 0);
    await press("ArrowDown");
    await press("Enter");
    const unnamed = await editor.tray
      .locator(".oled-designer :is(button, input, select, textarea):visible")
      .evaluateAll(
        (all) => all.filter((one) => !one.ariaLabel && !one.labels.length && !one.innerText.trim()).length,
      );
    assert.equal(unnamed, 0);
    const elements = await layout();
    assert.match(elements[3].text, /payload\.soc/);
    assert.deepEqual(
      [elements[4].page, elements[4].topic, elements[4].icon],
      ["second", "cell", "thermometer"],
    );
  });

  it("takes a picture from a file, and says why it refuses one", async () => {
    const choose = async (file) => {
      const [chooser] = await Promise.all([
        editor.page.waitForEvent("filechooser"),
        button("Choose a picture file").click(),
      ]);
      await chooser.setFiles(file);
    };
    await open("painted", 2);
    await line("Picture").click();
    await choose({ name: "<b>mine</b>", mimeType: "image/gif", buffer: Buffer.alloc(1_100_000) });
    await editor.reads(".oled-source-note", /<b>mine<\/b> is over 1 MB/);
    await choose({
      name: "dots.pbm",
      mimeType: "image/x-portable-bitmap",
      buffer: Buffer.from("P1 4 2 0101 1010"),
    });
    await editor.reads(".oled-source-note", /^$/);
    assert.match((await layout())[0].source, /^data:image\/x-portable-bitmap;base64,/);
    const middle = { x: 46, y: 31, width: 4, height: 2 };
    await eventually(async () => assert.deepEqual(toArt(await designer.picture(), middle), ["#.#.", ".#.#"]));
  });

  it("sets an element's colour from the picker", async () => {
    await open("painted", 2);
    await line("Rectangle").click();
    await editor.tray.locator(".oled-element-fields summary").click();
    const picker = editor.tray.locator("input[type=color]");
    await picker.dispatchEvent("click");
    assert.equal(await picker.inputValue(), "#ffa500");
    await picker.fill("#0000ff");
    assert.equal((await layout())[1].color, "#0000ff");
    const inRectangle = (canvas) => canvas.getContext("2d").getImageData(70, 40, 1, 1).data.join();
    await eventually(async () =>
      assert.equal(await editor.tray.locator(".oled-sheet canvas").evaluate(inRectangle), "0,0,255,255"),
    );
  });

  it("lists the flow's and the global context, and shows their values", async () => {
    await open("empty", 0);
    for (const name of ["Flow context", "heating", "Global context"]) await value(name).press("ArrowRight");
    await value("<b>mode</b> eco").press("Enter");
    await designer.drawn(1);
    await value("guests 3").press("Enter");
    assert.deepEqual(
      (await layout()).map(({ text }) => text),
      ['{{flow.heating["<b>mode</b>"]}}', "{{global.guests | number}}"],
    );
    await button("Add a format").click();
    await item(/Times 100\s*300/).waitFor();
  });

  it("marks each mistake, draws the rest, and loses no JSON that it cannot read", async () => {
    await deploy(NODES);
    await open("rooms", 4);
    await line("soc").click();
    await field("x").fill("left");
    await field("icon").fill("nonesuch");
    await editor.reads("#oled-element-x-problem", /must be a number/);
    await editor.reads("#oled-element-icon-problem", /no icon "nonesuch"/);
    assert.equal(await field("x").getAttribute("aria-invalid"), "true");
    assert.match(toArt(await designer.picture(), { y: 24 }).join(""), /#/);

    await button("JSON").click();
    await editor.input("elements").fill('[{"text": "half');
    await editor.close();
    assert.equal(await editor.page.evaluate(() => RED.nodes.node("rooms").valid), false);
    await editor.open("rooms");
    assert.equal(await editor.input("elements").inputValue(), '[{"text": "half');
    await editor.input("elements").fill('[{"text": "whole"}]');
    await line("whole").waitFor();
    await editor.close();
    assert.deepEqual((await editor.saved("rooms")).elements, [{ text: "whole" }]);
  });
});
