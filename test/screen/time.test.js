const assert = require("node:assert/strict");
const fs = require("node:fs/promises");
const os = require("node:os");
const { refreshBoardValues } = require("../../build/src/system/board-values");
const { toArt } = require("../support/art");
const { useFakeClock } = require("../support/clock");
const { startScreen } = require("./support");

describe("oled-screen by itself", () => {
  const pass = useFakeClock({ date: Date.UTC(2026, 0, 7, 11, 59, 58) });
  const start = (elements, settings) =>
    startScreen(elements, settings, {
      pass,
      nodes: [{ id: "page" }, { id: "sleep" }],
      display: { timeZone: "Asia/Kolkata", locale: "de_DE", refreshSeconds: 0 },
    });
  /** The status lines' throttles end within a second. */
  const timers = () => pass(1).then(pass.countTimers);

  it("follows the clock, in the display's time zone and language", async () => {
    const screen = await start([{ text: "{{now | time:'dddd HH:mm'}}" }]);
    screen.shows("Mittwoch 17:29");
    await pass(2.01);
    screen.shows("Mittwoch 17:30");
  });

  it("counts a message's age, and the time since a moment", async () => {
    const screen = await start([{ text: "{{age}} {{payload | ago}}" }]);
    screen.shows("-- --");
    await screen.send("2026-01-07T11:58:58Z");
    await pass(5.01);
    screen.shows("5 1m 05s");
  });

  it("blinks for half of each second, while its condition holds", async () => {
    const screen = await start([{ text: "LOW", blink: true, when: "payload < 20" }]);
    assert.equal(await timers(), 0);
    await screen.send(10);
    const seen = [];
    for (let step = 0; step < 4; step++)
      seen.push(await pass(step ? 0.5 : 0.25).then(() => screen.lit() > 0));
    assert.deepEqual(seen, [true, false, true, false]);
    await screen.send(50);
    assert.equal(await timers(), 0);
  });

  it("lets each value go stale by its own age, also after a redeploy", async () => {
    const screen = await start(
      [
        { text: "{{payload.a}} {{payload.deep.b}}" },
        { text: "{{payload.a}}", y: 10, staleSeconds: 0 },
        { kind: "list", items: "payload.rows", y: 20, elements: [{ text: "{{item}}" }] },
        { kind: "chart", y: 40, value: "payload.a" },
      ],
      { staleSeconds: 10 },
    );
    await screen.send({ a: 1, deep: { b: 1 }, rows: ["r"] });
    await pass(6);
    await screen.send({ deep: { b: 2 } });
    await screen.redeploy({ name: "again" });
    await pass(3.9);
    screen.shows(
      "1 2",
      { text: "1", y: 10 },
      { text: "r", y: 20 },
      { node: "widget", kind: "chart", y: 40, value: 1 },
    );
    await pass(0.2);
    screen.shows("-- 2", { text: "1", y: 10 });
    await pass(6);
    screen.shows("-- --", { text: "1", y: 10 });
    assert.equal(await timers(), 0);
  });

  it("sets no timer if nothing can change", async () => {
    const screen = await start([
      { text: "{{payload | time}}" },
      { kind: "chart" },
      { kind: "log", text: "{{now | time}}" },
    ]);
    await screen.send(5);
    assert.equal(await timers(), 0);
  });

  for (const [title, node, away, back] of [
    ["its page is hidden", "page", "other", "main"],
    ["the display sleeps", "sleep", true, false],
  ]) {
    it(`sets no timer while ${title}, and is up to date in the first frame after`, async () => {
      const screen = await start([{ text: "{{now | time:'mm:ss'}}" }]);
      assert.equal(await timers(), 1);
      await screen.flow.send(node, away);
      assert.equal(await timers(), 0);
      await pass(60);
      const { framesSent } = screen.flow.display.report;
      await screen.flow.send(node, back);
      screen.shows("31:00");
      assert.equal(screen.flow.display.report.framesSent, framesSent + 1);
    });
  }

  it("takes a chart's samples at its interval, also those of the time when it was hidden", async () => {
    const screen = await start([{ kind: "chart", everySeconds: 2, samples: 10, staleSeconds: 7 }]);
    await screen.send(1);
    await pass(2.5);
    await screen.flow.send("page", "other");
    await pass(2);
    await screen.send(5);
    await pass(10);
    await screen.flow.send("page", "main");
    screen.shows({ node: "widget", kind: "chart", samples: 10, value: [1, 1, 1, 5, 5, 5, null, null] });
  });

  it("keeps a text scrolling while other elements change", async () => {
    const marquee = {
      text: "A text that is far too long for its box",
      overflow: "scroll",
      icon: "home",
      font: "6x12",
    };
    const after = async (more) => {
      const screen = await start([marquee, ...more]);
      await pass(3.01);
      return toArt(screen.flow.glass(), { height: 12 });
    };
    const alone = await after([]);
    assert.deepEqual(await after([{ text: "{{now}}", y: 20 }]), alone);
    assert.notDeepEqual(toArt((await start([marquee])).flow.glass(), { height: 12 }), alone);
  });

  it("reads only those values of the board that it shows, and again as they grow old", async () => {
    // Readings outlive a test, and one from another test's fake clock might count as fresh.
    await refreshBoardValues(["uptime", "disk"]);
    await pass(20);
    const calls = [];
    const real = { uptime: os.uptime, statfs: fs.statfs };
    os.uptime = () => calls.push("uptime");
    fs.statfs = () => calls.push("disk");
    try {
      const screen = await start([
        { text: "{{system.uptime}}" },
        { text: "{{system.disk.used}}", when: "payload" },
      ]);
      screen.shows("1");
      await pass(2.01);
      screen.shows("3");
      assert.deepEqual(new Set(calls), new Set(["uptime"]));
    } finally {
      os.uptime = real.uptime;
      fs.statfs = real.statfs;
    }
  });
});
