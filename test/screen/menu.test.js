const assert = require("node:assert/strict");
const helper = require("node-red-node-test-helper");
const { assertSamePicture, litCount, toArt } = require("../support/art");
const { settle, useFakeClock } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { inverse } = require("../support/glass");
const { paint } = require("../text/paint");

const ITEMS = [
  { label: "Bell", topic: "bell" },
  { label: "Light", kind: "switch", topic: "light" },
  { label: "Heat", kind: "number", topic: "heat", value: 20.9, min: 20, max: 21.1, step: 0.1, unit: "°" },
  { label: "Fan", kind: "choice", topic: "fan", options: [{ label: "off", value: 0 }, "low", "high"] },
  {
    label: "More",
    kind: "menu",
    items: [
      { label: "Power", kind: "info", topic: "power", unit: "W" },
      { label: "Restart", value: { now: 1 }, confirm: true },
    ],
  },
];

let menus = 0;

describe("oled-menu", () => {
  const pass = useFakeClock();

  /** With pages "main" and "two", which its second output turns. Rows are ten pixels high. */
  async function start(settings, display) {
    const id = `menu${++menus}`;
    const flow = await startFlow(
      [
        { id, type: "oled-menu", font: "6x10", items: ITEMS, wires: [["chosen"], ["page"]], ...settings },
        { id: "chosen", type: "helper" },
        { id: "page" },
        { id: "text" },
        { id: "sleep" },
      ],
      display,
    );
    await pass(0.001);
    const sent = [];
    helper.getNode("chosen").on("input", ({ topic, payload }) => sent.push([topic, payload]));
    for (const page of ["main", "two"]) await flow.send("text", { text: page, page });
    return {
      flow,
      id,
      /** All at once. Resolves with what the first output gave. */
      async press(keys) {
        await Promise.all(keys.split(" ").map((key) => flow.send(id, key)));
        await settle();
        return sent.splice(0);
      },
      set: (topic, payload) => flow.send(id, payload, { topic }),
      showsPage: (text) => assertSamePicture(flow.glass(), paint(text)),
      /** The text stands there, lit or on a highlight. */
      reads(text, x, y, isHighlighted = false) {
        const box = { x, y, width: 6 * text.length, height: 10 };
        const glass = isHighlighted ? inverse(flow.glass()) : flow.glass();
        assert.deepEqual(toArt(glass, box), toArt(paint({ text, x, y }), box));
      },
    };
  }

  it("starts closed, lets the keys turn the pages, and goes back to the page from before", async () => {
    const menu = await start();
    menu.showsPage("main");
    for (const [key, page] of Object.entries({ right: "two", down: "main", previous: "two", back: "two" })) {
      await menu.press(key);
      menu.showsPage(page);
    }
    await menu.press("enter");
    menu.reads("Bell", 2, 0, true);
    menu.reads("Light", 2, 10);
    menu.reads("20.9°", 96, 20);
    await menu.press("back next");
    menu.showsPage("main");
  });

  for (const [title, keys, sent] of [
    ["an action's value", "enter enter", [["bell", true]]],
    [
      "a switch's state",
      "enter next enter enter",
      [
        ["light", true],
        ["light", false],
      ],
    ],
    ["a number, up to its end", "enter down down enter up right next enter", [["heat", 21.1]]],
    ["a number that went down", "enter down down enter down left previous enter", [["heat", 20.6]]],
    [
      "the old number after a change was dropped",
      "enter down down enter up back enter enter",
      [["heat", 20.9]],
    ],
    [
      "a choice, round its options",
      "enter up up up enter next enter enter up up enter",
      [
        ["fan", "low"],
        ["fan", 0],
      ],
    ],
    [
      "nothing for an info, a No or an unknown key",
      "enter up up enter enter down enter enter enter back key3",
      [],
    ],
    [
      "an action after Yes, under its label",
      "enter up up right down enter next enter",
      [["Restart", { now: 1 }]],
    ],
    [
      "from the row that opened a list, after its last row left it",
      "enter up up enter up enter up enter enter",
      [["fan", 0]],
    ],
    ["nothing once its last row has closed it", "enter up enter down enter", []],
  ]) {
    it(`sends ${title}`, async () => assert.deepEqual(await (await start()).press(keys), sent));
  }

  it("takes a thousand keys strictly in order", async () => {
    const menu = await start({ items: [{ label: "N", kind: "number", max: 1000 }] });
    const sent = await menu.press(`enter${" enter up up down enter".repeat(200)}`);
    assert.deepEqual(
      sent,
      Array.from({ length: 200 }, (_, n) => ["N", n + 1]),
    );
  });

  it("takes values from messages with an item's topic, and sends nothing for them", async () => {
    const menu = await start();
    await menu.set("light", "ON");
    await menu.set("fan", Buffer.from("HIGH"));
    await menu.set("bell", "enter");
    await assert.rejects(menu.set("heat", "warm"), /Heat must be a number, not "warm"/);
    await assert.rejects(
      menu.set("other", 5),
      /payload must be a key .* or come with the topic of an item, not 5/,
    );
    assert.deepEqual(await menu.press("enter down enter up up up"), [["light", false]]);
    menu.reads("high", 102, 30);
    await menu.press("enter down");
    menu.reads("--", 114, 13);
    await menu.set("power", 42);
    menu.reads("42 W", 102, 13);
  });

  it("keeps its values through a redeploy, but for one that was edited, and is closed after it", async () => {
    const menu = await start();
    await menu.press("enter down enter down enter up enter");
    await menu.flow.deploy({ [menu.id]: { items: ITEMS.with(2, { ...ITEMS[2], value: 20 }).slice(1) } });
    await settle();
    menu.showsPage("main");
    assert.deepEqual(await menu.press("enter enter down enter enter"), [
      ["light", false],
      ["heat", 20],
    ]);
  });

  it("scrolls its list with a mark, and a long label while that is selected", async () => {
    const items = Array.from({ length: 20 }, (_, n) => ({
      label: n === 7 ? "A label that is too long for its row" : `Row ${n}`,
    }));
    const menu = await start({ items });
    const thumb = () => toArt(menu.flow.glass(), { x: 126, width: 1 }).indexOf("#");
    await menu.press("enter");
    assert.equal(thumb(), 0);
    await menu.press("down ".repeat(7).trim());
    menu.reads("Row 2", 2, 0);
    assert.ok(thumb() > 0);
    const atRest = menu.flow.glass();
    await pass(2);
    assert.notDeepEqual(menu.flow.glass(), atRest);
    await menu.press("up");
    menu.reads("Row 2", 2, 0);
    menu.reads("A label that is too…", 2, 50);
  });

  it("closes by itself after its time, and holds a rotation up until then", async () => {
    const menu = await start({ closeSeconds: 20 });
    await menu.flow.send("page", { rotateSeconds: 5 });
    await menu.press("enter");
    await pass(15);
    await menu.press("down");
    await pass(19);
    menu.reads("Bell", 2, 0);
    await pass(2);
    menu.showsPage("main");
    for (const page of ["two", "main"]) await pass(5).then(() => menu.showsPage(page));
  });

  it("only wakes a display that sleeps or is dimmed, and only comes back from behind an alert", async () => {
    const menu = await start({ closeSeconds: 0 }, { dimAfter: 10, contrast: 200 });
    await menu.flow.send("sleep", true);
    assert.equal(litCount(menu.flow.glass()), 0);
    await menu.press("right");
    menu.showsPage("main");
    await menu.press("enter");
    await pass(11);
    assert.deepEqual([await menu.press("enter"), menu.flow.module.contrast], [[], 200]);
    await menu.flow.send("page", { page: "two", seconds: 60 });
    menu.showsPage("two");
    assert.deepEqual(await menu.press("enter enter"), [["bell", true]]);
    menu.reads("Bell", 2, 0, true);
  });

  it("leaves a key's name to a page that has it", async () => {
    const menu = await start();
    await menu.flow.send("text", { text: "left", page: "left" });
    await menu.flow.send("page", "two");
    await menu.flow.send("page", "left");
    menu.showsPage("left");
  });

  for (const [items, reason] of [
    ["{", /items must be an array of items/],
    [
      [{ label: "A" }, { kind: "menu", label: "B", items: [{ kind: "dial", label: "C" }] }],
      /^Item 2\.1: kind must be one of/,
    ],
    [[{ kind: "switch" }], /^Item 1: label must be a string/],
    [[{ label: "A", kind: "number", value: 200 }], /^Item 1: value must be a number from 0 to 100/],
    [[{ label: "A", kind: "choice" }], /^Item 1: options must be 1 to 1000 options/],
    [[{ label: "A", kind: "choice", options: "a, b", value: "c" }], /^Item 1: value must be one of a, b/],
    [new Array(1001).fill({ label: "A" }), /at most 1000 items/],
    [
      new Array(101).fill({ label: "A", kind: "choice", options: "a,".repeat(1000) }),
      /^Item 101: .* 100000 options/,
    ],
  ]) {
    it(`refuses bad items at deploy: ${reason.source}`, async () =>
      assert.match(String((await start({ items })).flow.log), reason));
  }
});
