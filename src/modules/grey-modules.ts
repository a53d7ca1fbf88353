// Common panels with 16 greys. Their values are those on which the chips' datasheets and widely used drivers agree.
import { sh1122 } from "../controllers/sino-wealth";
import { ssd1322, ssd1325, ssd1327, ssd1362, ssd1363 } from "../controllers/solomon-grey";
import { defineModule, type Module } from "./module";

const SSD1322_INIT = {
  clock: 0x91,
  remap: [0x14, 0x11],
  enhancementA: [0xa0, 0xfd], // these boards have the parts for the outside VSL
  contrast: 0x9f,
  masterCurrent: 0x0f,
  linearGreys: [],
  phases: 0xe2,
  enhancementB: [0xa2, 0x20],
  prechargeVoltage: 0x1f,
  secondPrecharge: 0x08,
  vcomh: 0x07,
};

const SSD1327_INIT = {
  remap: 0x51,
  gpio: 0x03, // high: on the ZJY 1.5" board, the chip's GPIO pin enables the converter for the panel supply
  linearGreys: [],
  prechargeVoltage: 0x08,
  vcomh: 0x07,
  functionSelection: 0x62,
};

/** The 96 rows are wired from the chip's 33rd row on. */
const SSD1327_96_ROWS_INIT = { ...SSD1327_INIT, displayOffset: 0x20 };

export const GREY_MODULES: readonly Module[] = [
  defineModule(ssd1322, {
    title: '2.8" or 3.12" 256×64 grey, SSD1322',
    width: 256,
    height: 64,
    columnOffset: 112,
    init: SSD1322_INIT,
  }),
  defineModule(ssd1322, {
    title: '2.7" 128×64 grey, SSD1322',
    width: 128,
    height: 64,
    columnOffset: 112,
    segmentsPerPixel: 2,
    init: { ...SSD1322_INIT, remap: [0x16, 0x11] },
  }),
  defineModule(ssd1325, {
    title: '2.7" 128×64 grey, SSD1325',
    width: 128,
    height: 64,
    init: {
      clock: 0x91,
      displayOffset: 0x4c,
      remap: 0x52,
      currentRange: 2,
      greyTable: [0x01, 0x11, 0x22, 0x32, 0x43, 0x54, 0x65, 0x76],
      contrast: 0x70,
      rowPeriod: 0x51,
      phases: 0x55,
      prechargeVoltage: 0x10,
      compensationLevel: 0x02,
      compensation: 0x28,
      vcomh: 0x1c,
      segmentLowVoltage: 0x0f,
    },
  }),
  defineModule(ssd1327, {
    title: '1.5" 128×128 grey, SSD1327',
    width: 128,
    height: 128,
    // The values of the 96×96 glass, which some drivers use here too, give 65 Hz and little light.
    init: { ...SSD1327_INIT, contrast: 0x80, phases: 0xf1, clock: 0x00, secondPrecharge: 0x0f },
  }),
  defineModule(ssd1327, {
    title: '1.32" 128×96 grey, SSD1327',
    width: 128,
    height: 96,
    init: {
      ...SSD1327_96_ROWS_INIT,
      contrast: 0x77,
      phases: 0x31,
      clock: 0xb1,
      prechargeVoltage: 0x07, // some drivers send 0x10, which does not fit the field's four bits
      secondPrecharge: 0x0d,
    },
  }),
  defineModule(ssd1327, {
    title: '1.12" 96×96 grey, SSD1327',
    width: 96,
    height: 96,
    columnOffset: 16,
    init: { ...SSD1327_96_ROWS_INIT, contrast: 0x53, phases: 0x51, clock: 0x01, secondPrecharge: 0x01 },
  }),
  defineModule(ssd1362, {
    title: '3.12" 256×64 grey, SSD1362',
    width: 256,
    height: 64,
    init: {
      remap: 0xc3,
      contrast: 0x9f,
      scrollArea: [0x00, 0x40],
      currentReference: 0x8e,
      phases: 0x22,
      clock: 0xa0,
      secondPrecharge: 0x04,
      linearGreys: [],
      prechargeVoltage: 0x1f,
      prechargeCapacitor: 0x01,
      vcomh: 0x07,
    },
  }),
  defineModule(ssd1363, {
    title: '2.7" 256×128 grey, SSD1363',
    width: 256,
    height: 128,
    columnOffset: 32,
    init: {
      clock: 0x30,
      displayOffset: 0x20, // the 128 rows are wired from the chip's 33rd row on
      remap: [0x32, 0x00],
      enhancement: [0x32, 0x0c],
      contrast: 0xa0, // some drivers send 0xFF, which ages the glass fastest
      prechargeCapacitor: 0x03,
      linearGreys: [],
      currentReference: 0x90,
      phases: 0x74,
      secondPrecharge: 0xc8,
    },
  }),
  defineModule(sh1122, {
    title: '2.08" 256×64 grey, SH1122',
    width: 256,
    height: 64,
    init: { contrast: 0x80, clock: 0x50, dischargeLevel: 0 },
  }),
];
