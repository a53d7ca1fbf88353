const { assertSamePicture, noise, toPayload } = require("../test/support/art");
const { nowUs } = require("../test/support/board");
const { BYTE_TARGETS, changeBoxes, UPDATES } = require("../test/support/updates");
const { printTable, withChild, withDisplay } = require("./harness");

/** The bytes of each update, when it follows the one above it and so finds no window that serves. */
async function measure(screen, probe, show) {
  let picture = noise(screen);
  await show(picture);
  const counts = [];
  for (const boxesOn of Object.values(UPDATES)) {
    const since = nowUs();
    await show((picture = changeBoxes(picture, boxesOn(screen))));
    assertSamePicture(probe.glass(), picture);
    counts.push(probe.traffic(since).bytes);
  }
  return counts;
}

module.exports = async function bytes() {
  const [mono, grey, ...colour] = BYTE_TARGETS;
  const ours = ({ settings, screen }) =>
    withDisplay(settings, ({ call, probe }) =>
      measure(screen, probe, (picture) => call("send", "image", toPayload(picture))),
    );
  const [monoBytes, greyBytes] = [await ours(mono), await ours(grey)];
  const rival = await withChild("./rival-child", ({ call, board }) =>
    measure(mono.screen, board.attach(mono.settings), (picture) => call("show", picture)),
  );
  printTable("Bytes on the wire for one update", [
    ["Update", "SSD1306, I2C", "Target", "oled-i2c-bus", "Ours ÷ oled-i2c-bus", "SSD1322, SPI", "Target"],
    ...Object.keys(UPDATES).map((name, n) => [
      name,
      monoBytes[n],
      mono.most[n],
      rival[n],
      (monoBytes[n] / rival[n]).toFixed(3),
      greyBytes[n],
      grey.most[n],
    ]),
  ]);
  const [small, large] = [await ours(colour[0]), await ours(colour[1])];
  printTable("Bytes on the wire for one update, in colour", [
    ["Update", "SSD1331, SPI", "Target", "SSD1351 128×128, SPI", "Target"],
    ...Object.keys(UPDATES).map((name, n) => [
      name,
      small[n],
      colour[0].most[n],
      large[n],
      colour[1].most[n],
    ]),
  ]);
};
