const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { assertSamePicture } = require("../support/art");
const { nowUs } = require("../support/board");
const { ALL_NODES, useBoardFlow, WIRINGS } = require("../support/board-flow");
const { eventually, sleep } = require("../support/eventually");

const I2C = { bus: "i2c" };
const BEHIND_MUX = { ...I2C, muxAddress: "0x70", muxChannel: 3 };
const WITH_RESET = { ...I2C, resetPin: 25 };
const BOTH = [{ address: 0x3c }, { address: 0x3d }];

const pulses = (probe, since) =>
  probe.events(since).filter(({ pin, level }) => pin === "resetPin" && level === 0);
const isDisturbance = ({ pin, opcode }) => pin === "resetPin" || opcode === 0xae;

for (const [way, broken] of Object.entries({ koffi: ["i2c-bus", "spi-device"], "i2c-bus": ["koffi"] })) {
  describe(`an I2C bus, through ${way},`, () => {
    const getFlow = useBoardFlow({ broken, skipDelays: true, timeoutMs: 30 });

    for (const [fault, settings] of [
      ["timeout", I2C],
      ["timeout", BEHIND_MUX],
      ["bus-busy", I2C],
    ]) {
      it(`is given up at its first ${fault}${settings.muxAddress ? ", behind a multiplexer too" : ""}`, async () => {
        const flow = getFlow();
        const probe = await flow.plugIn(settings);
        await flow.assertShowsNoise(probe, 1);
        flow.board.set(fault, true);
        const before = flow.board.timeouts();
        const frame = await flow.sendNoise(probe, 2);
        assert.equal(flow.board.timeouts() - before, 1);
        await flow.status("red", /\/dev\/i2c-1 times out/);
        flow.board.set(fault, false);
        await flow.status("green");
        assertSamePicture(probe.glass(), frame);
      });
    }

    it("gets no write of more than 255 bytes, and shorter ones if its adapter refuses those", async () => {
      const flow = getFlow();
      for (const [isShort, longest] of [
        [false, 255],
        [true, 33],
      ]) {
        flow.board.set("short-writes", isShort);
        const probe = await flow.plugIn({ ...I2C, module: "ssd1327-128x128" });
        await flow.assertShowsNoise(probe, 1);
        assert.equal(probe.traffic().longest, longest + 1);
        assert.deepEqual((await flow.seen()).log, []);
      }
    });

    it("names the kernel's own way through a multiplexer that a driver has, and writes nothing to address 0", async () => {
      const flow = getFlow();
      flow.board.setDriver(0x70, true);
      const probe = await flow.plugIn(BEHIND_MUX);
      await flow.logs(/0x70 on \/dev\/i2c-1 is in use.*set i2cBus/);
      const { modules, muxAddress, problems } = await flow.scan({ muxAddress: "0x70" });
      assert.deepEqual([modules, muxAddress], [BOTH, undefined]);
      assert.match(problems.join(), /0x70 .* is in use/);
      flow.board.setDriver(0x70, false);
      await flow.status("green");
      await flow.assertShowsNoise(probe, 1);
    });

    it("is scanned past a busy address, and named if it times out", async () => {
      const flow = getFlow();
      flow.board.setDriver(0x3c, true);
      flow.board.set("mux-timeout", true);
      const { modules, problems } = await flow.scan({});
      flow.board.setDriver(0x3c, false);
      assert.deepEqual(modules, [{ address: 0x3d }]);
      assert.match(problems.join("\n"), /^0x3C .* is in use.*\n\/dev\/i2c-1 times out/);
      flow.board.set("timeout", true);
      await assert.rejects(flow.scan({}), /\/dev\/i2c-1 times out/);
      assert.deepEqual(flow.board.openDevices(), []);
    });
  });
}

