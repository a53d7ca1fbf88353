const assert = require("node:assert/strict");
const helper = require("node-red-node-test-helper");
const { encodePng } = require("../../build/src/graphics/image/png");
const { assertShows, noise, toPayload } = require("../support/art");
const { settle } = require("../support/clock");
const { eventually } = require("../support/eventually");
const { filled } = require("../support/glass");
const { startScreen } = require("./support");

const at = (y, text, more) => ({ text, y, ...more });

describe("oled-screen", () => {
  it("draws at deploy, shows -- for what has not come, and passes messages on unchanged", async () => {
    const screen = await startScreen([{ text: "Attic {{payload.t | number:1}}°" }]);
    screen.shows("Attic --°");
    await screen.send({ t: 21.45, x: 50, text: "no override" }, { topic: "a" });
    screen.shows("Attic 21.5°");
    assert.deepEqual(screen.flow.outputs, [
      { topic: "a", payload: { t: 21.45, x: 50, text: "no override" }, _msgid: "message-1" },
    ]);
  });

  describe("remembers", () => {
    const TWO = [{ text: "{{payload.a}} {{payload.deep.b}} {{payload.deep.c}}" }];

    it("payloads key by key at any depth, also from JSON text and Buffers", async () => {
      const screen = await startScreen(TWO);
      await screen.send({ a: 1, deep: { b: 2 } });
      await screen.send('{ "deep": { "c": 3 } }');
      await screen.send(Buffer.from('{ "a": 4, "__proto__": { "polluted": 1 } }'));
      screen.shows("4 2 3");
      assert.equal({}.polluted, undefined);
      await screen.send({ a: null });
      screen.shows("-- 2 3");
      await screen.send("unavailable");
      screen.shows("-- -- --");
    });

    it("each topic apart, while an element with no topic sees the newest of all", async () => {
      const screen = await startScreen([
        { topic: "in", text: "{{payload.t}}" },
        { topic: "out/+", y: 10, text: "{{topic}} {{payload.t}} {{payload.h}}" },
        { y: 20, text: "{{payload.t}} {{payload.h}} {{topic}}" },
      ]);
      await screen.send({ t: 5, h: 80 }, { topic: "out/north" });
      await screen.send({ t: 21 }, { topic: "in" });
      await screen.send({ t: 7 }, { topic: "out/south" });
      await screen.send("open", { topic: "door" });
      screen.shows("21", at(10, "out/south 7 --"), at(20, "7 80 door"));
    });

    it("a copy, which later nodes cannot change", async () => {
      const screen = await startScreen(TWO);
      const payload = { deep: { b: 2 } };
      await screen.send(payload);
      payload.deep.b = 9;
      await screen.send({ a: 1 });
      screen.shows("1 2 --");
      assert.deepEqual(payload, { deep: { b: 9 } });
    });

    it("the last 256 topics", async () => {
      const screen = await startScreen([0, 1].map((n) => ({ topic: `t${n}`, y: 10 * n })));
      await Promise.all(Array.from({ length: 257 }, (_, n) => screen.send(n, { topic: `t${n}` })));
      screen.shows("--", at(10, "1"));
    });

    it("through a redeploy, until a reset or until its node is deleted", async () => {
      const chart = { kind: "chart", y: 20, value: "payload.a" };
      const screen = await startScreen([...TWO, chart]);
      for (const a of [1, 5, 3]) await screen.send({ a });
      const history = { node: "widget", kind: "chart", y: 30, value: [1, 5, 3], samples: 128 };
      await screen.flow.deploy({
        display: { name: "restarted" },
        [screen.id]: { elements: [{ ...chart, y: 30 }, { text: "a={{payload.a}}" }] },
      });
      await eventually(() => screen.shows("a=3", history));
      await screen.send({ a: 8 }, { reset: true });
      screen.shows("a=--");

      await screen.send({ a: 8 });
      await screen.redeploy(null);
      assert.equal(screen.lit(), 0);
      await screen.redeploy({ type: "oled-screen", font: "6x10", elements: TWO });
      screen.shows("-- -- --");
    });

    it("nothing of a payload that is too large or circular, and says so", async () => {
      const screen = await startScreen(TWO);
      const circular = { a: 2 };
      circular.deep = circular;
      await screen.send({ a: 1 });
      for (const payload of [circular, { a: 2, list: new Array(200_000).fill(0) }])
        await assert.rejects(screen.send(payload), /at most 100,000 values, 32 levels/);
      await screen.send({});
      screen.shows("1 -- --");
    });
  });

  describe("gives the pixels of the drawing nodes", () => {
    const box = { x: 10, y: 5, width: 60, height: 40 };
    const photo = toPayload(noise({ width: 20, height: 10, levels: 16 }));
    const shape = (fields) => [
      { ...fields, kind: fields.shape, shape: undefined },
      0,
      { node: "draw", shapes: fields },
    ];
    const widget = (fields, value) => [
      { ...box, ...fields },
      value,
      { node: "widget", ...box, ...fields, value },
    ];
    const style = {
      ...box,
      font: "8x16",
      align: "right",
      valign: "bottom",
      color: "black",
      background: 0.6,
      decimals: 1,
    };
    const CASES = [
      [{ ...style, template: "{{payload}}" }, 2.25, { ...style, text: 2.25 }],
      widget({ kind: "bar", min: 10, max: 20, showValue: true, unit: "V" }, 12),
      widget({ kind: "gauge" }, "33"),
      widget({ kind: "chart", showScale: true }, [1, 4, null, 2, 3]),
      widget({ kind: "battery", color: 0.5 }, 70),
      widget({ kind: "signal" }, 40),
      widget({ kind: "icon" }, "wifi"),
      widget({ kind: "qr" }, "hello"),
      [
        { kind: "image", ...box, fit: "contain" },
        photo,
        { node: "image", ...box, fit: "contain", image: photo },
      ],
      shape({ shape: "pixel", x: 3, y: 4 }),
      shape({ shape: "line", x1: 3, y1: 4, x2: 50, y2: 9, color: 0.5 }),
      shape({ shape: "rect", x: 3, y: 4, w: 30, h: 20, radius: 4 }),
      shape({ shape: "circle", x: 20, y: 20, radius: 9, fill: true }),
      shape({ shape: "arc", x: 20, y: 20, radius: 9, start: -90, end: 45 }),
      shape({
        shape: "polygon",
        points: [
          [4, 28],
          [20, 2],
          [36, 28],
        ],
      }),
    ];
    for (const [element, payload, byNode] of CASES) {
      it(`for ${element.kind ?? "text"}`, async () => {
        const screen = await startScreen([element], {}, { display: { module: "ssd1322-256x64" } });
        await screen.send(payload);
        screen.shows(byNode);
        assert.ok(screen.lit() > 0);
      });
    }
  });

  it("draws a widget empty while its value or its scale is missing", async () => {
    const screen = await startScreen([
      { kind: "bar", value: "payload.at", max: "{{payload.length}}" },
      { kind: "icon", y: 20, value: "payload.icon" },
      { kind: "qr", x: 60, y: 20, value: "payload.icon" },
    ]);
    const empty = { node: "widget", value: 0 };
    screen.shows(empty);
    await screen.send({ at: 50, length: 200 });
    screen.shows({ node: "widget", value: 25 });
    await screen.send({ length: "unknown", icon: "" });
    screen.shows(empty);
    assert.deepEqual(screen.flow.errors, []);
  });

  it("takes templates for numbers, colours and icons", async () => {
    const screen = await startScreen([
      { kind: "rectangle", x: "{{payload.x}}", y: 0, width: 20, height: 20, fill: true },
      { text: "A", x: "{{payload.x | plus:2}}", color: "{{payload.x | steps:'5=white,*=black'}}" },
      { kind: "icon", y: 30, icon: "{{payload.x | map:'10=home'}}" },
    ]);
    screen.shows("A");
    await screen.send({ x: 10 });
    screen.shows(
      { node: "draw", shape: "rectangle", x: 10, y: 0, width: 20, height: 20, fill: true },
      { text: "A", x: 12, color: "black" },
      { node: "widget", kind: "icon", y: 30, value: "home" },
    );
  });

  it("draws an icon before a text, and aligns the two as one", async () => {
    const screen = await startScreen([
      { text: "21°", icon: "home", font: "6x12" },
      { text: "21°", icon: "home", font: "6x12", y: 20, align: "right" },
    ]);
    const icon = (x, y) => ({ node: "widget", kind: "icon", value: "home", x, y, width: 12 });
    screen.shows(icon(0, 0), { text: "21°", font: "6x12", x: 14 }, icon(96, 20), {
      text: "21°",
      font: "6x12",
      x: 110,
      y: 20,
    });
  });

  it("keeps an icon in front of its text's background, however the two are aligned", async () => {
    const look = { font: "6x12", color: "black", width: 128, height: 12 };
    const rows = ["left", "center", "right"].map((align, row) => ({
      ...look,
      text: "21°",
      icon: "home",
      align,
      y: 12 * row,
    }));
    const screen = await startScreen(rows.map((row) => ({ ...row, background: "white" })));
    const withBackgrounds = screen.flow.glass();
    const ground = { kind: "rectangle", x: 0, y: 0, width: 128, height: 36, fill: true };
    await screen.send(undefined, { elements: [ground, ...rows] });
    assert.deepEqual(withBackgrounds, screen.flow.glass());
  });

  it("shows as missing the texts for which its templates together have no work left", async () => {
    const laborious = "{{#payload}}{{#.|times:0}}no{{/.|times:0}}{{/payload}}done";
    const screen = await startScreen([at(0, laborious), at(20, laborious)]);
    await assert.rejects(screen.send(new Array(2400).fill(1)), /Element 2: The template repeats too much/);
    await eventually(() => screen.shows({ text: "done" }, { text: "--", y: 20 }));
  });

  it("draws bars of one width, scaled to the highest", async () => {
    const screen = await startScreen([{ kind: "bars", width: 11, height: 4 }]);
    await screen.send([2, 8, null, 4]);
    assertShows(screen.flow.glass(), "...##...... ...##...... ...##....## ##.##....##");
  });

  it("keeps a later element in front, whichever changes, and gives back what a condition covered", async () => {
    const label = { text: "Hello", y: 1 };
    const alarm = { text: "LOW", color: "black", background: "white" };
    const screen = await startScreen([
      { kind: "bar", height: 12 },
      { ...label, color: "invert" },
      { ...alarm, width: 128, height: 12, when: "payload < 20" },
    ]);
    for (const value of [50, 10, 30]) await screen.send(value);
    screen.shows({ node: "widget", height: 12, value: 30 }, { ...label, color: "invert" });
    await screen.send(5);
    screen.shows({ ...alarm, width: 128, height: 12 });
  });

  it("sends only the bytes of what has changed, as a text node would", async () => {
    const cells = Array.from({ length: 36 }, (_, n) => ({
      topic: `t${n}`,
      x: (n % 6) * 21,
      y: Math.floor(n / 6) * 10,
    }));
    const screen = await startScreen(
      cells,
      {},
      { nodes: [{ id: "text", display: "display", page: "plain" }, { id: "page" }] },
    );
    const cost = async (send) => {
      const before = screen.flow.display.report;
      await send();
      const after = screen.flow.display.report;
      return [after.bytesSent - before.bytesSent, after.framesSent - before.framesSent];
    };
    await screen.send(17, { topic: "t7" });
    const ours = await cost(() => screen.send(18, { topic: "t7" }));
    assert.deepEqual(await cost(() => screen.send(18, { topic: "t7" })), [0, 0]);
    await screen.flow.send("page", "plain");
    await screen.flow.send("text", { ...cells[7], text: 17 });
    assert.deepEqual(ours, await cost(() => screen.flow.send("text", { ...cells[7], text: 18 })));
  });

  it("comes back on top at its next message, after a clear or another node's drawing", async () => {
    const screen = await startScreen(
      [{ text: "Hello", color: "invert" }],
      {},
      { nodes: [{ id: "clear" }, { id: "draw" }] },
    );
    const block = { shape: "rectangle", x: 0, y: 0, width: 10, height: 10, fill: true };
    await screen.flow.send("draw", block);
    await screen.send(1);
    screen.shows({ node: "draw", ...block }, { text: "Hello", color: "invert" });
    await screen.flow.send("clear", true);
    assert.equal(screen.lit(), 0);
    await screen.send(1);
    screen.shows("Hello");
  });

  it("draws on other pages and on all of them, and leaves none behind at a deploy", async () => {
    const screen = await startScreen(
      [{ text: "One" }, { text: "Two", page: "two" }, at(50, "Foot", { page: "*" })],
      {},
      { nodes: [{ id: "page" }] },
    );
    screen.shows("One", at(50, "Foot"));
    await screen.flow.send("page", "next");
    screen.shows("Two", at(50, "Foot"));
    await screen.redeploy({ elements: [{ text: "Only" }] });
    screen.shows("Only");
    assert.deepEqual(screen.flow.display.report.pages, ["main"]);
  });

  describe("in a list", () => {
    it("has a row for each item that fits", async () => {
      const row = [
        { text: "{{index}} {{item.to}}" },
        { text: "{{item.at}}", align: "right" },
        { kind: "line", x0: 0, y0: 10, x1: 200, y1: 10 },
      ];
      const screen = await startScreen([
        {
          kind: "list",
          items: "payload.trains",
          x: 4,
          y: 20,
          width: 100,
          height: 30,
          step: 12,
          skip: 1,
          elements: row,
        },
      ]);
      assert.equal(screen.lit(), 0);
      await screen.send({ trains: ["Ulm", "Bonn", "Kiel", "Jena"].map((to, at) => ({ to, at })) });
      const expected = (y, text, right) => [
        { text, x: 4, y },
        { text: right, x: 98, y },
        { node: "draw", shape: "line", x0: 4, y0: y + 10, x1: 103, y1: y + 10 },
      ];
      screen.shows(...expected(20, "1 Bonn", "1"), ...expected(32, "2 Kiel", "2"));
      await screen.send({ trains: [] });
      assert.equal(screen.lit(), 0);
    });

    it("goes across, with each row's elements aligned in it", async () => {
      const screen = await startScreen([
        { kind: "list", direction: "across", step: 40, elements: [{ text: "{{item}}", align: "center" }] },
      ]);
      await screen.send(["a", "b", "c", "d"]);
      screen.shows(...["a", "b", "c"].map((text, n) => ({ text, x: 17 + 40 * n })));
    });

    it("has a row for each topic, sorted, and each with a history of its own", async () => {
      const row = [{ text: "{{name}} {{item.t}}" }, { kind: "chart", x: 100, value: "item.t" }];
      const screen = await startScreen([{ kind: "list", topic: "rooms/+", step: 20, elements: row }]);
      for (const [topic, t] of [
        ["rooms/hall", 1],
        ["rooms/attic", 9],
        ["garden", 0],
        ["rooms/hall", 5],
        ["rooms/hall/set", 0],
      ])
        await screen.send({ t }, { topic });
      const chart = (y, value) => ({
        node: "widget",
        kind: "chart",
        x: 100,
        y,
        height: 20,
        samples: 28,
        value,
      });
      screen.shows("attic 9", chart(0, [9]), at(20, "hall 5"), chart(20, [1, 5]));
    });

    it("stops at 1,000 elements, and says so once", async () => {
      const row = Array.from({ length: 20 }, (_, x) => ({ kind: "pixel", x }));
      const screen = await startScreen([{ kind: "list", step: 1, elements: row }]);
      for (let times = 0; times < 2; times++) await screen.send(new Array(64).fill(0)).catch(() => {});
      await eventually(() => assert.equal(screen.lit(), 999));
      assert.match(
        String(screen.flow.errors),
        /^Element 1\.20: A screen has at most 1000 elements, rows included$/,
      );
    });
  });

  it("adds a chart's point at each message that brings its value, and a gap for null", async () => {
    const screen = await startScreen([{ kind: "chart", value: "payload.w", samples: 8 }]);
    for (const payload of [{ w: 1 }, { other: 1 }, { w: 4 }, { w: 4 }, { w: null }, { w: "2" }])
      await screen.send(payload);
    screen.shows({ node: "widget", kind: "chart", samples: 8, value: [1, 4, 4, null, 2] });
  });

  it("adds a log's line at the bottom for each message, with nothing of earlier ones", async () => {
    const screen = await startScreen([
      { kind: "log", topic: "log", text: "{{payload.a}} {{payload.b}}", height: 35 },
    ]);
    await screen.send({ a: 1, b: 1 }, { topic: "log" });
    screen.shows(at(25, "1 1"));
    for (const a of [2, 2, "a line that is longer than the box"]) await screen.send({ a }, { topic: "log" });
    await screen.send({ a: 3 }, { topic: "other" });
    screen.shows(at(5, "2 --\n2 --\na line that is longe…"));
  });

  describe("with a picture", () => {
    it("shows it in one frame with the rest, and decodes it once", async () => {
      const screen = await startScreen([
        { kind: "image", value: "payload.cover", x: 0, y: 20 },
        { text: "{{payload.title}}" },
      ]);
      const { framesSent } = screen.flow.display.report;
      await screen.send({ cover: encodePng(filled(4, 4)), title: "A" });
      assert.equal(screen.flow.display.report.framesSent, framesSent + 1);
      const sprite = () => screen.flow.display.pages.elementsOn("main")[0].patches[0].sprite;
      const first = sprite();
      await screen.send({ cover: encodePng(filled(4, 4)), title: "B" });
      screen.shows("B", { node: "image", image: toPayload(filled(4, 4)), x: 0, y: 20 });
      assert.equal(sprite(), first);
    });

    it("opens no file that a message names", async () => {
      const screen = await startScreen([{ kind: "image" }]);
      await assert.rejects(
        screen.send(require.resolve("../compatibility/pictures/every-field-grey.png")),
        /Element 1: .*opens no file/,
      );
      await settle();
      assert.equal(screen.lit(), 0);
    });

    it("draws the rest if its file cannot be read", async () => {
      const screen = await startScreen([{ kind: "image", source: "/no/such.png" }, { text: "Rest" }]);
      await eventually(() => screen.shows("Rest"));
      assert.match(String(screen.flow.log), /^Element 1: The file "\/no\/such.png" does not exist$/);
    });
  });

  it("shows an element that fails as missing, reports it once, and draws the others", async () => {
    const screen = await startScreen([
      { text: "{{payload}}" },
      { kind: "icon", y: 20 },
      { kind: "bar", y: 50, max: "{{limit}}" },
    ]);
    await screen.send("home", { topic: "a" }).catch(() => {});
    for (const name of ["no-such", "nor-this"]) await screen.send(name).catch(() => {});
    await screen.send(5, { limit: -1 }).catch(() => {});
    await settle();
    screen.shows("5", { node: "widget", y: 50, value: 0 });
    assert.deepEqual(
      screen.flow.errors.map((error) => error.slice(0, 36)),
      ['Element 2: there is no icon "no-such', "Element 3: min must be less than max"],
    );
  });

  it("takes a layout from msg.elements until the next deploy, unless it is locked", async () => {
    const screen = await startScreen([{ text: "Own {{payload}}" }, { text: "Foot", y: 50, page: "*" }]);
    await screen.send(1);
    await screen.send(undefined, { elements: [{ text: "Sent {{payload}}" }] });
    screen.shows("Sent 1");
    await assert.rejects(
      screen.send(2, { elements: [{}, { kind: "dial" }] }),
      /Element 2, field kind: kind must be one of/,
    );
    await screen.send(3);
    screen.shows("Sent 3");
    await screen.redeploy({ locked: true });
    await screen.send(4, { elements: [{ text: "Sent" }] });
    screen.shows("Own 4", at(50, "Foot"));
  });

  it("reads the context and the board, unless the message has a property of that name", async () => {
    const screen = await startScreen([{ text: "{{flow.a.b}} {{global.c}} {{system.memory.total | bytes}}" }]);
    const context = helper.getNode(screen.id).context();
    context.flow.set("a", { b: 1 });
    context.global.set("c", 2);
    await screen.send(0);
    const { asBytes } = require("../../build/src/screen/values/units");
    const { NO_SURROUNDINGS } = require("../../build/src/screen/values/surroundings");
    await eventually(() =>
      screen.shows(`1 2 ${asBytes(require("node:os").totalmem(), NO_SURROUNDINGS.conventions)}`),
    );
    await screen.send(0, { system: { memory: { total: 5 } } });
    screen.shows("1 2 5 B");
  });

  for (const [elements, reason] of [
    ["{ not JSON", /^elements must be an array of elements/],
    [[{}, 7], /^Element 2: it must be an object, not 7/],
    [[{ x: "left" }], /^Element 1, field x: x must be a number/],
    [[{ text: "{{payload | round}}" }], /^Element 1, field text: There is no format "round"/],
    [[{ text: "{{payload" }], /^Element 1, field text: .* not valid Mustache/],
    [[{ when: "payload <" }], /^Element 1, field when:/],
    [[{ topic: "a/#/b" }], /^Element 1, field topic:/],
    [[{ font: "{{payload}}" }], /^Element 1, field font:/],
    [[{ kind: "bar", min: 5, max: 1 }], /^Element 1, field max: min must be less/],
    [[{ kind: "line", x0: 0 }], /^Element 1, field y0:/],
    [[{ icon: "no-such" }], /^Element 1, field icon: there is no icon/],
    [[{ kind: "image", source: "https://example.com/a.png" }], /^Element 1, field source:/],
    [[{ kind: "list" }], /^Element 1, field elements:/],
    [
      [{}, { kind: "list", elements: [{}, { kind: "gauge", value: "a b" }] }],
      /^Element 2\.2, field value: "a b" is not a path/,
    ],
    [new Array(1001).fill({}), /at most 1000 elements/],
  ]) {
    it(`refuses a bad layout at deploy: ${reason.source}`, async () => {
      const screen = await startScreen(elements);
      assert.match(String(screen.flow.log), reason);
      await assert.rejects(screen.send(1));
    });
  }
});
