const { assertSamePicture } = require("../test/support/art");
const { BYTE_TARGETS } = require("../test/support/updates");
const { percentile, printTable, verdict, withDisplay, withNodeRed } = require("./harness");

const [MONO, GREY] = BYTE_TARGETS;
const START_RUNS = 15;
const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

function bursts() {
  return withDisplay(MONO.settings, async ({ call, probe }) => {
    await call("burst", 10_000);
    await call("send", "text", 1);
    const last = probe.glass();
    await call("send", "text", "");
    const before = await call("memory");
    const [small, large] = [await call("burst", 10_000), await call("burst", 100_000)];
    assertSamePicture(probe.glass(), last);
    const kept = (await call("memory")).heapUsed - before.heapUsed;
    return [
      ["Burst of 10,000 texts", `${small.toFixed(0)} ms`, "", ""],
      [
        "Burst of 100,000 texts",
        `${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long`,
        "about 10 times",
        verdict(large / small < 13),
      ],
      ["Heap left after both", `${megabytes(kept)} MB`, "none", verdict(kept < 1e6)],
    ];
  });
}

function fairTurns() {
  const ids = [0, 1, 2, 3, 4, 5, 6, 7].map((channel) => `image${channel}`);
  const nodes = ids.flatMap((id, muxChannel) => [
    { id: `of-${id}`, type: "oled-display", bus: "i2c", muxAddress: "0x70", muxChannel, maxFps: 0 },
    { id, type: "oled-image", display: `of-${id}` },
  ]);
  return withNodeRed(nodes, async ({ call }) => {
    await call("compete", ids, MONO.screen, 1000);
    const frames = await call("compete", ids, MONO.screen, 4000);
    const [fewest, most] = [Math.min(...frames), Math.max(...frames)];
    return [
      [
        "Eight displays on one I2C bus, frames in 4 s",
        `${fewest} to ${most} each`,
        "fair turns",
        verdict(most - fewest <= 1),
      ],
    ];
  });
}

const nodesFor = (settings) => [
  { id: "display", type: "oled-display", ...settings },
  { id: "text", type: "oled-text" },
];
const TEXT_FLOWS = { virtual: nodesFor({}), I2C: nodesFor(MONO.settings), SPI: nodesFor(GREY.settings) };

async function shareOfStart() {
  const rows = [];
  for (const [name, nodes] of Object.entries(TEXT_FLOWS)) {
    const times = [];
    for (let run = 0; run < START_RUNS; run++)
      times.push(await withNodeRed(nodes, ({ startMs }) => startMs, { file: "./start-child" }));
    rows.push([
      `The package's own code in the start, ${name}`,
      `${percentile(times, 0.5).toFixed(0)} ms`,
      "",
      "",
    ]);
  }
  return rows;
}

/** Fresh processes, with and without the package in turn. */
async function footprint() {
  const setups = { none: [], ...TEXT_FLOWS };
  const samples = Object.fromEntries(Object.keys(setups).map((name) => [name, []]));
  for (let run = 0; run < START_RUNS; run++) {
    for (const [name, nodes] of Object.entries(setups)) {
      const sample = async ({ call, startMs }) => {
        if (nodes.length > 0) await call("paced", "text", ["21.5 °C", "21.6 °C"], 20);
        return { startMs, rss: (await call("memory")).rss };
      };
      samples[name].push(await withNodeRed(nodes, sample, { installed: nodes.length > 0 }));
    }
  }
  const at = (name, figure, fraction) =>
    percentile(
      samples[name].map((sample) => sample[figure]),
      fraction,
    );
  // Other work on the machine only ever slows a start down, by more than the package does, so the fastest counts.
  const FRACTION = { startMs: 0, rss: 0.5 };
  const added = (name, figure) => at(name, figure, FRACTION[figure]) - at("none", figure, FRACTION[figure]);
  return Object.keys(TEXT_FLOWS).flatMap((name) => [
    [
      `Added to the start, ${name}`,
      `${added(name, "startMs").toFixed(0)} ms`,
      "50 ms",
      verdict(added(name, "startMs") <= 50),
    ],
    [
      `Added to the memory with text, ${name}`,
      `${megabytes(added(name, "rss"))} MB`,
      "10 MB",
      verdict(added(name, "rss") <= 10e6),
    ],
  ]);
}

module.exports = async function load() {
  printTable("Load", [
    ["What", "Measured", "Target", ""],
    ...(await bursts()),
    ...(await fairTurns()),
    ...(await footprint()),
    ...(await shareOfStart()),
  ]);
};
