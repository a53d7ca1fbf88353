const assert = require("node:assert/strict");
const fc = require("fast-check");
const { displayFields } = require("../../build/src/display/fields");
const { readSettings } = require("../../build/src/display/settings");
const { contrast } = require("../../build/src/input/contrast");
const { InputError } = require("../../build/src/input/errors");
const { buttonFields } = require("../../build/src/keys/fields");

const read = (field, value) => displayFields[field](value, field);

const SPELLINGS = [
  [
    "dcPin",
    { line: 22 },
    ["GPIO22", "gpio 22", " GPIO_22 ", "BCM 22", "BCM GPIO22", "GP22", "GPIO22 (pin 15)"],
  ],
  ["resetPin", { chip: "gpiochip1", line: 7 }, ["gpiochip1:7", "gpiochip1: GPIO7"]],
  [
    "spiHz",
    4_000_000,
    ["4 MHz", "4mhz", "4M", "4000 kHz", "4,000,000", "4.000.000", "4 000 000 Hz", "4_000_000"],
  ],
  ["spiHz", 1_500_000, ["1.5 MHz", "1,5 MHz", "1.5e6"]],
  ["i2cBus", 3, ["/dev/i2c-3", "i2c-3", "I2C3", "bus 3"]],
  ["spiBus", 1, ["SPI1", "/dev/spidev1.2"]],
  ["spiDevice", 1, ["CE1", "cs 1", "spidev0.1"]],
  ["muxChannel", 5, ["channel 5", "SD5"]],
  ["contrast", 143, ["0x8F", "0X8f", "8Fh", "8F", "56 %"]],
  ["columnOffset", 2, ["0x02", "2 px"]],
  ["rotation", 180, ["180°", "180 degrees"]],
  ["maxFps", 12.5, ["12.5 fps", "12,5"]],
  ["sleepAfter", 5400, ["5400 s", "90 min", "1.5 h"]],
];

const REFUSED = [
  [
    "dcPin",
    /place on the header/,
    ["pin 18", "Pin18", "BOARD18", "J8:18", "P1-18", "GPIO.5", "wPi 5", "GPIO1_A3"],
  ],
  ["dataPins", /place on the header/, ["pin 29, pin 31, pin 32, pin 33, pin 36, pin 35, pin 38, pin 40"]],
  ["spiHz", /such as 8 MHz/, ["1,500 kHz", "8 Hz", "8 MB", "fast"]],
  ["i2cBus", /such as .dev.i2c-1/, ["/dev/spidev0.0", "i2c"]],
  ["contrast", /0 to 255/, ["0x100", "101%"]],
  ["width", /whole number/, ["12.5 px", "128x64"]],
];

describe("a display's settings, as people type them", () => {
  for (const [field, value, spellings] of SPELLINGS) {
    it(`give ${field} ${JSON.stringify(value)}`, () => {
      for (const spelling of spellings) assert.deepEqual(read(field, spelling), value, spelling);
    });
  }

  for (const [field, message, spellings] of REFUSED) {
    it(`are refused for a doubtful ${field}`, () => {
      for (const spelling of spellings)
        assert.throws(() => read(field, spelling), { field, message }, spelling);
    });
  }

  it("give the data pins by name", () => {
    const lines = read("dataPins", "GPIO 5, GPIO6, BCM 12, 13 16; 19, gpio20, BCM GPIO 21").map(
      ({ line }) => line,
    );
    assert.deepEqual(lines, [5, 6, 12, 13, 16, 19, 20, 21]);
  });

  it("take both bus and device from the name of an SPI file", () => {
    const wiring = (fields) => readSettings({ bus: "spi", dcPin: 24, ...fields }).wiring;
    for (const fields of [{ spiBus: "/dev/spidev1.2", spiDevice: "" }, { spiDevice: "spidev1.2" }]) {
      const { spiBus, spiDevice } = wiring(fields);
      assert.deepEqual([spiBus, spiDevice], [1, 2]);
    }
    assert.throws(() => wiring({ spiBus: "/dev/spidev0.1", spiDevice: "0" }), { field: "spiDevice" });
  });

  it("give a button's pin by name", () => assert.equal(buttonFields.pin("GPIO 17", "pin"), 17));

  it("give a contrast message in hex", () => assert.equal(contrast("0x8F", "contrast"), 143));

  it("give a value or a clear error for anything", () => {
    const pieces = [...SPELLINGS, ...REFUSED].flatMap(([, , list]) => list.join("").match(/[a-z]+|./gi));
    const typed = fc
      .array(fc.constantFrom(...new Set(pieces)), { maxLength: 5 })
      .map((parts) => parts.join(""));
    const check = (value) => {
      for (const field of Object.keys(displayFields).filter((name) => !/timeZone|locale/.test(name))) {
        try {
          assert.ok(!Number.isNaN(read(field, value)));
        } catch (error) {
          assert.ok(error instanceof InputError && error.field === field, error);
        }
      }
    };
    fc.assert(fc.property(fc.oneof(typed, typed, fc.jsonValue({ maxDepth: 1 })), check), {
      seed: 17,
      numRuns: 250,
    });
  });
});
