// The updates whose bytes the tests bound and the benchmark reports.

const patch = (x, y) => ({ x, y, width: 5, height: 7 });

const UPDATES = {
  Nothing: () => [],
  "One 5×7 patch": () => [patch(60, 24)],
  "Two 5×7 patches in opposite corners": ({ width, height }) => [patch(0, 0), patch(width - 5, height - 7)],
  "One line, 8 pixels tall": ({ width }) => [{ x: 0, y: 16, width, height: 8 }],
  Everything: ({ width, height }) => [{ x: 0, y: 0, width, height }],
};

/** `most` is in the order of UPDATES. */
const BYTE_TARGETS = [
  {
    settings: { module: "ssd1306-128x64", bus: "i2c" },
    screen: { width: 128, height: 64, levels: 2 },
    most: [0, 16, 34, 140, 1040],
  },
  {
    settings: { module: "WEN025664BWAP3N00000", bus: "spi", dcPin: 24, resetPin: 25 },
    screen: { width: 256, height: 64, levels: 16 },
    most: [0, 35, 70, 1040, 8200],
  },
  {
    settings: { module: "ssd1331-96x64", bus: "spi", dcPin: 24, resetPin: 25 },
    screen: { width: 96, height: 64, levels: 65_536 },
    most: [0, 76, 152, 1542, 12_294],
  },
  {
    settings: { module: "ssd1351-128x128", bus: "spi", dcPin: 24, resetPin: 25 },
    screen: { width: 128, height: 128, levels: 65_536 },
    most: [0, 77, 154, 2055, 32_775],
  },
];

/** A copy of the picture in which every pixel of the boxes differs. */
function changeBoxes(picture, boxes) {
  const pixels = picture.pixels.slice();
  for (const { x, y, width, height } of boxes) {
    for (let row = y; row < Math.min(y + height, picture.height); row++) {
      for (let i = row * picture.width + x, end = i + Math.min(width, picture.width - x); i < end; i++)
        pixels[i] = ~picture.pixels[i];
    }
  }
  return { ...picture, pixels };
}

module.exports = { UPDATES, BYTE_TARGETS, changeBoxes };
