// Users have imported these examples and built on them. Their data is random, so they have no recorded pictures.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const helper = require("node-red-node-test-helper");
const { deployedDisplays } = require("../../build/src/node-red/displays");
const { CORE_NODES, oledNodes, onTab } = require("../examples/support");
const { litCount } = require("../support/art");
const { eventually } = require("../support/eventually");

const FILES = fs.readdirSync(path.join(__dirname, "examples"));

describe("the examples of earlier releases", () => {
  afterEach(() => helper.unload());

  it("light their displays, with no complaint", async () => {
    const flows = FILES.map((file) =>
      require(`./examples/${file}`).filter(({ type }) => !type.startsWith("mqtt")),
    );
    await helper.load([oledNodes, ...CORE_NODES], flows.flatMap(onTab));
    for (const [index, nodes] of flows.entries()) {
      const { display } = deployedDisplays.get(nodes.find(({ type }) => type === "oled-display").id);
      await eventually(() => assert.ok(litCount(display.view()) > 200, FILES[index]));
    }
    assert.deepEqual(
      helper.log().args.filter(([entry]) => entry.level <= 30 && entry.id),
      [],
    );
  });
});
