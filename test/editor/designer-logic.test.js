// The designer's parts that need no browser, and its routes as functions.
const assert = require("node:assert/strict");
const path = require("node:path");
const { build } = require("esbuild");
const { screenMemories } = require("../../build/src/node-red/displays");
const { design, designResults } = require("../../build/src/node-red/routes/design");
const { designValues } = require("../../build/src/node-red/routes/design-values");
const { commonFields, ELEMENT_KINDS, elementFields } = require("../../build/src/screen/fields/elements");
const { Memory } = require("../../build/src/screen/layout/memory");
const { overlap, contains } = require("../../build/src/graphics/box");

/** The build has the editor's code only as the bundle for the browser. */
async function loadDesigner(...names) {
  const { deferredImports } = await import("../../scripts/build-defer.mjs");
  const contents = names.map((name) => `export * from "./${name}";`).join("");
  const resolveDir = path.join(__dirname, "..", "..", "src", "editor", "designer");
  const options = { stdin: { contents, resolveDir }, bundle: true, format: "cjs", write: false };
  const { outputFiles } = await build({ ...options, plugins: [deferredImports()] });
  const loaded = {};
  new Function("module", outputFiles[0].text)(loaded);
  return loaded.exports;
}

const FILES = "../dragging draft edits geometry mistakes new-elements sample snapping starters tags undo";
let designer;
before(async () => (designer = await loadDesigner(...FILES.split(" "))));

const SCREEN = { x: 0, y: 0, width: 128, height: 64 };
const ID = "designed";
const notDeployed = () => undefined;
const request = (elements, more) => ({
  id: ID,
  display: {},
  inherited: { font: "sans-11" },
  page: "main",
  elements,
  ...more,
});
const draw = (elements, more) => design(request(elements, more), notDeployed);
const valuesOf = (samples, opened) => designValues({ id: ID, samples, opened }, notDeployed);
const isDark = ({ picture }) => !Buffer.from(picture.pixels, "base64").some(Boolean);

