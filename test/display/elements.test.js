const assert = require("node:assert/strict");
const fc = require("fast-check");
const { assertSamePicture, assertShows, litCount, noise, toPayload } = require("../support/art");
const { settle } = require("../support/clock");
const { startFlow } = require("../support/flow");
const { filled } = require("../support/glass");
const { drawingOf, paint } = require("../text/paint");

const [WIDTH, HEIGHT] = [128, 64];
const rectangle = (box, color = 1) => ({ shape: "rectangle", ...box, fill: true, color });

describe("a page's elements", () => {
  it("come back whole when a text on them is erased", async () => {
    const flow = await startFlow([{ id: "text" }, { id: "above", type: "oled-text" }]);
    await flow.send("text", "Hello");
    await flow.send("above", "#####");
    await flow.send("above", "");
    assertSamePicture(flow.glass(), paint("Hello"));
  });

  it("come back when a label with a background shrinks or is erased", async () => {
    const flow = await startFlow([{ id: "image" }, { id: "text", background: "black" }]);
    const photo = noise({ width: WIDTH, height: HEIGHT, levels: 2 });
    await flow.send("image", toPayload(photo));
    await flow.send("text", "9");
    const short = flow.glass();
    await flow.send("text", "A long label");
    await flow.send("text", "9");
    assertSamePicture(flow.glass(), short);
    await flow.send("text", "");
    assertSamePicture(flow.glass(), photo);
  });

  it("lie in front on a higher layer, whatever is drawn later, and a clear takes every layer", async () => {
    const flow = await startFlow([{ id: "text", layer: 1 }, { id: "image" }, { id: "clear" }]);
    await flow.send("text", "Hello");
    await flow.send("image", toPayload(filled(WIDTH, HEIGHT, 0)));
    assertSamePicture(flow.glass(), paint("Hello"));
    await flow.send("clear", true);
    assert.equal(litCount(flow.glass()), 0);
  });

  it("do not pile up, however many nodes draw shapes in turn", async () => {
    const flow = await startFlow([{ id: "draw" }, { id: "second", type: "oled-draw" }]);
    const dots = Array.from({ length: 1000 }, (_, n) => [n % WIDTH, Math.floor(n / WIDTH), 1]);
    await Promise.all(dots.map((dot, n) => flow.send(n % 2 ? "draw" : "second", dot)));
    assert.equal(litCount(flow.glass()), 1000);
    const elements = flow.display.pages.elementsOn("main");
    assert.ok(elements.length <= 64 && elements.every(({ patches }) => patches.length <= 8));
  });

  it("are replaced at the last 1,024 positions of a node, and older ones stay", async () => {
    const flow = await startFlow([{ id: "image" }]);
    const dot = (n, width) => ({ image: toPayload(filled(width, 1)), x: (n % 64) * 2, y: n >> 6 });
    await Promise.all(Array.from({ length: 1025 }, (_, n) => flow.send("image", dot(n, 2))));
    await flow.send("image", dot(1, 1));
    assert.equal(litCount(flow.glass()), 2049);
    await flow.send("image", dot(0, 1));
    assert.equal(litCount(flow.glass()), 2049);
  });

  it("of two nodes that draw shapes are erased apart", async () => {
    const flow = await startFlow([{ id: "draw" }, { id: "second", type: "oled-draw" }]);
    await flow.send("draw", [0, 0, 1]);
    await flow.send("second", [1, 0, 1]);
    await flow.send("draw", [2, 0, 1]);
    await flow.deploy({ second: null });
    await settle();
    assertShows(flow.glass(), "#.#");
  });
});

/** The rules of the manual, on plain maps from a pixel's index to what an element does to it. */
class PlainList {
  elements = [];

  draw(element, isOpaque) {
    const isCovered = ({ page, layer, pixels }) =>
      isOpaque &&
      page === element.page &&
      layer === element.layer &&
      [...pixels.keys()].every((i) => element.pixels.has(i));
    const isReplaced = ({ node, page, position }) =>
      position !== undefined &&
      node === element.node &&
      page === element.page &&
      position === element.position;
    this.elements = [...this.elements.filter((other) => !isCovered(other) && !isReplaced(other)), element];
  }

  clear(page, box) {
    for (const element of this.elements.filter((other) => other.page === page))
      for (const i of pixelsIn(box, () => 0).keys()) element.pixels.delete(i);
  }

  erase(node) {
    this.elements = this.elements.filter((element) => element.node !== node);
  }

  paint(shown) {
    const picture = filled(WIDTH, HEIGHT, 0);
    const elements = this.elements.filter(({ page }) => page === shown || page === "*");
    for (const { pixels } of elements.sort((a, b) => a.layer - b.layer)) {
      for (const [i, value] of pixels)
        picture.pixels[i] = value === "invert" ? 255 - picture.pixels[i] : (value ?? picture.pixels[i]);
    }
    return picture;
  }
}

