// Flows that users have saved must go on giving the same pictures. These files are added to, and never changed.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { emulateModule } = require("../../build/src/emulator");
const { Board, requireBoard } = require("../support/board");
const { eventually, sleep } = require("../support/eventually");
const { startNodeRed } = require("../support/node-red");
const { assertAsRecorded, isOnRecord } = require("./pictures");

const SETTLE_MS = 3000;
const SAVED = fs
  .readdirSync(path.join(__dirname, "flows"))
  .map((file) => ({ name: path.parse(file).name, flows: require(`./flows/${file}`) }));

function fieldsOf(kind) {
  const fields =
    kind === "display"
      ? require("../../build/src/display/fields")
      : require(`../../build/nodes/${kind}/config`);
  return Object.keys(fields[`${kind}Fields`]).map((name) => ({ x: "boxX", y: "boxY" })[name] ?? name);
}

describe("saved flows", () => {
  it("use every node and every field", () => {
    const nodes = SAVED.flatMap(({ flows }) => flows);
    for (const kind of [
      "display",
      "screen",
      "text",
      "image",
      "clear",
      "draw",
      "widget",
      "contrast",
      "sleep",
      "page",
      "menu",
      "buttons",
      "control",
    ]) {
      const isUsed = (field) =>
        nodes.some((node) => node.type === `oled-${kind}` && (node[field] ?? "") !== "");
      assert.deepEqual(
        fieldsOf(kind).filter((field) => !isUsed(field)),
        [],
        `oled-${kind}`,
      );
    }
  });

  for (const { name, flows } of SAVED) {
    it(`${name} gives its pictures in the real Node-RED`, async function () {
      this.timeout(40_000);
      requireBoard(this);
      const board = new Board();
      const red = await startNodeRed({ flows, env: board.env });
      try {
        for (const display of flows.filter(({ type }) => type === "oled-display")) {
          const glass =
            display.module === "custom"
              ? `${display.controller}-${display.width}x${display.height}`
              : undefined;
          const probe = board.attach(display, glass && emulateModule(glass));
          if (!isOnRecord(`${name}-${display.id}`)) await sleep(SETTLE_MS);
          await eventually(() => assertAsRecorded(`${name}-${display.id}`, probe.glass()));
          assert.deepEqual(probe.faults(), []);
        }
        assert.doesNotMatch(red.log, /\[error\]/);
      } finally {
        await red.stop();
        board.dispose();
      }
    });
  }
});
