const { BYTE_TARGETS } = require("../test/support/updates");
const { percentile, printTable, verdict, withNodeRed } = require("./harness");

const [, GREY] = BYTE_TARGETS;
const MESSAGES = 2000;
const RUNS = 5;

const cellAt = (n) => ({ x: (n % 6) * 42, y: Math.floor(n / 6) * 10 });
const STYLE = { font: "6x10", template: "{{payload | number:1}}" };

/** The same reading at the same place: on a screen of 36 elements, and by a text node on a page of its own. */
module.exports = function screen() {
  const elements = Array.from({ length: 36 }, (_, n) => ({ ...STYLE, ...cellAt(n), topic: String(n) }));
  const nodes = [
    { id: "display", type: "oled-display", maxFps: 0, refreshSeconds: 0, ...GREY.settings },
    { id: "screen", type: "oled-screen", page: "screen", elements },
    { id: "text", type: "oled-text", page: "text", ...STYLE, boxX: cellAt(7).x, boxY: cellAt(7).y },
    { id: "page", type: "oled-page" },
  ];
  return withNodeRed(nodes, async ({ call, board }) => {
    const probe = board.attach(GREY.settings);
    for (const { topic } of elements) await call("send", "screen", 20, { topic });
    const runs = { screen: [], text: [] };
    for (let run = 0; run < RUNS; run++) {
      for (const id of Object.keys(runs)) {
        await call("send", "page", id);
        await call("readings", id, 1);
        const { cpuMs, sinceUs } = await call("readings", id, MESSAGES);
        runs[id].push({ cpuMs, bytes: probe.traffic(sinceUs).bytes / MESSAGES });
      }
    }
    const median = (id, figure) =>
      percentile(
        runs[id].map((one) => one[figure]),
        0.5,
      );
    const ratio = median("screen", "cpuMs") / median("text", "cpuMs");
    const row = (title, id, ...rest) => [
      title,
      median(id, "cpuMs").toFixed(3),
      median(id, "bytes").toFixed(1),
      ...rest,
    ];
    printTable("One changed reading, SSD1322 on SPI", [
      ["Drawn by", "CPU a message (ms)", "Bytes a message", "Times the text node's CPU", ""],
      row("oled-text", "text", "", ""),
      row("oled-screen, among 36 elements", "screen", ratio.toFixed(2), verdict(ratio < 2)),
    ]);
  });
};
