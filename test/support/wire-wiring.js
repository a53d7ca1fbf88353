// Reads the fields of oled-display that say how a module is wired, apart from the code under test.

const CHIP_OF_MODULE = {
  VGM256064A6W01: "ssd1362",
  "HP12832-00-TSWG15P087-A": "ssd1316",
  SOG12832B2_P091: "ssd1306",
  WEN025664BWAP3N00000: "ssd1322",
};

/** The fastest SPI clock in Hz and the shortest reset pulse in µs. */
const TIMING = {
  ssd1305: [4e6, 3],
  ssd1306: [10e6, 3],
  ssd1309: [10e6, 3],
  ssd1315: [10e6, 3],
  ssd1316: [1e9 / 120, 3],
  ssd1322: [10e6, 100],
  ssd1325: [4e6, 3],
  ssd1327: [6.25e6, 100],
  ssd1331: [6.67e6, 3],
  ssd1351: [20e6, 2],
  ssd1362: [10e6, 100],
  ssd1363: [10e6, 2],
  sh1106: [4e6, 10],
  sh1107: [4e6, 10],
  sh1122: [4e6, 10],
};

const isUnset = (value) => value === undefined || value === null || value === "";
const number = (value) => (isUnset(value) ? undefined : Number(value));

/** A line of gpiochip0 goes by its number, and any other as "gpiochip1:24". */
const lineKey = (chip, line) => (chip === "gpiochip0" ? line : `${chip}:${line}`);

function pin(value) {
  const [, chip, line] = /^(gpiochip\d+):(\d+)$/.exec(value) ?? [];
  return chip ? lineKey(chip, Number(line)) : number(value);
}

function address(value) {
  if (isUnset(value)) return undefined;
  const parsed = parseInt(value, /^\d+$/.test(value) ? 10 : 16);
  return parsed >= 0x78 ? parsed >> 1 : parsed;
}

function readWiring(fields) {
  const module = fields.module || "ssd1306-128x64";
  const chip = module === "custom" ? fields.controller : (CHIP_OF_MODULE[module] ?? module.split("-")[0]);
  const [maxSpiHz, resetUs] = TIMING[chip];
  return {
    module,
    chip,
    maxSpiHz,
    resetUs,
    externalVcc: isUnset(fields.vcc) ? undefined : fields.vcc === "external",
    bus: String(fields.bus),
    i2cBus: number(fields.i2cBus) ?? 1,
    i2cAddress: address(fields.i2cAddress) ?? 0x3c,
    muxAddress: address(fields.muxAddress),
    muxChannel: number(fields.muxChannel) ?? 0,
    spiBus: number(fields.spiBus) ?? 0,
    spiDevice: number(fields.spiDevice) ?? 0,
    dcPin: pin(fields.dcPin),
    resetPin: pin(fields.resetPin),
    vccPin: pin(fields.vccPin),
    csPin: pin(fields.csPin),
    strobePin: pin(fields.strobePin),
    dataPins: isUnset(fields.dataPins) ? [] : String(fields.dataPins).split(",").map(Number),
  };
}

module.exports = { readWiring, lineKey };
