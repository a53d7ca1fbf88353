const assert = require("node:assert/strict");
const { eventually } = require("../../support/eventually");
const { display, injector, oled, useEditor } = require("../support");

const WHOLE_GLASS = { shape: "rectangle", x: 0, y: 0, width: 128, height: 128, fill: true, color: "red" };

describe("colour in the editor", () => {
  const editor = useEditor([
    display("glass", { module: "ssd1331-96x64" }),
    display("mono", { tint: "yellow-blue", rotation: 180 }),
    oled("draw"),
    oled("draw", { id: "mono-draw", display: "mono" }),
    oled("text", { template: "A", color: "orange" }),
    injector("fill", WHOLE_GLASS, ["draw-node", "mono-draw"]),
  ]);

  it("shows colour glass in its colours, and other glass in its tint", async () => {
    await editor.showTab("oled");
    const aroundBandEdge = (canvases) =>
      canvases.map((canvas) =>
        [47, 48].map((y) => canvas.getContext("2d").getImageData(0, y, 1, 1).data.slice(0, 3).join()),
      );
    await eventually(async () =>
      assert.deepEqual(await editor.page.locator("#red-ui-sidebar .oled-glass").evaluateAll(aroundBandEdge), [
        ["255,0,0", "255,0,0"],
        ["76,200,255", "255,217,46"],
      ]),
    );
  });

  it("offers a picker on colour glass only, and saves what is picked", async () => {
    await editor.open("text-node");
    const picker = editor.tray.locator("input[type=color]").first();
    await picker.dispatchEvent("click");
    assert.equal(await picker.inputValue(), "#ffa500");
    await picker.fill("#123456");
    await editor.enter({ display: "mono" });
    assert.equal(await picker.isVisible(), false);
    await editor.close();
    assert.equal((await editor.saved("text-node")).color, "#123456");
  });
});