function pixelsIn({ x, y, width, height }, valueAt) {
  const pixels = new Map();
  for (let row = Math.max(0, y); row < Math.min(HEIGHT, y + height); row++) {
    for (let column = Math.max(0, x); column < Math.min(WIDTH, x + width); column++)
      pixels.set(row * WIDTH + column, valueAt((row - y) * width + column - x));
  }
  return pixels;
}

describe("the glass", () => {
  // Shapes have layers of their own, since how far a run of them reaches is not part of the rules.
  const NODES = {
    text1: { type: "oled-text", layer: 0 },
    text2: { type: "oled-text", layer: 2 },
    image1: { type: "oled-image", layer: 0 },
    image2: { type: "oled-image", layer: 0 },
    image3: { type: "oled-image", layer: 2 },
    draw1: { type: "oled-draw", layer: -1 },
    draw2: { type: "oled-draw", layer: 1 },
  };
  const nodeOf = (kind) => fc.constantFrom(...Object.keys(NODES).filter((id) => id.startsWith(kind)));
  const page = fc.constantFrom("main", "main", "second", "*");
  const place = { page, x: fc.constantFrom(-3, 0, 7, 20, 120), y: fc.constantFrom(-2, 0, 5, 58) };
  const size = { width: fc.integer({ min: 1, max: 50 }), height: fc.integer({ min: 1, max: 30 }) };
  const color = fc.constantFrom(1, 0, "invert");
  const step = (kind, fields, weight = 1) => ({
    weight,
    arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
  });
  const steps = fc.array(
    fc.oneof(
      step("text", { node: nodeOf("text"), ...place, color, text: fc.constantFrom("", "8", "Hello") }, 4),
      step("image", { node: nodeOf("image"), ...place, ...size, seed: fc.nat() }, 4),
      step("draw", { node: nodeOf("draw"), ...place, ...size, color }, 4),
      step("clear", { ...place, ...size }),
      step("turn", { page: fc.constantFrom("main", "second") }),
      step("deploy", { node: nodeOf(""), how: fc.constantFrom("renamed", "moved", "disabled", "deleted") }),
    ),
    { minLength: 40, maxLength: 60 },
  );

  it("equals the list painted afresh after any drawings, erasures and deploys", async () => {
    const property = fc.asyncProperty(steps, async (sequence) => {
      const nodes = Object.entries(NODES).map(([id, node]) => ({ id, ...node }));
      const flow = await startFlow([...nodes, { id: "clear" }, { id: "page", pages: "main, second" }]);
      const list = new PlainList();
      let shown = "main";
      let deploys = 0;
      const inkOf = (color) => (color === "invert" ? color : color * 255);
      const elementOf = ({ node, page, x, y }, pixels) => ({
        node,
        page,
        layer: NODES[node].layer,
        position: `${x},${y}`,
        pixels,
      });
      const actions = {
        text({ node, ...payload }) {
          const inked = drawingOf(payload).sprites.flatMap(({ box, coverage }) => [
            ...pixelsIn(box, (i) => (coverage[i] ? inkOf(payload.color) : undefined)),
          ]);
          list.draw(elementOf({ node, ...payload }, new Map(inked)), false);
          return flow.send(node, payload);
        },
        image({ node, seed, ...payload }) {
          const tile = noise({ ...payload, levels: 2 }, seed);
          list.draw(
            elementOf(
              { node, ...payload },
              pixelsIn(payload, (i) => tile.pixels[i]),
            ),
            true,
          );
          return flow.send(node, { ...payload, image: toPayload(tile), fit: "none" });
        },
        draw({ node, page, color, ...box }) {
          list.draw(
            {
              ...elementOf(
                { node, page },
                pixelsIn(box, () => inkOf(color)),
              ),
              position: undefined,
            },
            false,
          );
          return flow.send(node, { page, x: 0, y: 0, shapes: rectangle(box, color) });
        },
        clear({ page, ...box }) {
          list.clear(page, box);
          return flow.send("clear", { page, ...box });
        },
        turn: ({ page }) => flow.send("page", (shown = page)),
        async deploy({ node, how }) {
          deploys++;
          const change = {
            renamed: { name: deploys },
            moved: { boxX: deploys },
            disabled: { d: true },
            deleted: null,
          }[how];
          await flow.deploy({ [node]: change });
          if (how !== "renamed") list.erase(node);
          if (how === "disabled" || how === "deleted")
            await flow.deploy({ [node]: { ...NODES[node], d: false } });
          await settle();
        },
      };
      for (const { kind, ...fields } of sequence) {
        await actions[kind](fields);
        assertSamePicture(flow.glass(), list.paint(shown));
      }
    });
    await fc.assert(property, { seed: 12, numRuns: Number(process.env.MODEL_RUNS ?? 25) });
  });
});
