// Common one-bit panels. Their values are those on which the chips' datasheets and widely used drivers agree.
import { sh1106, sh1107 } from "../controllers/sino-wealth";
import { ssd1305, ssd1306, ssd1309, ssd1315, ssd1316 } from "../controllers/solomon-mono";
import { defineModule, type Module } from "./module";

/** Upright with the connector at the top, as breakout boards are printed. */
const BREAKOUT = { reverseColumns: 1, reverseRows: 1, clock: 0x80 };
const SEQUENTIAL_ROWS = 0x02;

/** VCOMH 0x40 is above the datasheet's table, but most drivers send it. Lower values leave the small glass dim. */
const SSD1306_INIT = { ...BREAKOUT, contrast: 0xcf, precharge: 0xf1, vcomh: 0x40, pump: 0x14 };
/** The long second phase of the pre-charge suits only the pump's low voltage. */
const initWithoutPump = { precharge: 0x22 };
const SSD1305_INIT = { ...BREAKOUT, contrast: 0xcf, precharge: 0xf1 };
/** These boards have a converter of their own, so the chip's is off. */
const SH1107_INIT = { clock: 0x51, contrast: 0x4f, pump: 0x8a };

export const ONE_BIT_MODULES: readonly Module[] = [
  defineModule(ssd1306, {
    title: '0.96" 128×64, SSD1306',
    width: 128,
    height: 64,
    init: SSD1306_INIT,
    initWithoutPump,
  }),
  defineModule(ssd1306, {
    title: '0.91" 128×32, SSD1306',
    width: 128,
    height: 32,
    init: { ...SSD1306_INIT, pinLayout: SEQUENTIAL_ROWS, contrast: 0x8f },
    initWithoutPump,
  }),
  defineModule(ssd1306, {
    title: '0.69" 96×16, SSD1306',
    width: 96,
    height: 16,
    init: { ...SSD1306_INIT, pinLayout: SEQUENTIAL_ROWS, contrast: 0xaf, vcomh: 0x20 },
    initWithoutPump,
  }),
  defineModule(ssd1306, {
    title: '0.42" 72×40, SSD1306',
    width: 72,
    height: 40,
    columnOffset: 28,
    // This glass comes with no resistor on IREF.
    init: { ...SSD1306_INIT, contrast: 0xaf, precharge: 0x22, vcomh: 0x20, currentReference: 0x30 },
  }),
  defineModule(ssd1306, {
    title: '0.66" 64×48, SSD1306',
    width: 64,
    height: 48,
    columnOffset: 32,
    init: SSD1306_INIT,
    initWithoutPump,
  }),
  defineModule(ssd1306, {
    title: '0.49" 64×32, SSD1306',
    width: 64,
    height: 32,
    columnOffset: 32,
    init: SSD1306_INIT,
    initWithoutPump,
  }),
  defineModule(ssd1305, {
    title: '2.23" 128×32, SSD1305',
    width: 128,
    height: 32,
    columnOffset: 4,
    // Some drivers scan all 64 rows with an offset of 32. That shows the same picture at half the duty.
    init: SSD1305_INIT,
  }),
  defineModule(ssd1305, {
    title: '2.42" 128×64, SSD1305',
    width: 128,
    height: 64,
    init: { ...SSD1305_INIT, powerMode: 0x05 },
  }),
  defineModule(ssd1309, {
    title: '1.54" or 2.42" 128×64, SSD1309',
    width: 128,
    height: 64,
    init: { ...BREAKOUT, clock: 0xa0, contrast: 0x6f, precharge: 0xd3, vcomh: 0x20 },
  }),
  defineModule(ssd1315, {
    title: '0.96" 128×64, SSD1315',
    width: 128,
    height: 64,
    init: { ...BREAKOUT, clock: 0x90, contrast: 0x7f, vcomh: 0x30, currentReference: 0x10, pump: 0x14 },
  }),
  defineModule(ssd1316, {
    title: '0.87" 128×32, SSD1316',
    width: 128,
    height: 32,
    init: { reverseColumns: 1, clock: 0x80, contrast: 0x7f, pump: 0x15 },
  }),
  defineModule(sh1106, {
    title: '1.3" 128×64, SH1106',
    width: 128,
    height: 64,
    columnOffset: 2,
    // The pump is set to 8 V. The full contrast at 9 V, which some drivers use, ages the glass fastest.
    init: { ...BREAKOUT, contrast: 0xa0, precharge: 0x1f, vcomh: 0x40, pumpVoltage: 2 },
  }),
  defineModule(sh1107, {
    title: '1.3" 64×128, SH1107 (also sold as 128×64)',
    width: 64,
    height: 128,
    // The glass is wired to the middle 64 of the chip's 128 lines.
    init: { ...SH1107_INIT, displayOffset: 0x60 },
  }),
  defineModule(sh1107, {
    title: '1.12" or 1.5" 128×128, SH1107',
    width: 128,
    height: 128,
    // With twice as many lines to scan, the divided clock gives 52 Hz, which flickers.
    init: { ...SH1107_INIT, clock: 0x50 },
  }),
];
