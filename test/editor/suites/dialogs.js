const assert = require("node:assert/strict");
const { NODE_NAMES } = require("../../support/nodes");
const { display, injector, oled, useEditor } = require("../support");

const TYPES = NODE_NAMES.filter((name) => name !== "display");
const WIRES = { menu: { wires: [[], []] } };
const BOX = { boxX: 0, boxY: 0, width: 0, height: "", page: "" };

/** Values that an input cannot hold as they are, or that Node-RED's own saving would change. */
const AWKWARD = [
  display("awkward", {
    module: "CUSTOM",
    controller: "SSD1306",
    width: 128,
    height: "64",
    initCode: "0xAE,\r\n0xAF",
    bus: "",
    dataPins: [5, 6, 12, 13, 16, 19, 20, 21],
    i2cAddress: 60,
    rotation: 90,
    mirror: "false",
    swapPairs: 1,
    contrast: 0,
    maxFps: 0,
    onStop: "${ON_STOP}",
  }),
  oled("text", {
    ...BOX,
    id: "t",
    decimals: 0,
    align: "CENTER",
    valign: "",
    overflow: "nonesuch",
    color: false,
  }),
  oled("image", { ...BOX, id: "i", source: "P1\n1 1\n1", invert: "true", threshold: 0, fit: "${FIT}" }),
  oled("widget", { ...BOX, id: "w", min: 0, showValue: false, showScale: "", background: 0, icon: "sun" }),
  oled("contrast", { id: "c", contrast: false, fadeMs: 0, display: "gone" }),
  oled("page", { id: "p", pages: ["a", "b"], seconds: 0, display: undefined }),
];

describe("every dialog", () => {
  const bare = [display("glass"), ...TYPES.map((type) => oled(type, WIRES[type]))];
  const editor = useEditor([...bare, ...AWKWARD]);
  const problemsOf = (id) => editor.page.evaluate((id) => RED.nodes.node(id).validationErrors, id);

  for (const [title, nodes] of Object.entries({ "no field": bare, "awkward values": AWKWARD })) {
    it(`opens and closes on a node with ${title}, and changes nothing`, async function () {
      this.timeout(60_000);
      const before = await editor.flow();
      for (const { id } of nodes) {
        await editor.open(id);
        await editor.close();
      }
      assert.deepEqual(await editor.flow(), before);
      // Node-RED 3.1 counts any config node as changed once its dialog was closed with Update.
      const isDirty = () => RED.nodes.dirty() && !RED.settings.version.startsWith("3.");
      assert.equal(await editor.page.evaluate(isDirty), false);
    });
  }

  it("has one control for each field, a label for each control, and a text for each label", async function () {
    this.timeout(60_000);
    for (const { id, type } of bare) {
      await editor.open(id);
      const fields = await editor.page.evaluate(
        (type) => Object.keys(RED.nodes.getType(type).defaults),
        type,
      );
      const counts = await Promise.all(fields.map((field) => editor.input(field).count()));
      assert.deepEqual(
        fields.filter((_, index) => counts[index] !== 1),
        [],
        id,
      );
      const flaws = await editor.tray.locator(".oled-form").evaluate((form) => {
        const nameOf = (control) =>
          control.ariaLabel ?? [...control.labels].map((l) => l.textContent).join("");
        const controls = [...form.querySelectorAll("input:not([type=hidden], [hidden]), select, textarea")];
        const texts = [
          ...form.querySelectorAll("label, option:not(datalist *), summary, th, .oled-note:not(:empty)"),
        ];
        return [
          ...controls.filter((control) => !nameOf(control).trim()),
          // A text that is missing shows as nothing, or as its key.
          ...texts.filter(({ textContent }) => /^([a-z]+(\.\w+)+)?$/i.test(textContent.trim())),
        ].map((flawed) => flawed.outerHTML);
      });
      assert.deepEqual(flaws, [], id);
      await editor.close("cancel");
    }
  });

  it("gives each field the control that its reader asks for", async () => {
    await editor.open("widget-node");
    const controlOf = (field) =>
      editor
        .input(field)
        .evaluate(({ type, options }) => (options ? [...options].map((o) => o.value) : type));
    assert.deepEqual(await Promise.all(["kind", "showValue", "showScale", "samples"].map(controlOf)), [
      ["bar", "gauge", "chart", "battery", "signal", "icon", "qr"],
      ["", "true", "false"],
      "checkbox",
      "text",
    ]);
  });

  it("saves a layer and a lock", async () => {
    const before = await editor.saved("draw-node");
    await editor.open("draw-node");
    await editor.tray.getByLabel("layer").fill("2");
    await editor.tray.getByLabel("Locked").check();
    await editor.close();
    assert.deepEqual(await editor.saved("draw-node"), { ...before, layer: "2", locked: true });
  });

  it("finds fault with just what the runtime refuses", async () => {
    for (const id of [...bare.map((node) => node.id), "awkward", "i", "w"])
      assert.deepEqual(await problemsOf(id), [], id);
    assert.deepEqual(await problemsOf("t"), [
      '“If too long” must be one of wrap, clip, ellipsis, scroll, not "nonesuch"',
    ]);
  });

  it("shows what a value means, saves a 0 that was emptied, and can undo that", async () => {
    const before = await editor.saved("t");
    await editor.open("t");
    const shown = { decimals: "0", align: "center", valign: "top", overflow: "nonesuch" };
    assert.deepEqual(await editor.values(...Object.keys(shown)), shown);
    await editor.enter({ decimals: "", height: "0", overflow: "clip" });
    await editor.close();
    assert.deepEqual(await editor.saved("t"), { ...before, decimals: "", height: "0", overflow: "clip" });
    assert.deepEqual(await problemsOf("t"), []);
    await editor.page.evaluate(() => RED.actions.invoke("core:undo"));
    assert.deepEqual(await editor.saved("t"), before);
  });

  it("labels a node with what it is set to do", async () => {
    const labels = [
      ["text", { template: "{{payload}} °C" }, "{{payload}} °C"],
      ["text", { boxX: 0, boxY: 12, page: "alert" }, "alert: text at 0, 12"],
      ["text", { template: "x".repeat(99) }, `${"x".repeat(35)}…`],
      ["image", { source: "/home/pi/logo.png" }, "logo.png"],
      ["image", { source: "data:image/png;base64,AA/A" }, "fixed picture"],
      ["widget", { kind: "gauge", min: 0, max: 40, unit: "°C" }, "gauge 0…40 °C"],
      ["draw", {}, "draw shapes"],
      ["clear", { boxY: 0 }, "clear a box"],
      ["page", { page: "alert", seconds: 5 }, "show alert for 5 s"],
      ["page", { rotateSeconds: "10" }, "turn pages every 10 s"],
      ["contrast", { contrast: 0 }, "contrast 0"],
      ["contrast", { contrast: true }, "contrast dim"],
      ["sleep", { action: "toggle" }, "toggle sleep"],
      ["control", { action: "test" }, "test card"],
      ["control", { action: "test", name: "Mine" }, "Mine"],
    ];
    const label = ([type, settings]) => RED.nodes.getType(`oled-${type}`).label.call(settings);
    for (const entry of labels) assert.equal(await editor.page.evaluate(label, entry), entry[2]);
  });
});

