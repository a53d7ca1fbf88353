// Flows that users have saved must go on giving the same pictures. These files are added to, and never changed.
const assert = require("node:assert/strict");
const { emulateModule } = require("../../build/src/emulator");
const { eventually, sleep } = require("../support/eventually");
const { assertAsRecorded, isOnRecord } = require("./pictures");
const { SAVED } = require("./saved");
const { useNodeRedOnBoard } = require("./support");

const SETTLE_MS = 3000;

const customGlass = ({ module, controller, width, height }) =>
  module === "custom" ? emulateModule(`${controller}-${width}x${height}`) : undefined;

describe("saved flows", () => {
  const running = useNodeRedOnBoard();

  for (const { name, flows, edges } of SAVED) {
    it(`${name} gives its pictures in the real Node-RED`, async () => {
      const { red, board } = running;
      await red.deploy([]);
      board.detachAll();
      const logged = red.log.length;
      await red.deploy(flows);
      if (edges) {
        // Such a flow logs the status of its buttons, which pass over edges until they are online.
        await eventually(() => assert.match(red.log.slice(logged), /\] online/));
        board.drive(...edges);
      }
      for (const display of flows.filter(({ type }) => type === "oled-display")) {
        const probe = board.attach(display, customGlass(display));
        if (!isOnRecord(`${name}-${display.id}`)) await sleep(SETTLE_MS);
        await eventually(() => assertAsRecorded(`${name}-${display.id}`, probe.glass()));
        assert.deepEqual(probe.faults(), []);
      }
      assert.doesNotMatch(red.log.slice(logged), /\[error\]/);
    });
  }
});
