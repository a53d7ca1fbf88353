const assert = require("node:assert/strict");
const { ONE_BIT, SIXTEEN_GREYS } = require("../../build/src/graphics/pixel-format");
const { assertSamePicture, assertShows, litCount } = require("../support/art");
const { startFlow } = require("../support/flow");
const { draw } = require("./support");

const EVERY_SHAPE = [false, true].flatMap((fill) => [
  { shape: "pixel", x: 3, y: 3 },
  { shape: "line", x0: -32767, y0: -8000, x1: 32767, y1: 8030, color: 0.6 },
  { shape: "rectangle", x: 10, y: fill ? 20 : 2, width: 20, height: 16, radius: 3, fill },
  { shape: "circle", x: fill ? 50 : 125, y: 12, radius: 11, fill, color: "invert" },
  { shape: "arc", x: fill ? 80 : 70, y: 16, radius: 14, start: 200, end: 80, fill, color: "#999" },
  { shape: "polygon", points: [100, fill ? 0 : 15, 120, 40, 90, 25], fill },
]);

describe("oled-draw on the glass", () => {
  for (const [module, format] of [
    ["ssd1306-128x32", ONE_BIT],
    ["ssd1322-256x64", SIXTEEN_GREYS],
  ]) {
    it(`shows every shape on ${module}`, async () => {
      const flow = await startFlow([{ id: "draw" }], { module });
      await flow.send("draw", EVERY_SHAPE);
      const { width, height } = flow.glass();
      assertSamePicture(flow.glass(), draw(EVERY_SHAPE, { screen: { width, height, format } }));
    });
  }

  it("adds up the payloads of node-red-contrib-oled in the node's box", async () => {
    const flow = await startFlow([{ id: "draw", x: 7, y: 9 }]);
    await flow.send("draw", { x: 0, y: 0, w: 4, h: 3, color: 1 });
    await flow.send("draw", { x0: 0, y0: 0, x1: 2, y1: 2, color: 0 });
    await flow.send("draw", [5, 1, "WHITE"]);
    assertShows(flow.glass(), ".###.. #.##.# ##.#..", { x: 7, y: 9 });
  });

  it("draws none of a list with a bad shape, and goes on", async () => {
    const flow = await startFlow([{ id: "draw" }]);
    await assert.rejects(flow.send("draw", [[0, 0], { shape: "circle", x: 1, y: 1 }]), /shapes\[1\]: radius/);
    await flow.send("draw", [2, 0]);
    assertShows(flow.glass(), "..#");
  });

  it("inverts a text and brings it back, in a long list too", async () => {
    const flow = await startFlow([{ id: "text" }, { id: "draw", color: "invert" }]);
    await flow.send("text", "Menu");
    const plain = structuredClone(flow.glass());
    await flow.send("draw", { x: 0, y: 0, w: 30, h: 10 });
    assert.equal(litCount(flow.glass()), 300 - litCount(plain));
    await flow.send("draw", new Array(101).fill({ x: 0, y: 0, w: 30, h: 10 }));
    assertSamePicture(flow.glass(), plain);
  });
});
