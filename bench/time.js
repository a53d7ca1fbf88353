const sharp = require("sharp");
const { noise } = require("../test/support/art");
const { WIRINGS } = require("../test/support/board-flow");
const { BYTE_TARGETS } = require("../test/support/updates");
const { percentile, printTable, verdict, withChild, withDisplay } = require("./harness");
const { attachCounter, frameBytesOf, WIRE_MS } = require("./wire");

const [MONO, GREY, , COLOUR] = BYTE_TARGETS;

function frameRow(title, bus, count, run, traffic, leastBusy) {
  const busy = WIRE_MS[bus]?.(traffic) / run.ms;
  const isMet = run.delayMs < 5 && traffic.mainThreadTransfers === 0 && !(busy < leastBusy);
  return [
    title,
    ((count * 1000) / run.ms).toFixed(1),
    busy ? `${(busy * 100).toFixed(1)}%` : "",
    run.cpuMs.toFixed(2),
    run.delayMs.toFixed(1),
    traffic.mainThreadTransfers,
    leastBusy === undefined ? "" : verdict(isMet),
  ];
}

/** V8 takes some hundreds of frames to optimise the code, so the buses with a target are measured early and late. */
async function wholeFrames() {
  const ours = (title, { settings, screen }, count, leastBusy) =>
    withDisplay(settings, async ({ call, probe }) => {
      const run = await call("frames", screen, count);
      return frameRow(title, settings.bus, count, run, probe.traffic(run.sinceUs), leastBusy);
    });
  const greyOn = (bus) => ({ ...GREY, settings: { module: GREY.settings.module, ...WIRINGS[bus] } });
  const rival = () =>
    withChild("./rival-child", async ({ call, board }) => {
      const run = await call(
        "frames",
        [1, 2, 3].map((seed) => noise(MONO.screen, seed)),
        60,
      );
      return frameRow(
        "oled-i2c-bus: SSD1306, I2C",
        "i2c",
        60,
        run,
        board.attach(MONO.settings).traffic(run.sinceUs),
      );
    });
  const floor = (title, { settings, screen }, count, longest) =>
    withChild("./floor-child", async ({ call, board }) => {
      const run = await call("frames", settings.bus, count, frameBytesOf(screen), longest);
      return frameRow(title, settings.bus, count, run, attachCounter(board, settings).traffic(run.sinceUs));
    });
  printTable("Whole frames, each sent when the one before is done", [
    [
      "Bus",
      "Frames a second",
      "Wire busy",
      "CPU a frame (ms)",
      "Event loop delay, p99 (ms)",
      "Transfers on the main thread",
      "Targets",
    ],
    await ours("SSD1306, I2C at 400 kHz, after 750 frames", MONO, 750, 0.95),
    await ours("The same, after 90 frames", MONO, 90, 0.95),
    await rival(),
    await floor("i2c-bus alone", MONO, 150),
    await floor("i2c-bus alone, in one long write", MONO, 150, 1024),
    await ours("SSD1322, SPI at 8 MHz, after 2,400 frames", GREY, 2400, 0.9),
    await ours("The same, after 300 frames", GREY, 300, 0.9),
    await floor("spi-device alone", GREY, 300),
    await ours("SSD1351 128×128, SPI at 8 MHz", COLOUR, 600, 0.93),
    await floor("spi-device alone, with as many bytes", COLOUR, 150),
    await ours("SSD1322, 3-wire SPI at 8 MHz", greyOn("spi3"), 300, 0),
    await ours("SSD1322, 8080", greyOn("8080"), 12, 0),
    await ours("SSD1322, 6800", greyOn("6800"), 12, 0),
  ]);
}

async function cpuAndDelays() {
  const rows = [["What", "Measured", "Target", ""]];
  await withDisplay(GREY.settings, async ({ call, probe }) => {
    const whole = await call("frames", GREY.screen, 2400);
    rows.push([
      "CPU for a whole grey frame",
      `${whole.cpuMs.toFixed(2)} ms`,
      "about 1 ms",
      verdict(whole.cpuMs <= 1),
    ]);
    for (const [width, height] of [
      [128, 32],
      [5, 7],
    ]) {
      const part = await call("frames", { ...GREY.screen, width, height }, 1200, { x: 8, y: 8 });
      rows.push([
        `CPU for a change of ${width}×${height}`,
        `${part.cpuMs.toFixed(2)} ms, ${(part.cpuMs / whole.cpuMs).toFixed(2)} of a frame`,
        "",
        "",
      ]);
    }
    const lags = (await call("singles", 100)).map(
      (sentUs) => (probe.traffic(sentUs).firstUs - sentUs) / 1000,
    );
    const [median, slow] = [0.5, 0.99].map((fraction) => percentile(lags, fraction));
    rows.push([
      "From a text message to the wire",
      `${median.toFixed(2)} ms, p99 ${slow.toFixed(2)} ms`,
      "5 ms",
      verdict(slow <= 5),
    ]);

    const grain = { type: "gaussian", mean: 128, sigma: 20 };
    const jpeg = await sharp({ create: { width: 4000, height: 3000, channels: 3, noise: grain } })
      .jpeg()
      .toBuffer();
    await call("send", "image", jpeg);
    const { delayMs, ms } = await call("paced", "image", [jpeg], 30);
    rows.push([
      `Event loop delay, p99, with 12-megapixel JPEGs (${(ms / 30).toFixed(0)} ms each)`,
      `${delayMs.toFixed(1)} ms`,
      "5 ms",
      verdict(delayMs < 5),
    ]);
  });
  await withDisplay(COLOUR.settings, async ({ call }) => {
    const whole = await call("frames", COLOUR.screen, 600);
    const calls = await withChild("./floor-child", (floor) =>
      floor.call("frames", "spi", 150, 2 * 128 * 128),
    );
    // The target is a quarter of what luma.oled needs to prepare a frame, which leaves its SPI calls out too.
    const own = whole.cpuMs - calls.cpuMs;
    rows.push([
      "CPU for a whole SSD1351 frame",
      `${whole.cpuMs.toFixed(2)} ms, ${own.toFixed(2)} ms without the SPI calls`,
      "2.25 ms without them",
      verdict(own <= 2.25),
    ]);
  });
  printTable("CPU and delays on SPI, with an SSD1322 unless another is named", rows);
}

module.exports = async function time() {
  await wholeFrames();
  await cpuAndDelays();
};
