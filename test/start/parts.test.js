const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { forkServer } = require("../support/ipc");
const { linkedUserDir } = require("../support/node-red");

const DIST = path.resolve(__dirname, "../../dist");

describe("what the package loads", () => {
  let userDir, child;
  before(async () => {
    userDir = linkedUserDir();
    child = forkServer(require.resolve("./child"));
    await child.call("start", userDir, [
      { id: "display", type: "oled-display" },
      { id: "text", type: "oled-text" },
    ]);
  });
  after(async () => {
    await child.kill();
    fs.rmSync(userDir, { recursive: true });
  });

  const loadedParts = async () =>
    (await child.call("loadedFiles"))
      .filter((file) => file.startsWith(DIST))
      .map((file) => path.relative(DIST, file).replace(/-[A-Z0-9]{8}\.js$|\.js$/, ""))
      .sort();

  it("is the main bundle and the emulator for a text, and no library", async () => {
    assert.equal(await child.call("send", "text", "21.5 °C"), undefined);
    assert.deepEqual(await loadedParts(), ["driver-virtual", "oled", "shared"]);
    const libraries = /node_modules.(sharp|pngjs|koffi|i2c-bus|spi-device|dayjs|uqr)\b.*js$/;
    assert.deepEqual(
      (await child.call("loadedFiles")).filter((file) => libraries.test(file)),
      [],
    );
  });

  it("grows by a part when a message first needs it", async () => {
    assert.equal(await child.call("send", "text", { text: "Hot", color: "red" }), undefined);
    assert.deepEqual(await loadedParts(), ["driver-virtual", "graphics-css-color", "oled", "shared"]);
  });

  it("works whichever part is needed first", () => {
    const parts = fs
      .readdirSync(DIST)
      .filter((name) => /\.js$/.test(name) && !/-worker\.js$|^shared-/.test(name));
    assert.ok(parts.length > 20);
    for (const part of parts) {
      for (const file of Object.keys(require.cache))
        if (path.dirname(file) === DIST) delete require.cache[file];
      assert.ok(!Object.values(require(path.join(DIST, part))).includes(undefined), part);
    }
  });
});