describe("the designer's edits", () => {
  it("snap to the nearest edge or centre within reach, and else not at all", () => {
    const box = { x: 0, y: 0, width: 10, height: 10 };
    const others = [{ x: 40, y: 0, width: 30, height: 5 }];
    const snapped = (grip, distance) => designer.snap(box, "x", grip, distance, others, 2);
    assert.deepEqual(snapped("whole", 38), { distance: 40, guides: [40] });
    assert.deepEqual(snapped("whole", 51), { distance: 50, guides: [55] });
    assert.deepEqual(snapped("whole", 45), { distance: 45, guides: [] });
    assert.deepEqual(snapped("end", 59), { distance: 60, guides: [70] });
    assert.deepEqual(snapped("start", 31), { distance: 31, guides: [] });
  });

  it("are undone a gesture at a time, and a new one ends what could be redone", () => {
    const history = new designer.Undoable(0);
    for (const [state, gesture] of [[1, "drag"], [2, "drag"], [3], [4]]) history.change(state, gesture);
    const after = (step) => (history[step](), history.present);
    assert.deepEqual(["undo", "undo", "undo", "undo", "redo"].map(after), [3, 2, 0, 0, 2]);
    history.change(5);
    assert.deepEqual(["redo", "undo"].map(after), [5, 2]);
  });

  it("reach into a list's row, and change no earlier layout", () => {
    const elements = [{ kind: "list", mine: 1, elements: [{ text: "a" }, { text: "b" }] }];
    const kept = structuredClone(elements);
    assert.deepEqual(designer.reordered({ elements, selection: ["1.2"] }, 0), {
      elements: [{ kind: "list", mine: 1, elements: [{ text: "b" }, { text: "a" }] }],
      selection: ["1.1"],
    });
    assert.deepEqual(designer.removed({ elements, selection: ["1.1"] }).elements[0].elements, [
      { text: "b" },
    ]);
    assert.deepEqual(elements, kept);
  });

  it("move every kind, and aligned text, by just as much as the pointer", async () => {
    const samples = [{ payload: 50 }];
    const kinds = ELEMENT_KINDS.map((kind) => designer.newElement(kind, { width: 64, height: 32 }));
    const aligned = ["center", "right"].map((align) => ({ text: "Hello", align, valign: "bottom" }));
    // A list with no height goes on reaching to the foot of the screen.
    kinds.find(({ kind }) => kind === "list").height = 24;
    const elements = [...kinds, ...aligned, { kind: "bar" }];
    assert.deepEqual(designer.mistakesIn(elements), []);
    const before = (await draw(elements, { samples })).placements;
    const by = (index) => (elements[index].align ? { x: -7, y: -5 } : { x: 0, y: 5 });
    const moved = elements.map((element, index) => designer.moved(element, before[index + 1], by(index)));
    const after = (await draw(moved, { samples })).placements;
    elements.forEach((element, index) =>
      assert.deepEqual(
        after[index + 1].ink,
        designer.shifted(before[index + 1].ink, by(index)),
        element.kind,
      ),
    );
  });

  it("size every kind to the box that was dragged", async () => {
    const to = { x: 3, y: 3, width: 41, height: 41 };
    const kinds = ELEMENT_KINDS.filter((kind) => kind !== "pixel");
    const elements = kinds.map((kind) => designer.newElement(kind, SCREEN));
    const before = (await draw(elements)).placements;
    const sized = elements.map((element, index) => designer.sized(element, before[index + 1], to));
    const after = (await draw(sized)).placements;
    kinds.forEach((kind, index) => assert.deepEqual(after[index + 1].box, to, kind));
  });

  it("leave a field alone that holds a template", () => {
    assert.deepEqual(designer.moved({ x: "{{payload}}", y: "3" }, undefined, { x: 1, y: 1 }), {
      x: "{{payload}}",
      y: 4,
    });
  });

  it("keep the value and the unknown fields when the kind changes", () => {
    const text = { topic: "t", text: "P {{payload.p | times:2 | number:1}} W", font: "6x10", x: 4, mine: 1 };
    const bar = designer.asKind(text, "bar", SCREEN);
    assert.deepEqual(bar, {
      kind: "bar",
      width: 60,
      height: 8,
      topic: "t",
      x: 4,
      mine: 1,
      value: "payload.p | times:2",
    });
    assert.deepEqual(designer.asKind(bar, "text", SCREEN), {
      topic: "t",
      x: 4,
      mine: 1,
      text: "{{payload.p | times:2}}",
    });
  });

  it("name every mistake, and keep the elements' numbers for drawing", async () => {
    const elements = [
      { x: "a", font: "b", text: "{{#" },
      { kind: "circle" },
      { kind: "list", elements: [{ kind: "c" }] },
    ];
    assert.deepEqual(
      designer.mistakesIn(elements).map(({ element, field }) => `${element} ${field}`),
      ["1 x", "1 text", "1 font", "2 radius", "3.1 kind"],
    );
    const { placements } = await draw(designer.withoutMistakes(elements));
    assert.deepEqual(Object.keys(placements), ["1", "2", "3", "3.1"]);
  });

  it("have a label for every kind and field", () => {
    const { common, designer: own } = require("../../locales/en-US/oled.json");
    const names = [commonFields, ...Object.values(elementFields)].flatMap(Object.keys);
    assert.deepEqual(
      names.filter((name) => !(own.fields[name]?.label ?? common.fields[name]?.label)),
      [],
    );
    assert.deepEqual(Object.keys(own.kinds), ELEMENT_KINDS);
  });

  it("take a payload, a message or plain text as a sample", () => {
    assert.deepEqual(designer.readSample('{"a":1}', ""), { topic: "", payload: { a: 1 } });
    assert.deepEqual(designer.readSample('{"topic":"t","payload":2}', ""), { topic: "t", payload: 2 });
    assert.deepEqual(designer.readSample("ON\n", "lamp"), { topic: "lamp", payload: "ON" });
    assert.throws(() => designer.readSample('{"a":', ""), /JSON/);
  });
});