describe("what users write", () => {
  const MARKUP = "<b class=made>&amp; __page__</b>";
  const editor = useEditor([
    display("glass", { name: MARKUP }),
    display("refused", {
      module: "custom",
      controller: "ssd1306",
      width: 8,
      height: 8,
      initCode: `0xFF // ${MARKUP}`,
    }),
    injector("start", "T", ["text-node"]),
    oled("text", { template: MARKUP, page: MARKUP, boxX: 0, boxY: 0 }),
    oled("text", { id: "wrong", name: MARKUP, align: MARKUP, boxX: 0, boxY: 0 }),
    oled("widget", { id: "no-icon", kind: "icon", icon: MARKUP, boxX: 0, boxY: 0 }),
  ]);
  const literally = /<b class=made>&amp; __page__<\/b>/;
  afterEach(async () => assert.equal(await editor.page?.locator("b.made").count(), editor.page && 0));

  it("stays text in the sidebar", async () => {
    await editor.showTab("oled");
    for (const part of [".oled-card-name", ".oled-card option", ".oled-card-error"])
      await editor.reads(part, literally);
  });

  it("stays text in the dialogs", async () => {
    for (const [id, part] of [
      ["wrong", ".oled-field-problem"],
      ["no-icon", ".oled-preview-note"],
      ["refused", ".oled-field-problem"],
    ]) {
      await editor.open(id);
      await editor.reads(part, literally);
      assert.equal(await editor.page.locator("b.made").count(), 0);
      await editor.close("cancel");
    }
  });

  it("cannot become markup where Node-RED lists a node's mistakes", async () => {
    const [problem] = await editor.page.evaluate(() => RED.nodes.node("wrong").validationErrors);
    assert.match(problem, /^“Align” must be one of [^<]+$/);
  });
});
