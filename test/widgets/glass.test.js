const assert = require("node:assert/strict");
const { Bitmap } = require("../../build/src/graphics/bitmap");
const { drawTestCard } = require("../../build/src/graphics/test-card");
const { assertSamePicture, assertShows, litCount } = require("../support/art");
const { startFlow } = require("../support/flow");
const { GREY, MONO, scanQr, SMALL, widget } = require("./support");

const MODULES = { "ssd1306-128x32": SMALL, "sh1106-128x64": MONO, "ssd1322-256x64": GREY };
const VALUES = { bar: 40, gauge: "62.5", chart: [1, 5, 2], battery: 80, signal: 60, icon: "wifi" };

describe("oled-widget on the glass", () => {
  for (const [module, screen] of Object.entries(MODULES)) {
    it(`shows each kind in place of the last on ${module}`, async () => {
      const flow = await startFlow([{ id: "widget", x: 5 }], { module });
      for (const [kind, value] of Object.entries(VALUES)) {
        await flow.send("widget", { kind, value });
        assert.ok(litCount(flow.glass()) > 30);
        assertSamePicture(flow.glass(), widget({ kind, x: 5 }, screen)(value), kind);
      }
    });

    it(`shows a QR code that a decoder reads from ${module}`, async () => {
      const flow = await startFlow([{ id: "widget", kind: "qr", x: 20 }], { module });
      await flow.send("widget", "http://192.168.1.20:1880/ui");
      assert.equal(scanQr(flow.glass()), "http://192.168.1.20:1880/ui");
    });

    it(`shows the test card on ${module}`, async () => {
      const flow = await startFlow([{ id: "control" }], { module });
      await flow.send("control", "test");
      const card = new Bitmap(screen);
      drawTestCard(card);
      assertSamePicture(flow.glass(), card);
    });
  }

  it("builds a chart from single messages and skips a bad one", async () => {
    const flow = await startFlow([{ id: "widget", kind: "chart", width: "5", height: "3" }]);
    for (const payload of [1, "2", Buffer.from("3")]) await flow.send("widget", payload);
    await assert.rejects(flow.send("widget", "offline"), /must be a number .*"offline"/);
    for (const payload of [2, 1]) await flow.send("widget", payload);
    assertShows(flow.glass(), "..#.. .#.#. #...#");
  });

  it("takes { x, y, p } at several places through one node", async () => {
    const flow = await startFlow([{ id: "widget", kind: "battery" }]);
    for (const x of [0, 30]) await flow.send("widget", { x, y: 1, p: 70 });
    assert.equal(litCount(flow.glass()), 2 * litCount(widget({ kind: "battery" })(70)));
  });
});
