const assert = require("node:assert/strict");
const { ONE_BIT } = require("../../build/src/graphics/pixel-format");
const { Composer } = require("../../build/src/screen/layout/composer");
const { follow, Memory } = require("../../build/src/screen/layout/memory");
const { readLayout } = require("../../build/src/screen/layout/read");
const { startScreen } = require("./support");

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

describe("a screen with much data", () => {
  it("follows a large object that later messages are merged into", async () => {
    const screen = await startScreen([
      { text: "{{payload.big}}", overflow: "clip" },
      { kind: "list", y: 20, items: "payload.big", skip: 299, elements: [{ text: "{{name}}" }] },
    ]);
    const clipped = (text) => ({ text, overflow: "clip" });
    await screen.send({ big: Object.fromEntries(times(300, (n) => [`k${n}`, 0])) });
    screen.shows(clipped('{"k0":0,"k1":0,"k2":0,"k3'), { text: "k299", y: 20 });
    await screen.send({ big: { k1: 7, more: 1 } });
    screen.shows(clipped('{"k0":0,"k1":7,"k2":0,"k3'), { text: "k299", y: 20 }, { text: "more", y: 32 });
  });

  for (const [form, toPayload] of Object.entries({ array: (list) => list, JSON: JSON.stringify })) {
    it(`answers each question about a long list by itself (${form})`, async () => {
      const screen = await startScreen([
        { text: "{{payload | pluck:'a' | join:''}}", overflow: "clip", width: 18 },
        { text: "{{payload | pluck:'b' | join:'-'}}", overflow: "clip", width: 18, y: 10 },
        { kind: "chart", value: "payload | pluck:'a'", y: 30, min: 0, max: 9 },
      ]);
      for (const a of [1, 5]) {
        await screen.send(toPayload(times(300, () => ({ a, b: 2 }))));
        const chart = { node: "widget", kind: "chart", value: times(300, () => a), y: 30, min: 0, max: 9 };
        screen.shows(String(a).repeat(3), { text: "2-2", y: 10 }, chart);
      }
    });
  }

  it("draws a polygon that takes several turns", async () => {
    const points = [0, 0, 90, 60, 20, 50];
    const screen = await startScreen([
      { kind: "polygon", points: times(400, () => points).flat(), fill: true },
    ]);
    await screen.send(1);
    screen.shows({ node: "draw", shape: "polygon", points, fill: true });
  });

  it("keeps the age of each key in an object that it took over whole", () => {
    const memory = new Memory();
    for (const payload of [{ o: { a: 1, b: 1 } }, { other: 1 }, { o: { b: 2 } }]) memory.hear({ payload });
    const [heard] = memory.matching();
    const ageOf = (key) => heard.stamp.count - follow(heard, ["payload", "o", key]).stamp.count;
    assert.deepEqual(["a", "b"].map(ageOf), [2, 0]);
  });

  it("draws in later turns what it has no time for, to the same group", async () => {
    const layout = readLayout(
      times(40, (x) => ({ kind: "pixel", x })),
      { page: "main", layer: 0, font: "6x10" },
    );
    const showings = layout.map((element) => ({
      element,
      key: element.number,
      fields: element.fields,
      value: true,
    }));
    const groupAt = (msALook) => {
      const composer = new Composer({ width: 64, height: 8, format: ONE_BIT }, assert.fail);
      let ms = 0;
      performance.now = () => (ms += msALook);
      try {
        composer.update(showings);
      } finally {
        delete performance.now;
      }
      return composer.group;
    };
    const [quick, slow] = [groupAt(0), groupAt(100)];
    assert.deepEqual([quick.kind, slow.kind], ["group", "pending"]);
    assert.deepEqual(await slow.load(), quick);
  });
});
