const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { DATASHEET_MODULES } = require("../../build/src/modules/datasheet-modules");
const { PACKAGE } = require("../support/node-red");
const { NODE_NAMES } = require("../support/nodes");
const { EXAMPLES, example } = require("./support");

const ALL_NODES = EXAMPLES.flatMap(({ nodes }) => nodes);

describe("the example files", () => {
  it("use every node type, and no function node", () => {
    const used = new Set(ALL_NODES.map((node) => node.type));
    assert.deepEqual(
      [...used].filter((type) => type.startsWith("oled-")).sort(),
      NODE_NAMES.map((name) => `oled-${name}`).sort(),
    );
    assert.ok(!used.has("function"));
  });

  it("have one for each datasheet module", () => {
    for (const { id } of DATASHEET_MODULES) assert.equal(example(id).display.module, id);
  });

  it("share no id, so that they can be imported together", () => {
    assert.equal(new Set(ALL_NODES.map((node) => node.id)).size, ALL_NODES.length);
  });

  it("are virtual, and say what to change for hardware", () => {
    for (const { title, nodes, display } of EXAMPLES) {
      assert.equal(display.bus, "virtual", title);
      const { info } = nodes.find((node) => node.type === "comment");
      assert.match(info, /On a real module/, title);
      assert.ok(info.includes(`**${display.name}**`), title);
    }
  });

  it("stay under 150 KB together", () => {
    assert.ok(EXAMPLES.reduce((sum, { bytes }) => sum + bytes, 0) < 150_000);
  });

  it("are all in the manual", () => {
    const manual = fs.readFileSync(path.join(PACKAGE, "docs", "examples.md"), "utf8");
    for (const { title } of EXAMPLES) assert.ok(manual.includes(title), title);
  });
});
