// Common colour panels. Their values are those of the drivers that their makers publish, within the datasheets' ranges.
import { ssd1331, ssd1351 } from "../controllers/solomon-color";
import { defineModule, type Module } from "./module";

const SSD1351_INIT = {
  clock: 0xf1,
  multiplex: 0x7f,
  remap: 0x74,
  gpio: 0x00,
  phases: 0x32,
  segmentLowVoltage: [0xa0, 0xb5, 0x55],
  secondPrecharge: 0x01,
  linearGreys: [],
  contrasts: [0xc8, 0x80, 0xc8], // green gives more light for its current than red and blue do
  masterCurrent: 0x0f,
};

export const COLOR_MODULES: readonly Module[] = [
  defineModule(ssd1331, {
    title: '0.95" 96×64 colour, SSD1331',
    width: 96,
    height: 64,
    init: {
      remap: 0x72,
      powerSaving: 0x0b,
      phases: 0x31,
      clock: 0xf0,
      prechargeA: 0x64,
      prechargeB: 0x78,
      prechargeC: 0x64,
      linearGreys: [],
      prechargeVoltage: 0x3a,
      vcomh: 0x3e,
      contrastA: 0x91,
      contrastB: 0x50,
      contrastC: 0x7d,
      masterCurrent: 0x06,
    },
  }),
  defineModule(ssd1351, {
    title: '1.5" 128×128 colour, SSD1351',
    width: 128,
    height: 128,
    init: SSD1351_INIT,
  }),
  defineModule(ssd1351, {
    title: '1.27" 128×96 colour, SSD1351',
    width: 128,
    height: 96,
    // All 128 rows are scanned, from the far end, so the glass begins with the 33rd of them.
    init: { ...SSD1351_INIT, startLine: 0x60 },
  }),
];
