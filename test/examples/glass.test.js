const assert = require("node:assert/strict");
const helper = require("node-red-node-test-helper");
const { deployedDisplays } = require("../../build/src/node-red/displays");
const { litCount, toArt } = require("../support/art");
const { eventually } = require("../support/eventually");
const { scanQr } = require("../widgets/support");
const { assertText, CORE_NODES, EXAMPLES, example, oledNodes, onTab } = require("./support");

/** Deploys an example as it is. */
async function run(words) {
  const { nodes, display: config, named } = example(words);
  await helper.load([oledNodes, ...CORE_NODES], onTab(structuredClone(nodes)));
  const { display } = deployedDisplays.get(config.id);
  return {
    display,
    click: (name) => helper.getNode(named(name).id).receive(),
    send: (name, payload) => helper.getNode(named(name).id).receive({ payload }),
    shows: (name, text) => eventually(() => assertText(display.view(), named(name), text)),
    isOn: (page) => eventually(() => assert.equal(display.report.page, page)),
  };
}

async function assertMoves(display) {
  const before = toArt(display.view());
  await eventually(() => assert.notDeepEqual(toArt(display.view()), before));
}

describe("the examples on the glass", () => {
  afterEach(async () => {
    const complaints = helper.log().args.filter(([entry]) => entry.level <= 30 && entry.id);
    await helper.unload();
    assert.deepEqual(complaints, []);
  });

  it("all start by themselves, side by side", async () => {
    const offline = EXAMPLES.filter((one) => one !== example("MQTT"));
    await helper.load(
      [oledNodes, ...CORE_NODES],
      offline.flatMap(({ nodes }) => onTab(structuredClone(nodes))),
    );
    const waiting = new Set(
      offline.flatMap(({ nodes }) =>
        nodes.filter((node) => /^oled-(text|image|widget|draw)/.test(node.type)),
      ),
    );
    for (const node of waiting) helper.getNode(node.id).on("input", () => waiting.delete(node));
    // These wait for the doorbell, or for the other half of the day.
    const isLater = ({ page, z }) => page === "alert" || z === example("Night").nodes[0].z;
    await eventually(() => {
      assert.deepEqual(
        [...waiting].filter((node) => !isLater(node)),
        [],
      );
      for (const { title, display } of offline)
        assert.ok(litCount(deployedDisplays.get(display.id).display.view()) > 200, title);
    });
  });

  it("greets the world", async () => {
    await (await run("Hello")).shows("show it", "Hello, world!");
  });

  it("tells the local time", async () => {
    const { display } = await run("Clock");
    const [{ y, ...digits }] = example("Clock").named("clock").elements;
    const node = { ...digits, boxX: 0, boxY: y, height: 35 };
    await eventually(() => assertText(display.view(), node, new Date().toTimeString().slice(0, 5)));
  });

  it("turns pages, and flashes an alert", async () => {
    const { display, click, isOn, shows } = await run("Pages");
    await isOn("inside");
    click("next");
    await isOn("outside");
    click("doorbell");
    await eventually(() => assert.ok(litCount(display.view()) > (128 * 64) / 2));
    await shows("alert: text", "Someone is at the door");
  });

  it("shows a photograph in greys, and plays the animation", async () => {
    const { display, click, isOn } = await run("Photograph");
    await eventually(() => assert.equal(new Set(display.view().pixels).size, 16));
    click("next");
    await isOn("animation");
    await eventually(() => assert.ok(litCount(display.view()) < 64 * 64 && litCount(display.view()) > 0));
    await assertMoves(display);
  });

  it("dims from 22:00 to 07:00", async () => {
    const { display, send, shows } = await run("Night");
    await eventually(() => assert.ok(litCount(display.view()) > 0));
    for (const [day, night] of [
      ["07:00", "06:59"],
      ["21:59", "22:00"],
    ]) {
      send("time", day);
      await shows("day note", "Full brightness");
      send("time", night);
      await shows("night note", "Dimmed until 07:00");
    }
    await eventually(() => assert.deepEqual([display.report.contrast, display.report.night], [1, true]));
  });

  it("turns the air's verdict from green to red", async () => {
    const { display, click } = await run("Air quality");
    const [SPRING_GREEN, TOMATO] = [0x07ef, 0xfb09];
    const has = () => [SPRING_GREEN, TOMATO].map((pixel) => display.view().pixels.includes(pixel));
    await eventually(() => assert.deepEqual(has(), [true, false]));
    click("stuffy air");
    await eventually(() => assert.deepEqual(has(), [false, true]));
  });

  it("draws a Wi-Fi code that a scanner reads", async () => {
    const { display, send } = await run("QR");
    const reads = (text) => eventually(() => assert.equal(scanQr(display.view()), text));
    await reads("WIFI:T:WPA;S:Guests;P:sunflower;;");
    send("Wi-Fi code", { name: "A;B", password: "c:d\\e" });
    await reads("WIFI:T:WPA;S:A\\;B;P:c\\:d\\\\e;;");
  });
});
