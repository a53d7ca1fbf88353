const assert = require("node:assert/strict");
const { fork } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { assertShows, litCount } = require("./art");
const { Board, nowUs, requireBoard } = require("./board");

const START = "8D 14 20 00 A1 C8";
const ARROW = `02 07 02 ${"00".repeat(1021)}`;
const ARROW_ART = ".#. ### .#.";
const [DC, RESET, VCC, CS, STROBE] = [24, 25, 23, 22, 21];

describe("the simulated board", () => {
  let board;
  let child;

  async function stopChild() {
    child.kill();
    await once(child, "exit");
  }

  function startChild() {
    child = fork(path.join(__dirname, "board-child.js"), { env: board.env });
  }

  function start(options) {
    board = new Board(options);
    startChild();
  }

  async function run(...call) {
    child.send(call);
    const [{ result, error }] = await once(child, "message");
    if (error) throw Object.assign(new Error(), error);
    return result;
  }

  async function drive(levels) {
    await run("request", Object.keys(levels).map(Number));
    await run("makeOutputs", levels);
  }

  async function showArrowOverI2c() {
    for (const hex of [`00 ${START}`, `40 ${ARROW}`, "80 AF"]) await run("i2c", 0x3c, hex);
  }

  before(function () {
    requireBoard(this);
  });

  afterEach(async () => {
    await stopChild();
    board.dispose();
  });

  it("shows what i2c-bus sends, and counts it", async () => {
    start({ realtime: true });
    const probe = board.attach({ bus: "i2c", i2cAddress: "0x78" });
    const neighbour = board.attach({ bus: "i2c", i2cAddress: "3d" });
    const lit = [];
    probe.onTransfer = () => lit.push(litCount(probe.glass()));
    await showArrowOverI2c();
    assertShows(probe.glass(), ARROW_ART);
    assert.deepEqual(probe.faults(), []);
    assert.deepEqual(lit, [0, 0, 5]);
    assert.equal(neighbour.traffic().bytes, 0);
    const { bytes, transfers, wireMs, mainThreadMs } = probe.traffic();
    assert.deepEqual([bytes, transfers], [8 + 1026 + 3, 3]);
    assert.ok(wireMs >= 23 && mainThreadMs === wireMs);

    const since = nowUs();
    await run("i2c", 0x3c, "00 81 20");
    assert.equal(probe.traffic(since).bytes, 4);
    assert.deepEqual(
      probe.events(since).map(({ opcode, args }) => [opcode, args]),
      [[0x81, [0x20]]],
    );
    assert.deepEqual(board.openDevices(), []);
  });

  it("shows what spi-device sends, with the order of power-up", async () => {
    start();
    const probe = board.attach({ bus: "spi", dcPin: DC, resetPin: RESET, vccPin: VCC });
    await drive({ [DC]: 0, [RESET]: 0, [VCC]: 0 });
    await run("set", { [RESET]: 1 });
    await run("spi", START);
    await run("set", { [DC]: 1 });
    await run("spi", ARROW);
    await run("set", { [DC]: 0, [VCC]: 1 });
    await sleep(105);
    await run("spi", "AF");
    assertShows(probe.glass(), ARROW_ART);
    assert.deepEqual(probe.faults(), []);
    assert.equal(probe.traffic().mainThreadTransfers, 0);
    const story = probe
      .events()
      .filter(({ pin }) => pin !== "dcPin")
      .map((event) => event.opcode?.toString(16) ?? event.length ?? `${event.pin}=${event.level}`);
    assert.equal(story.join(" "), "vccPin=0 resetPin=0 resetPin=1 8d 20 a1 c8 1024 vccPin=1 af");
    assert.deepEqual(board.openDevices(), ["gpiochip0 line 23", "gpiochip0 line 24", "gpiochip0 line 25"]);

    await run("set", { [VCC]: 0 });
    assert.equal(litCount(probe.glass()), 0);
    assert.deepEqual(probe.faults(), ["the panel supply was cut with the display on"]);
    await run("release");
    assert.deepEqual(board.openDevices(), []);
    await assert.rejects(run("spi", "00".repeat(4097)), { code: "EMSGSIZE" });
  });

  it("names the faults of the wiring", async () => {
    start();
    const probe = board.attach({ bus: "spi", dcPin: DC, resetPin: RESET, vccPin: VCC });
    function assertFault(pattern) {
      assert.match(probe.faults().join("\n"), pattern);
      probe.clearFaults();
    }
    await run("spi", "E3", { speedHz: 12e6, mode: 1 });
    assertFault(/clock of 12000000 Hz.*\n.*mode 1.*\nD\/C# is not driven/);
    await drive({ [DC]: 0, [RESET]: 0, [VCC]: 0 });
    await run("spi", "E3");
    assertFault(/while RES# was low/);
    await run("set", { [RESET]: 1 });
    await run("spi", "AF");
    assertFault(/less than 100 ms after the panel supply/);
  });

  it("hangs a transfer while stalled, and sees D/C# move meanwhile", async () => {
    start();
    const probe = board.attach({ bus: "spi", dcPin: DC });
    await drive({ [DC]: 0 });
    board.set("stalled", true);
    child.send(["spi", "E3"]);
    await sleep(300);
    await run("set", { [DC]: 1 });
    assert.equal(probe.traffic().transfers, 0);
    board.set("stalled", false);
    await once(child, "message");
    assert.deepEqual(probe.faults(), ["D/C# changed during a transfer"]);
  });

  it("unpacks 9-bit words for the module whose select is low", async () => {
    start();
    const wiring = { module: "ssd1322-256x64", bus: "spi3" };
    const [selected, other] = [CS, 5].map((csPin) => board.attach({ ...wiring, csPin }));
    await drive({ [CS]: 0, 5: 1 });
    await run("spi", "50 45 22 20");
    assert.deepEqual(selected.module.argumentsOf(0xa0), [0x14, 0x11]);
    assert.deepEqual(selected.faults(), ["a 3-wire transfer ends inside a 9-bit word"]);
    assert.deepEqual(
      selected.events().map(({ type }) => type),
      ["pin", "command"],
    );
    assert.equal(other.traffic().bytes, 0);
  });

  for (const [bus, idle] of [
    ["8080", 1],
    ["6800", 0],
  ]) {
    it(`latches bytes from the ${bus} bus`, async () => {
      start();
      const dataPins = [13, 6, 5, 4, 12, 9, 16, 17];
      const probe = board.attach({
        bus,
        dcPin: DC,
        csPin: CS,
        strobePin: STROBE,
        dataPins: dataPins.join(", "),
      });
      const levels = (byte) => Object.fromEntries(dataPins.map((line, bit) => [line, (byte >> bit) & 1]));
      const write = (byte) => [{ ...levels(byte), [STROBE]: 1 - idle }, { [STROBE]: idle }];
      await drive({ ...levels(0), [DC]: 0, [CS]: 0, [STROBE]: idle });
      await run("set", ...write(0x81), ...write(0x35), { [CS]: 1 }, ...write(0xa7), { [CS]: 0 });
      assert.deepEqual([probe.module.contrast, probe.module.inverted, probe.faults()], [0x35, false, []]);
      await run("set", { [STROBE]: 1 - idle }, { ...levels(0xe3), [STROBE]: idle });
      assert.deepEqual(probe.faults(), ["data or D/C# changed on the latching edge"]);
    });
  }

  it("keeps a channel register for each multiplexer", async () => {
    start();
    board.addAddress(0x71);
    const places = [
      [0x70, 0],
      [0x70, 3],
      [0x71, 3],
    ];
    const probes = places.map(([muxAddress, muxChannel]) =>
      board.attach({ bus: "i2c", muxAddress, muxChannel }),
    );
    await run("i2c", 0x70, "08");
    await run("i2c", 0x3c, "00 81 01");
    await run("i2c", 0x71, "08");
    await run("i2c", 0x3c, "00 A7");
    const states = probes.map(({ module }) => [module.contrast, module.inverted]);
    assert.deepEqual(states, [
      [0x7f, false],
      [1, true],
      [0x7f, true],
    ]);
  });

  it("fails as the kernel does", async () => {
    start();
    const write = () => run("i2c", 0x3c, "00 E3");
    async function assertFailsWith(name, call, code) {
      board.set(name, true);
      await assert.rejects(call(), { code });
      board.set(name, false);
      await call();
    }
    await assertFailsWith("unplugged", write, "EREMOTEIO");
    await assertFailsWith("denied", write, "EACCES");
    await assertFailsWith("smbus-only", write, "ENOTSUP");
    await assertFailsWith("spi-error", () => run("spi", "E3"), "EIO");
    board.removeAddress(0x3c);
    await assert.rejects(write(), { code: "EREMOTEIO" });
    board.removeDevice("i2c-1");
    await assert.rejects(write(), { code: "ENOENT" });
  });

  it("takes SMBus blocks on an adapter that offers nothing else", async () => {
    start();
    board.set("smbus-only", true);
    assert.equal(await run("offersPlainI2c"), false);
    await run("smbus", 0x3c, 0x00, "81 42");
    assert.equal(board.attach({ bus: "i2c" }).module.contrast, 0x42);
  });

  it("takes the modules' state in a power cut and when unplugged", async () => {
    start();
    const probe = board.attach({ bus: "i2c" });
    for (const cut of [() => board.powerCut(), () => board.set("unplugged", true)]) {
      await showArrowOverI2c();
      assert.equal(probe.module.on, true);
      cut();
      assert.equal(probe.module.on, false);
    }
  });

  it("breaks off about one write in twenty when flaky", async () => {
    start();
    board.set("flaky", true);
    await drive({ [DC]: 0 });
    const noOps = "E3".repeat(50);
    for (const [bus, call, code, whole] of [
      ["i2c", ["i2c", 0x3c, `00${noOps}`], "EREMOTEIO", 52],
      ["spi", ["spi", noOps], "EIO", 50],
    ]) {
      const probe = board.attach({ bus, dcPin: DC });
      let failures = 0;
      for (let i = 0; i < 200; i++) {
        const before = probe.traffic().bytes;
        const error = await run(...call).then(
          () => undefined,
          (thrown) => thrown,
        );
        assert.equal(error?.code, probe.traffic().bytes - before < whole ? code : undefined);
        if (error) failures++;
      }
      assert.ok(failures >= 4 && failures <= 20, `${failures} failures on ${bus}`);
    }
  });

  it("names who holds a line, and leaves a line as it is across processes", async () => {
    start();
    board.holdLine(RESET, "w1-gpio");
    await assert.rejects(run("request", [DC, RESET]), { code: "EBUSY" });
    assert.equal(await run("consumer", RESET), "w1-gpio");
    board.releaseLine(RESET);
    await run("request", [RESET]);
    assert.equal(await run("consumer", RESET), "board test");
    await assert.rejects(run("set", { [RESET]: 1 }), { code: "EPERM" });
    await run("makeOutputs", { [RESET]: 1 });

    await stopChild();
    startChild();
    await run("request", [RESET]);
    assert.equal(await run("level", RESET), 1);
    const events = board.attach({ bus: "i2c", resetPin: RESET }).events();
    assert.deepEqual(
      events.map(({ level }) => level),
      [1],
    );
  });

  it("can run for long without a history", async () => {
    start({ keepEvents: false, truncateLog: true });
    const probe = board.attach({ bus: "i2c" });
    await showArrowOverI2c();
    for (let i = 0; i < 400; i++) await run("i2c", 0x3c, `40${ARROW.repeat(7)}`);
    assert.equal(probe.traffic().transfers, 403);
    const { size, blocks } = fs.statSync(path.join(board.dir, "wire.log"));
    assert.ok(blocks * 512 < size / 4, `${blocks * 512} of ${size} bytes are still on disk`);
    await run("i2c", 0x3c, "40 01");
    assertShows(probe.glass(), "##. .## .#.");
    assert.throws(() => probe.events(), /keeps no events/);
  });
});
