const assert = require("node:assert/strict");
const { readSettings } = require("../../build/src/display/settings");
const { CATALOGUE } = require("../../build/src/modules/catalogue");
const { busesOf } = require("../../build/src/modules/module");
const { assertSamePicture, litCount, noise, toPayload } = require("../support/art");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { startFlow } = require("../support/flow");
const { inverse, onGlass, patched } = require("../support/glass");

const ROTATIONS = [0, 90, 180, 270];
/** The SSD1325 has half the steps. A colour chip shares the dimming between this register and its master current. */
const REGISTER_AT_200 = { ssd1325: 100, ssd1331: 133, ssd1351: 193 };
const REGISTER_AT_NIGHT = { ssd1331: 4, ssd1351: 13 };

const frameBytesOf = ({ width, height, controller }) =>
  (width * height * Math.log2(controller.packing.levels)) / 8;

/** `glass` has `.glass()` and `.module`, as a flow on a virtual display and a probe on the board both do. */
async function conform(flow, glass, settings) {
  const { screen, panel } = readSettings(settings);
  let expected = noise(screen);
  const check = (step) =>
    assertSamePicture(glass.glass(), onGlass(expected, settings), `${step}, at ${settings.rotation}°`);
  const patch = async (x, y, width, height) => {
    expected = patched(expected, noise({ ...screen, width, height }, x * 9 + y + 2), x, y);
    await flow.send("image", toPayload(expected));
    check(`a patch at ${x}, ${y}`);
  };

  await flow.send("image", toPayload(expected));
  check("a frame of noise");
  for (let offset = 0; offset < 8; offset++) await patch(offset, (offset * 3) % 8, 5, 7);
  await patch(screen.width - 3, screen.height - 3, 3, 3);
  await patch(screen.width - 3, screen.height - 3, 3, 2);

  await flow.send("contrast", 200);
  assert.equal(glass.module.contrast, REGISTER_AT_200[panel.controller.id] ?? 200);
  await flow.send("sleep", true);
  assert.equal(glass.module.on, false);
  assert.equal(litCount(glass.glass()), 0);
  await flow.send("sleep", false);
  check("after sleep");
  await flow.send("control", "invert");
  expected = inverse(expected);
  check("inverted");
  await flow.send("contrast", "night");
  assert.equal(glass.module.contrast, REGISTER_AT_NIGHT[panel.controller.id] ?? 1);
  check("at night");
}

describe("every module of the catalogue", () => {
  for (const { id } of CATALOGUE) {
    it(`${id} conforms on a virtual display`, async () => {
      for (const rotation of ROTATIONS) {
        const settings = { module: id, rotation, mirror: rotation === 90 };
        const flow = await startFlow(ALL_NODES, settings);
        await conform(flow, flow, settings);
        assert.deepEqual([...flow.module.faults], []);
      }
    });
  }

  describe("on the board", () => {
    const getFlow = useBoardFlow({ skipDelays: true });

    for (const [index, module] of CATALOGUE.entries()) {
      for (const [turn, bus] of busesOf(module).entries()) {
        // Two ioctls for each byte make a large frame slow, so such modules take the two parallel buses in turns.
        if (frameBytesOf(module) >= 16_384 && bus === ["8080", "6800"][index % 2]) continue;
        // Turning happens before the bytes reach any bus, so each bus takes one rotation, and they take turns.
        const settings = { module: module.id, ...WIRINGS[bus], rotation: ROTATIONS[(index + turn) % 4] };
        it(`${module.id} conforms on ${bus}`, async () => {
          const flow = getFlow();
          const probe = await flow.plugIn(settings);
          await conform(flow, probe, settings);
          await flow.stop();
          assert.equal(probe.module.on, false);
          assert.deepEqual(probe.faults(), []);
          assert.deepEqual(flow.board.openDevices(), []);
          assert.equal(probe.traffic().mainThreadTransfers, 0);
        });
      }
    }
  });
});
