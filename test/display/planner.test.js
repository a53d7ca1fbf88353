const assert = require("node:assert/strict");
const fc = require("fast-check");
const { BusError } = require("../../build/src/bus/errors");
const { VirtualBus } = require("../../build/src/bus/virtual");
const { Sequencer } = require("../../build/src/driver/sequencer");
const { readSettings } = require("../../build/src/display/settings");
const { emulateModule } = require("../../build/src/emulator");
const { CATALOGUE } = require("../../build/src/modules/catalogue");
const { assertSamePicture, noise, toPayload } = require("../support/art");
const { nowUs } = require("../support/board");
const { useBoardFlow } = require("../support/board-flow");
const { UPDATES, BYTE_TARGETS, changeBoxes } = require("../support/updates");

describe("update planning", () => {
  it("always gives the right picture, and never costs more than a whole frame", async () => {
    const box = fc.record({
      x: fc.nat(255),
      y: fc.nat(127),
      width: fc.integer({ min: 1, max: 256 }),
      height: fc.integer({ min: 1, max: 20 }),
    });
    const dot = box.map(({ x, y }) => ({ x, y, width: 1, height: 1 }));
    const frames = fc.array(
      fc.oneof(fc.array(box, { maxLength: 6 }), fc.array(dot, { maxLength: 300, size: "max" })),
      { minLength: 1, maxLength: 5 },
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...CATALOGUE),
      fc.constantFrom(0, 4, 60),
      frames,
      async ({ id }, packetPrice, changes) => {
        const settings = readSettings({ module: id });
        const { width, height } = settings.screen;
        const emulated = emulateModule(id);
        let cost = 0;
        const receive = (isData, bytes) => {
          cost += packetPrice + bytes.length;
          emulated.receive(isData, bytes);
        };
        const source = { settings, picture: { ...settings.screen } };
        const sequencer = new Sequencer(source, Object.assign(new VirtualBus({ receive }), { packetPrice }));
        const costOf = async ({ pixels }) => {
          cost = 0;
          source.picture.pixels = pixels;
          sequencer.frames.note([{ x: 0, y: 0, width, height }]);
          await sequencer.frames.write();
          return cost;
        };
        let picture = noise(settings.screen);
        await sequencer.setUp({ contrast: 9, inverted: false }, false);
        const wholeFrame = await costOf(picture);
        await sequencer.switchOn();
        for (const boxes of changes) {
          picture = changeBoxes(
            picture,
            boxes.map((b) => ({ ...b, x: b.x % width, y: b.y % height })),
          );
          assert.ok((await costOf(picture)) <= wholeFrame);
          assertSamePicture({ width, height, pixels: emulated.picture() }, picture);
        }
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 250 });
  });

  it("sends each frame whole while the next ones are drawn, even if its write has to be repeated", async () => {
    // Few places, so that later changes often undo earlier ones.
    const box = fc.record({
      x: fc.constantFrom(0, 9, 40),
      y: fc.constantFrom(0, 13),
      width: fc.constantFrom(1, 8, 256),
      height: fc.constantFrom(1, 9, 128),
    });
    const frame = fc.record({ drawnMeanwhile: fc.array(box, { maxLength: 3 }), fails: fc.boolean() });
    const property = fc.asyncProperty(
      fc.constantFrom(...CATALOGUE),
      fc.array(frame, { minLength: 2, maxLength: 6 }),
      async ({ id }, frames) => {
        const settings = readSettings({ module: id });
        const emulated = emulateModule(id);
        const source = { settings, picture: noise(settings.screen) };
        const bus = new VirtualBus(emulated);
        const sequencer = new Sequencer(source, bus);
        await sequencer.setUp({ contrast: 9, inverted: false }, false);
        await sequencer.switchOn();
        for (const { drawnMeanwhile, fails } of [...frames, { drawnMeanwhile: [] }]) {
          const due = { ...source.picture };
          bus.write = async (packets) => {
            delete bus.write;
            for (const changed of drawnMeanwhile) {
              source.picture.pixels = changeBoxes(source.picture, [changed]).pixels;
              sequencer.frames.note([changed]);
            }
            await bus.write(fails ? packets.slice(0, -1) : packets);
            if (fails) throw new BusError("a write failed", "the wire is loose", "glitch");
          };
          await sequencer.frames.write();
          assertSamePicture({ ...due, pixels: emulated.picture() }, due);
        }
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 120 });
  });

  describe("on the wire", () => {
    const getFlow = useBoardFlow({ skipDelays: true });

    for (const { settings, screen, most } of BYTE_TARGETS) {
      it(`keeps to the byte counts on ${settings.module}`, async () => {
        const flow = getFlow();
        const probe = await flow.plugIn(settings);
        let picture = noise(screen);
        await flow.send("image", toPayload(picture));
        const bytesFor = async (boxes) => {
          const since = nowUs();
          await flow.send("image", toPayload((picture = changeBoxes(picture, boxes))));
          assertSamePicture(probe.glass(), picture);
          return probe.traffic(since).bytes;
        };
        for (const [index, [name, boxesOn]] of Object.entries(UPDATES).entries()) {
          const bytes = await bytesFor(boxesOn(screen));
          assert.ok(bytes <= most[index], `${name} took ${bytes} bytes`);
        }
        // The window is still that of the whole glass, so only the pixels go out, on I2C in five messages.
        const pixelBytes = (screen.width * screen.height * Math.log2(screen.levels)) / 8;
        assert.equal(
          await bytesFor(UPDATES.Everything(screen)),
          pixelBytes + (settings.bus === "i2c" ? 5 * 2 : 0),
        );
      });
    }
  });
});
