const assert = require("node:assert/strict");
const fs = require("node:fs");
const { assertShows, litCount, fromPng } = require("../../support/art");
const { sidebarPicture } = require("../../support/browser");
const { eventually, sleep } = require("../../support/eventually");
const { deploy, display, injector, LETTER_T, oled, useEditor } = require("../support");

describe("the sidebar", () => {
  const editor = useEditor([
    display("glass", { name: "Kitchen", contrast: 255 }),
    display("wide", { module: "WEN025664BWAP3N00000" }),
    display("refused", { rotation: 45 }),
    injector("start", "T", ["text-node", "hidden"]),
    injector("move", { text: "T", x: 100, y: 40 }, "clear-node", false),
    injector("darken", 0, "contrast-node", false),
    injector("toggle", "toggle", "sleep-node", false),
    oled("clear", { boxX: "", boxY: "", wires: [["text-node"]] }),
    oled("text", { boxX: 0, boxY: 0 }),
    oled("text", { id: "hidden", page: "alert", boxX: 50, boxY: 0 }),
    oled("contrast"),
    oled("sleep"),
  ]);
  const card = (id, part) => `.oled-card[data-display="${id}"] ${part}`;
  const canvas = (id = "glass") => editor.page.locator(card(id, "canvas"));
  const shows = (place) =>
    eventually(async () => assertShows(await sidebarPicture(editor.page, "glass"), LETTER_T, place));

  /** How often the editor asks for the displays in this time. */
  async function countPolls(ms = 600) {
    let polls = 0;
    const count = (request) => (polls += request.url().includes("/oled/displays") ? 1 : 0);
    editor.page.on("request", count);
    await sleep(ms);
    editor.page.off("request", count);
    return polls;
  }

  it("asks for nothing while its tab or the browser's is hidden", async () => {
    const hideBrowserTab = (value) =>
      editor.page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, value);
    await editor.showTab("oled");
    await shows({ y: 1 });
    await hideBrowserTab(true);
    await eventually(async () => assert.equal(await countPolls(), 0));
    await hideBrowserTab(false);
    await editor.page.waitForRequest(/oled\/displays/);
    await editor.showTab("info");
    await eventually(async () => assert.equal(await countPolls(), 0));
  });

  it("asks at most twice a second while nothing changes, and says which display has had no message", async () => {
    await editor.showTab("oled");
    await editor.reads(card("wide", ".oled-card-unused"), /^No message for the page “main” yet/);
    await editor.reads(card("glass", ".oled-card-unused"), /^$/);
    await sleep(600);
    await eventually(async () => assert.ok((await countPolls(1000)) <= 2));
  });

  it("leads to a display's dialog", async () => {
    await editor.page.click(card("glass", "[title='Edit the display']"));
    await eventually(async () => assert.deepEqual(await editor.values("name"), { name: "Kitchen" }));
    assert.ok(await editor.page.isDisabled(card("wide", "[title='Edit the display']")));
  });

  it("shows the pixels as they change, and the traffic", async () => {
    await editor.showTab("oled");
    await editor.page.waitForResponse(/oled\/displays/);
    await editor.inject("move");
    await shows({ x: 100, y: 41 });
    await editor.reads(
      card("glass", ".oled-card-figures"),
      /contrast 255 · (?!0\.0)[\d.]+ frames\/s · [1-9]/,
    );
    await editor.reads(card("refused", ".oled-card-error"), /rotation must be one of/);
  });

  it("fits each display at a whole zoom, zooms, and names the pixel under the pointer", async () => {
    const widths = () =>
      Promise.all(["glass", "wide"].map(async (id) => (await canvas(id).boundingBox()).width));
    assert.deepEqual(await widths(), [256, 256]);
    await canvas().hover({ position: { x: 21, y: 11 } });
    await editor.reads(card("glass", ".oled-card-pointer"), /^x 10, y 5$/);
    for (let clicks = 0; clicks < 2; clicks++) await editor.page.click(".oled-zoom-tools [title='Zoom in']");
    assert.deepEqual(await widths(), [384, 768]);
    await editor.page.click(".oled-zoom-fit");
    assert.deepEqual(await widths(), [256, 256]);
  });

  it("takes its zoom buttons away from under another tab", async () => {
    await editor.showTab("info");
    assert.equal(await editor.page.isVisible(".oled-zoom-fit"), false);
    await editor.showTab("oled");
    assert.equal(await editor.page.isVisible(".oled-zoom-fit"), true);
  });

  it("shows contrast as brightness, and saves the exact pixels as a PNG", async () => {
    await editor.inject("darken");
    await eventually(async () => assert.equal(await canvas().evaluate(({ style }) => style.opacity), "0.5"));
    const [download] = await Promise.all([
      editor.page.waitForEvent("download"),
      editor.page.click(card("glass", "[title='Save as PNG']")),
    ]);
    assert.equal(download.suggestedFilename(), "Kitchen.png");
    assertShows(fromPng(fs.readFileSync(await download.path())), LETTER_T, { x: 100, y: 41 });
  });

  it("looks at a hidden page, also of a display that sleeps", async () => {
    await editor.inject("toggle");
    await editor.reads(card("glass", ".oled-card-state"), /^asleep$/);
    await eventually(async () => assert.equal(litCount(await sidebarPicture(editor.page, "glass")), 0));
    await editor.page.selectOption(card("glass", "select"), "alert");
    await shows({ x: 50, y: 1 });
    await editor.reads(card("glass", "option"), /^Showing: main\n/);
  });

  it("brings the flow's display into view, and fetches no picture that is out of sight", async () => {
    const ids = Array.from({ length: 8 }, (_, index) => `tall-${index}`);
    await deploy([
      ...ids.map((id) => display(id, { module: "sh1107-128x128" })),
      oled("text", { display: "tall-7" }),
    ]);
    await eventually(async () => {
      const response = await editor.page.waitForResponse(/oled\/displays/);
      const watched = JSON.parse(new URL(response.url()).searchParams.get("watch")).map(({ id }) => id);
      assert.ok(watched.includes("tall-7") && !watched.includes("tall-0"));
      assert.equal((await response.json()).find(({ id }) => id === "tall-0").running.picture, undefined);
    });
  });

  it("follows a deploy", async () => {
    await deploy([display("other", { name: "Hall" })]);
    await editor.reads(".oled-card-name", /^Hall$/);
    await deploy([]);
    await editor.reads(".oled-sidebar", /^No display is deployed[^\n]+deploy\.$/);
  });
});
