const assert = require("node:assert/strict");
const sharp = require("sharp");
const { assertSamePicture, assertShows, litCount, noise } = require("../../support/art");
const { readCanvas, sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { display, injector, LETTER_T, oled, useEditor } = require("../support");

describe("a drawing node's dialog", () => {
  const editor = useEditor([
    display("glass"),
    injector("start", "T", ["text-node", "imported"]),
    oled("text", { boxX: "", boxY: "" }),
    oled("text", { id: "templated", page: "1", template: "{{payload.room.name}}", boxX: "", boxY: "" }),
    oled("widget", { page: "2", kind: "icon", boxX: "", boxY: "" }),
    oled("image", { page: "3", boxX: "", boxY: "" }),
    oled("draw", { page: "4", boxX: "", boxY: "" }),
    display("second"),
    oled("text", { id: "imported", display: "second", x: 100, y: 40 }),
    oled("text", { id: "far", display: "second", x: 300, y: 40 }),
    display("third"),
    ...[
      { id: "header", page: "*", layer: 2, template: "T", boxX: 60 },
      { id: "cover", page: "own", layer: 1, template: "#", boxX: 60, color: "black", background: "black" },
      { id: "elsewhere", page: "other", template: "#", boxX: 90 },
      { id: "unlit", page: "own", color: "black", boxX: 0 },
    ].map((settings) => oled("text", { display: "third", boxY: 0, ...settings })),
    oled("page", { display: "third" }),
  ]);
  const ZOOM = 3;
  const preview = () => readCanvas(editor.page.locator(".oled-stage canvas"));
  const previewShows = (art, place) => eventually(async () => assertShows(await preview(), art, place));
  const glassShows = (id, place) =>
    eventually(async () => assertShows(await sidebarPicture(editor.page, id), LETTER_T, place));
  const enterSample = (text) => editor.page.fill("#oled-sample", text);
  const box = () => editor.values("boxX", "boxY", "width", "height");

  async function drag(selector, dx, dy) {
    const { mouse } = editor.page;
    const { x, y, width, height } = await editor.page.locator(selector).boundingBox();
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    await mouse.move(x + width / 2 + dx * ZOOM, y + height / 2 + dy * ZOOM, { steps: 3 });
    await mouse.up();
  }

  it("moves the box by dragging and by keys, and the glass follows only at the deploy", async () => {
    await editor.showTab("oled");
    await editor.open("text-node");
    await previewShows(LETTER_T, { y: 1 });
    assert.equal(await editor.page.getAttribute("#oled-sample", "placeholder"), 'the last message: "T"');
    await drag(".oled-box", 0, 0);
    assert.deepEqual(await box(), { boxX: "", boxY: "", width: "", height: "" });

    await drag(".oled-box", 20, 10);
    for (const key of ["ArrowRight", "ArrowRight", "ArrowUp"]) await editor.page.keyboard.press(key);
    assert.deepEqual(await box(), { boxX: "22", boxY: "9", width: "", height: "" });
    await previewShows(LETTER_T, { x: 22, y: 10 });
    await glassShows("glass", { y: 1 });

    await editor.close();
    await editor.deploy();
    await glassShows("glass", { x: 22, y: 10 });
  });

  it("sizes the box by its corners and by keys", async () => {
    await editor.open("text-node");
    await editor.enter({ boxX: "10", boxY: "10", width: "30", height: "20", align: "right" });
    await previewShows(LETTER_T, { x: 34, y: 11 });
    await drag("[data-corner=se]", 10, 5);
    await drag("[data-corner=nw]", 4, -2);
    await editor.page.keyboard.press("Shift+ArrowLeft");
    assert.deepEqual(await box(), { boxX: "14", boxY: "8", width: "35", height: "27" });
    await previewShows(LETTER_T, { x: 43, y: 9 });
  });

  it("keeps the place of a node that has only x and y, when it moves in the workspace", async () => {
    await editor.open("imported");
    assert.deepEqual(await editor.values("boxX", "boxY"), { boxX: "100", boxY: "40" });
    await editor.close();
    await drag("#imported", 100, 100);
    const [moved, far] = [await editor.saved("imported"), await editor.saved("far")];
    assert.ok(moved.x > 300);
    assert.deepEqual([moved.boxX, moved.boxY, far.boxX, far.boxY], [100, 40, "", ""]);
    await editor.deploy();
    await glassShows("second", { x: 100, y: 41 });
  });

  it("makes up a sample for a template, and names a mistake in it once", async () => {
    await editor.open("templated");
    await eventually(async () => assert.ok(litCount(await preview()) > 0));
    const madeUp = await preview();
    await editor.enter({ template: "T" });
    await previewShows(LETTER_T, { y: 1 });
    await editor.enter({ template: "name" });
    await eventually(async () => assertSamePicture(await preview(), madeUp));
    await editor.enter({ template: "{{payload.room.name}}" });
    await enterSample('{"room":{"name":"T"}}');
    await previewShows(LETTER_T, { y: 1 });
    await editor.enter({ template: "{{#open}}", decimals: "many" });
    await editor.reads(".oled-field-problem", /“decimals” must be a whole number from 0 to 20, not "many"/);
    await editor.enter({ decimals: "" });
    await editor.reads(".oled-preview-note", /^No preview/);
    assert.equal(await editor.tray.getByText("not valid Mustache").count(), 1);
    assert.equal(await editor.input("template").getAttribute("aria-invalid"), "true");
    await editor.close();
    assert.equal(await editor.page.evaluate(() => RED.nodes.node("templated").valid), false);
  });

  it("lets aligned text follow a drag", async () => {
    await editor.open("text-node");
    await editor.enter({ boxX: "", boxY: "", align: "right", valign: "bottom" });
    await previewShows(LETTER_T, { x: 122, y: 55 });
    await drag(".oled-box", -20, -10);
    await previewShows(LETTER_T, { x: 102, y: 45 });
  });

  it("keeps a tried payload as fixed shapes on request", async () => {
    const shapes = '{"shape":"rect","x":0,"y":0,"w":3,"h":2,"fill":true}';
    await editor.open("draw-node");
    await enterSample(shapes);
    await previewShows("###\n###", {});
    await editor.page.click(".oled-keep-sample");
    await editor.close();
    assert.equal((await editor.saved("draw-node")).shapes, shapes);
  });

  it("makes up a value on the scale for a widget's property", async () => {
    await editor.open("widget-node");
    await editor.enter({ kind: "bar" });
    await eventually(async () => assert.ok(litCount(await preview()) > 400));
    const plain = await preview();
    await editor.enter({ property: "payload.cell.charge | times:100", boxY: "20" });
    await eventually(async () =>
      assert.equal((await preview()).pixels.subarray(0, 128 * 20).includes(255), false),
    );
    assert.equal(litCount(await preview()), litCount(plain));
  });

  it("shows the nodes of the page * behind those of any page, in the order of their layers", async () => {
    await editor.open("unlit");
    await previewShows(LETTER_T, { x: 60, y: 1 });
  });

  it("suggests the page * to a node that draws, and not to one that shows a page", async () => {
    const suggested = async (id) => {
      await editor.open(id);
      const pages = await editor.input("page").evaluate(({ list }) => [...list.options].map((o) => o.value));
      await editor.close("cancel");
      return pages;
    };
    assert.deepEqual(await suggested("imported"), ["main", "*"]);
    assert.deepEqual(await suggested("page-node"), ["main", "own", "other", "next", "previous"]);
  });

  it("lets a font be picked by sight", async () => {
    await editor.open("text-node");
    await previewShows(LETTER_T, { x: 22, y: 10 });
    await editor.page.click(".oled-picker-button");
    const choice = editor.page.locator(".oled-choice[title='12x24']");
    assert.equal((await readCanvas(choice.locator("canvas"))).height, 24);
    await choice.click();
    await eventually(async () => assert.ok(litCount(await preview()) > 30));
    await editor.close();
    assert.equal((await editor.saved("text-node")).font, "12x24");
  });

  it("lets an icon be picked by sight, which leaves the node's own icon alone", async () => {
    const nodeIcon = () =>
      editor.page.locator("#widget-node .red-ui-flow-node-icon").evaluate((i) => i.href.baseVal);
    await editor.open("widget-node");
    await editor.page.click(".oled-picker-button");
    await editor.page.fill(".oled-picker input", "thermom");
    const choice = editor.page.locator(".oled-choice:visible");
    await choice.click();
    const shot = await sharp(await choice.locator(".oled-icon").screenshot())
      .extractChannel(0)
      .raw()
      .toBuffer();
    await eventually(async () => assert.equal(litCount(await preview()), litCount({ pixels: shot })));
    await editor.close();
    assert.equal((await editor.saved("widget-node")).icon, "thermometer");
    await editor.reads("#widget-node .red-ui-flow-node-label", /2: icon thermometer/);
    assert.match(await nodeIcon(), /oled-widget\.svg$/);
  });

  it("lets an icon be picked by keyboard, with one tab stop for them all", async () => {
    await editor.open("widget-node");
    await editor.page.press(".oled-picker-button", "Enter");
    await editor.page.locator(".oled-picker input:focus").waitFor();
    assert.equal(await editor.page.locator(".oled-choice[tabindex='0']").count(), 1);
    await editor.page.keyboard.type("arrow");
    const second = await editor.page.locator(".oled-choice:visible").nth(1).getAttribute("aria-label");
    for (const key of ["ArrowDown", "ArrowRight", "ArrowDown", "ArrowUp", "Enter", "Escape"])
      await editor.page.keyboard.press(key);
    assert.deepEqual(await editor.values("icon"), { icon: second });
    assert.equal(await editor.page.getAttribute(".oled-picker-button:focus", "aria-expanded"), "false");
  });

  it("keeps a picture from the user's computer in the flow, and scales a large one down", async () => {
    const toPng = ({ width, height, pixels }) =>
      sharp(pixels, { raw: { width, height, channels: 1 } })
        .png()
        .toBuffer();
    const choose = (buffer, mimeType = "image/png") =>
      editor.page.setInputFiles(".oled-form [type=file]", { name: "mine", mimeType, buffer });
    await editor.open("image-node");
    await choose(Buffer.alloc(2_000_000), "image/gif");
    await editor.reads(".oled-source-note", /mine is over 1 MB/);

    await choose(await toPng(noise({ width: 960, height: 600, levels: 16 })));
    await editor.reads(".oled-source-note", /kept in the flow/);
    const kept = Buffer.from((await editor.values("source")).source.split(",")[1], "base64");
    assert.equal((await sharp(kept).metadata()).width, 480);

    const picture = noise({ width: 128, height: 64, levels: 2 });
    const png = await toPng(picture);
    await choose(png);
    await eventually(async () => assertSamePicture(await preview(), picture));
    await editor.close();
    assert.equal(
      (await editor.saved("image-node")).source,
      `data:image/png;base64,${png.toString("base64")}`,
    );
  });
});
