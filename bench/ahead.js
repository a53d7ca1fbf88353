// A source that runs ahead of the wire, against a bare loop of writes.
const { BYTE_TARGETS } = require("../test/support/updates");
const { percentile, printTable, verdict, withChild, withDisplay } = require("./harness");
const { attachCounter, frameBytesOf, WIRE_MS } = require("./wire");

const [MONO, GREY, , COLOUR] = BYTE_TARGETS;
const ROUNDS = 3;
const RUN_MS = 3000;
const percent = (share) => `${(share * 100).toFixed(1)}%`;

/** From the start of the first transfer to the end of the last. */
function busyShare(bus, traffic) {
  return WIRE_MS[bus](traffic) / ((traffic.lastUs - traffic.firstUs) / 1000);
}

async function compare(title, { settings, screen }) {
  const { bus } = settings;
  const frameMs = WIRE_MS[bus]({ bytes: frameBytesOf(screen), transfers: 1 });
  const shares = { ours: [], bare: [] };
  await withDisplay(settings, (ours) =>
    withChild("./floor-child", async (bare) => {
      const probe = attachCounter(bare.board, settings);
      // In turn, since the machine's speed drifts.
      for (let round = 0; round < ROUNDS; round++) {
        const ahead = await ours.call("framesAhead", screen, Math.floor(frameMs / 2), RUN_MS);
        shares.ours.push(busyShare(bus, ours.probe.traffic(ahead.sinceUs)));
        const loop = await bare.call("frames", bus, Math.round(RUN_MS / frameMs), frameBytesOf(screen));
        shares.bare.push(busyShare(bus, probe.traffic(loop.sinceUs)));
      }
    }),
  );
  const [ours, bare] = [shares.ours, shares.bare].map((values) => percentile(values, 0.5));
  return [title, percent(ours), percent(bare), percent(ours / bare), verdict(ours / bare >= 0.985)];
}

module.exports = async function ahead() {
  printTable("Whole frames that come twice as fast as the wire takes them", [
    ["Bus", "Wire busy", "A bare loop of writes", "Ours ÷ the loop", "At least 98.5%"],
    await compare("SSD1306, I2C at 400 kHz", MONO),
    await compare("SSD1322, SPI at 8 MHz", GREY),
    await compare("SSD1351 128×128, SPI at 8 MHz", COLOUR),
  ]);
};