describe("the designer's starting layouts", () => {
  const SENT = [
    { topic: "meter", payload: { power: 1234, soc: 76.4, "a b": 1 } },
    { topic: "trains", payload: [{ to: "Bern", minutes: 4 }] },
  ];
  const MODULES = ["ssd1306-128x32", "ssd1306-128x64", "ssd1306-64x48", "sh1107-128x128", "ssd1322-256x64"];

  for (const module of MODULES) {
    it(`fit ${module} with no overlap, with messages and without`, async () => {
      const [width, height] = module.split("-")[1].split("x").map(Number);
      for (const sent of [[], SENT]) {
        for (const { name, elements, samples } of designer.startersFor(
          { width, height },
          await valuesOf(sent),
        )) {
          const drawn = await draw(elements, { display: { module }, samples: [...sent, ...samples] });
          assert.deepEqual(drawn.problems, [], name);
          assert.ok(!isDark(drawn), name);
          const placements = elements.map((_, index) => drawn.placements[index + 1]);
          placements.forEach(({ box, ink, isHidden }, index) => {
            assert.ok(!isHidden && contains({ x: 0, y: 0, width, height }, box), `${name} ${index}`);
            assert.ok(
              !placements.slice(index + 1).some((other) => overlap(other.ink, ink)),
              `${name} ${index}`,
            );
          });
        }
      }
    });
  }
});

describe("the designer's routes", () => {
  afterEach(() => screenMemories.delete(ID));

  it("leave the deployed node's memory and histories as they were", async () => {
    const memory = new Memory();
    screenMemories.set(ID, memory);
    memory.hear({ topic: "t", payload: { a: 1 } });
    const elements = [{ text: "{{payload.a}}" }, { kind: "log" }, { kind: "chart", value: "payload.a" }];
    const state = () => JSON.stringify([memory.matching(), [...memory.histories.byKey]]);
    const before = state();
    const results = (samples) => designResults(request(elements, { samples }), notDeployed);
    assert.equal((await results([]))[1], "1");
    assert.equal((await results([{ topic: "t", payload: { a: 2 } }]))[1], "2");
    await draw(elements);
    assert.equal(state(), before);
  });

  it("place what is hidden, and the row of an empty list, but draw neither", async () => {
    const drawn = await draw([
      { text: "Hidden", when: "payload" },
      { kind: "list", y: 20, elements: [{ kind: "bar", x: 4, width: 30 }] },
      { text: "Elsewhere", page: "other" },
    ]);
    assert.ok(isDark(drawn));
    assert.deepEqual(
      Object.entries(drawn.placements).map(([number, { isHidden, box }]) => [number, isHidden, box.x, box.y]),
      [
        ["1", true, 0, 0],
        ["2", true, 0, 20],
        ["2.1", true, 4, 20],
      ],
    );
  });

  it("list only what is opened of a large payload, with paths that lead to the values", async () => {
    const payload = { 'a "b"': { "c.d": 5 }, many: Array.from({ length: 20_000 }, (_, id) => ({ id })) };
    const samples = [{ topic: "big", payload }];
    const all = await valuesOf(samples);
    assert.ok(all.length < 50);
    const { key } = all.find(({ label }) => label === "many");
    const rows = await valuesOf(samples, { [key]: 60 });
    assert.equal(rows.filter(({ depth }) => depth === 2).length, 60);
    const numbers = all.filter(({ topic, type }) => topic && type === "number");
    const texts = numbers.map((value) => designer.elementFor(value, SCREEN));
    const results = await designResults(request(texts, { samples }), notDeployed);
    assert.deepEqual(Object.values(results), ["5", "0", "1", "2"]);
  });

  it("refuse a request that is malformed, and name the part", async () => {
    await assert.rejects(draw([], { samples: "none" }), /samples must be an array/);
    await assert.rejects(draw([{ x: "left" }]), /Element 1, field x/);
  });
});
