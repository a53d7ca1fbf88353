// Modules whose values come from their own datasheets.
import { ssd1306, ssd1316 } from "../controllers/solomon-mono";
import { ssd1322, ssd1362 } from "../controllers/solomon-grey";
import { defineModule, type Module } from "./module";

export const DATASHEET_MODULES: readonly Module[] = [
  defineModule(ssd1362, {
    id: "VGM256064A6W01",
    title: '1.62" 256×64 grey, SSD1362 (VGM256064A6W01)',
    width: 256,
    height: 64,
    buses: ["spi"],
    init: {
      contrast: 0xb0,
      remap: 0xc1,
      startLine: 0,
      displayOffset: 0,
      scrollArea: [0x00, 0x40],
      multiplex: 0x3f,
      regulator: 0x01,
      currentReference: 0x8e, // the 620 kΩ resistor on IREF
      phases: 0x82,
      clock: 0xa0,
      secondPrecharge: 0x04,
      linearGreys: [],
      prechargeVoltage: 0x1f,
      prechargeCapacitor: 0x01,
      vcomh: 0x02,
    },
  }),
  // From the sheet's C code. Its flow chart is that of a 128×64 module, with more rows than this chip has.
  defineModule(ssd1316, {
    id: "HP12832-00-TSWG15P087-A",
    title: '0.87" 128×32, SSD1316 (HP12832-00-TSWG15P087-A)',
    width: 128,
    height: 32,
    buses: ["spi"],
    timing: { resetPulse: 100, ready: 100 },
    init: {
      startLine: 0,
      contrast: 0x7f,
      currentReference: 0x00, // the 390 kΩ resistor on IREF
      reverseColumns: 0,
      multiplex: 0x1f,
      reverseRows: 0,
      displayOffset: 0,
      pinLayout: 0x12, // on this chip it interleaves columns, so the SSD1306's value for 32 rows does not apply
      clock: 0x80,
      precharge: 0x22,
      vcomh: 0x30,
      pump: 0x15,
    },
  }),
  defineModule(ssd1306, {
    id: "SOG12832B2_P091",
    title: '0.91" 128×32, SSD1306 (SOG12832B2_P091)',
    width: 128,
    height: 32,
    buses: ["i2c"],
    lacksPumpPins: true,
    init: {
      startLine: 0, // the sheet sends 00 for it, a slip for 40
      contrast: 0x8f,
      reverseColumns: 1,
      multiplex: 0x1f,
      reverseRows: 1,
      displayOffset: 0,
      clock: 0x80,
      precharge: 0x1f,
      pinLayout: 0x02, // the sheet's 00 lacks a bit that the chip's datasheet gives as constant
      vcomh: 0x40,
    },
  }),
  defineModule(ssd1322, {
    id: "WEN025664BWAP3N00000",
    title: '3.12" 256×64 grey, SSD1322 (WEN025664BWAP3N00000)',
    width: 256,
    height: 64,
    columnOffset: 112,
    init: {
      enhancementA: [0xa2, 0xb5], // internal VSL: the board may lack the parts that the outside one needs
      remap: [0x14, 0x11], // the sheet's 10 11 is the same way up, but mirrors each group of four pixels
      multiplex: 0x3f,
      enhancementB: [0x82, 0x20],
      contrast: 0x7d,
      masterCurrent: 0x0f,
      clock: 0x41,
      phases: 0x74,
      prechargeVoltage: 0x1f,
      vcomh: 0x07,
      secondPrecharge: 0x0f,
      linearGreys: [],
      regulator: 0x01,
      startLine: 0,
      displayOffset: 0,
    },
  }),
];