describe("what the kernel does:", () => {
  const getFlow = useBoardFlow({ broken: ["spi-device"], skipDelays: true, timeoutMs: 100 });
  const SECOND = [...ALL_NODES, { id: "image2", type: "oled-image", display: "second" }];

  async function losePower(flow, probe) {
    flow.board.set("needs-reset", true);
    flow.board.set("unplugged", true);
    const frame = await flow.sendNoise(probe, 2);
    await flow.logs(/no answer at 0x3C/);
    flow.board.set("unplugged", false);
    return frame;
  }

  it("displays that wait for a bus learn from the first that it times out", async () => {
    const flow = getFlow();
    const probe = flow.board.attach(I2C);
    await flow.start(SECOND, I2C, { id: "second", ...I2C, i2cAddress: "0x3D" });
    const drawOnBoth = (seed) =>
      Promise.all(["image", "image2"].map((id) => flow.sendNoise(probe, seed, id)));
    await drawOnBoth(1);
    flow.board.set("timeout", true);
    const before = flow.board.timeouts();
    await drawOnBoth(2);
    assert.equal(flow.board.timeouts() - before, 1);
  });

  it("a module that answers only after a pulse on RES# comes back by itself", async () => {
    const flow = getFlow();
    const probe = await flow.plugIn(WITH_RESET);
    await flow.assertShowsNoise(probe, 1);
    const frame = await losePower(flow, probe);
    await flow.status("green");
    assertSamePicture(probe.glass(), frame);
  });

  it("such a module does not blank a neighbour on its RES#, until it is reset by a message", async () => {
    const flow = getFlow();
    const probe = flow.board.attach(WITH_RESET);
    await flow.start(SECOND, WITH_RESET, { id: "second", ...WIRINGS.spi });
    await flow.assertShowsNoise(probe, 1);
    const since = nowUs();
    const frame = await losePower(flow, probe);
    await sleep(900);
    assert.deepEqual(pulses(probe, since), []);
    await flow.send("control", "reset");
    await eventually(() => assertSamePicture(probe.glass(), frame));
    assert.equal(pulses(probe, since).length, 1);
  });

  it("the scan pulses a resetPin that is free, and no other", async () => {
    const flow = getFlow();
    flow.board.set("needs-reset", true);
    flow.board.set("unplugged", true);
    assert.deepEqual((await flow.scan({})).modules, []);
    flow.board.set("unplugged", false);
    assert.deepEqual((await flow.scan({})).modules, [{ address: 0x3d }]);
    assert.deepEqual((await flow.scan({ resetPin: "25" })).modules, BOTH);
    assert.deepEqual(flow.board.openDevices(), []);
    assert.match((await flow.scan({ resetPin: "2" })).problems.join(), /GPIO 2 is SDA/);

    const probe = await flow.plugIn(WITH_RESET);
    const frame = await flow.assertShowsNoise(probe, 1);
    assert.deepEqual(await flow.scan({ resetPin: "25" }), { modules: BOTH, muxAddress: 0x70, problems: [] });
    assertSamePicture(probe.glass(), frame);
  });

  it("a transfer that waits for a thread is no hang", async () => {
    const flow = getFlow();
    const probe = await flow.plugIn(WITH_RESET);
    await flow.assertShowsNoise(probe, 1);
    const since = nowUs();
    await flow.occupyThreads(2600);
    await flow.assertShowsNoise(probe, 2);
    assert.deepEqual((await flow.seen()).log, []);
    assert.deepEqual(probe.events(since).filter(isDisturbance), []);
  });

  it("an SPI controller that is held blocks no flow, and nothing is reset when it comes free", async () => {
    const flow = getFlow();
    const settings = [WIRINGS.spi, { id: "second", ...WIRINGS.spi, spiDevice: 1 }];
    const probes = settings.map((wiring) => flow.board.attach(wiring));
    const drawOnBoth = (seed) =>
      Promise.all(["image", "image2"].map((id, index) => flow.sendNoise(probes[index], seed + index, id)));
    await flow.start(SECOND, ...settings);
    await drawOnBoth(1);
    const since = nowUs();
    flow.board.set("stalled", true);
    await drawOnBoth(3);
    await flow.status("red", /spidev0.0 hangs/);
    const frames = await drawOnBoth(5);
    flow.board.set("stalled", false);
    for (const [index, probe] of probes.entries()) {
      await eventually(() => assertSamePicture(probe.glass(), frames[index]));
      assert.deepEqual(probe.events(since).filter(isDisturbance), []);
    }
    await flow.status("green");
  });

  it("EPERM names the container", async () => {
    const flow = getFlow();
    flow.board.set("container", true);
    await flow.plugIn(I2C);
    await flow.status("red", /no permission for \/dev\/i2c-1 in this container/);
    await flow.logs(/--device \/dev\/i2c-1/);
  });

  it("EACCES names the device's own group, or a udev rule where it has none", async () => {
    const flow = getFlow();
    flow.board.set("denied", true);
    flow.board.setGroup("i2c-3", process.getgid(), 0o600);
    await flow.plugIn({ ...I2C, i2cBus: 3 });
    await flow.logs(/udev rule/);

    const gid = process.getgid() || 1;
    const [name] = execFileSync("getent", ["group", String(gid)], { encoding: "utf8" }).split(":");
    flow.board.setGroup("i2c-3", gid, 0o660);
    await flow.plugIn({ ...I2C, i2cBus: 3 });
    await flow.logs(new RegExp(`usermod -aG ${name} .*--group-add ${gid}$`));
  });
});
