// The rows of the display's dialog. The words after `when` are those of casesOf().
import { element, withAttributes } from "../../../src/editor/dom";
import { NAME_ROW } from "../../../src/editor/dialog";
import type { Extra, Part, Section } from "../../../src/editor/rows/build";
import { emptyTable, note, statusNote, textButton } from "../../../src/editor/rows/extras";
import type { Input } from "../../../src/editor/rows/input";
import { boardOptions } from "./known-boards";
import { controllerOptions, moduleOptions } from "./modules";

const short = (field: string): Input => ({ field, width: "short" });
/** A pin may name its chip, as in gpiochip1:24, which takes more room than a number. */
const pin = (field: string, when?: string): Input => ({ field, when, width: "wide" });

const commandTable: Extra = () =>
  element(
    "div",
    "oled-commands oled-indented",
    emptyTable("", ["initCode.line", "initCode.bytes", "initCode.meaning"]),
  );

const wiringTable: Extra = () =>
  element(
    "div",
    "oled-indented",
    emptyTable("oled-wiring", ["wiring.module", "wiring.board", "wiring.header"]),
    note("wiring.bare", "generic")(),
  );

const i2cOffers: Extra = () => element("span", "oled-offers oled-board-i2c");
const testPicture: Extra = () =>
  withAttributes(element("div", "oled-bezel oled-test-picture"), { hidden: "" });

const CUSTOM_MODULE: Section = {
  when: "custom",
  parts: [
    { icon: "microchip", inputs: [{ field: "controller", options: controllerOptions }, "width", "height"] },
    { icon: "code", inputs: [{ field: "initCode", lines: 8 }] },
    commandTable,
  ],
};

const WIRING: Section = {
  when: "wired",
  parts: [
    { icon: "exchange", when: "i2c", inputs: ["i2cBus", i2cOffers] },
    {
      icon: "map-marker",
      when: "i2c",
      inputs: [short("i2cAddress"), textButton("oled-scan", "search", "scan.button")],
      below: [statusNote("oled-scan-note")],
    },
    {
      icon: "exchange",
      when: "spi spi3",
      inputs: ["spiBus", "spiDevice"],
      below: [statusNote("oled-board-spi")],
    },
    { icon: "bars", when: "8080 6800", inputs: ["dataPins"] },
    {
      icon: "thumb-tack",
      title: "display.pins",
      inputs: [pin("dcPin", "spi 8080 6800"), pin("strobePin", "8080 6800"), pin("resetPin")],
    },
    { when: "loose", parts: [wiringTable] },
    { when: "fitted", inputs: [note("wiring.fitted")] },
  ],
};

const MORE_WIRING: Section = {
  title: "display.moreWiring",
  when: "wired",
  parts: [
    { icon: "sitemap", when: "i2c", title: "display.mux", inputs: [short("muxAddress"), "muxChannel"] },
    { icon: "tachometer", when: "spi spi3", inputs: [{ field: "spiHz", width: "wide" }] },
    { icon: "thumb-tack", when: "spi spi3 8080 6800", inputs: [pin("csPin")] },
    { icon: "thumb-tack", inputs: [pin("vccPin")] },
    { icon: "microchip", inputs: ["gpioChip"], below: [statusNote("oled-board-gpio")] },
  ],
};

const SUPPLY_AND_GLASS: Section = {
  title: "display.panel",
  parts: [
    { icon: "bolt", when: "pump", inputs: ["vcc"] },
    { icon: "bolt", when: "regulator", inputs: ["vddRegulator"] },
    { icon: "arrows", title: "display.offset", inputs: ["columnOffset", "rowOffset"] },
    { when: "grey", inputs: ["swapPairs"] },
    { when: "color", inputs: ["swapColors"] },
  ],
};

const BURN_IN_CARE: Section = {
  title: "display.care",
  parts: [
    { icon: "adjust", inputs: ["dimAfter"] },
    { icon: "moon-o", inputs: ["sleepAfter"] },
    { icon: "arrows", inputs: ["pixelShift"] },
  ],
};

const UPDATES: Section = {
  title: "display.updates",
  parts: [
    { icon: "film", inputs: ["maxFps"] },
    { icon: "refresh", inputs: ["refreshSeconds"] },
    { icon: "stop", inputs: ["onStop"] },
  ],
};

const LANGUAGE: Section = {
  title: "display.language",
  parts: [
    { icon: "globe", inputs: ["timeZone"] },
    { icon: "language", inputs: ["locale"] },
  ],
};

export const displayRows: readonly Part[] = [
  { icon: "cube", inputs: [{ field: "board", options: boardOptions }] },
  { icon: "television", inputs: [{ field: "module", options: moduleOptions }] },
  CUSTOM_MODULE,
  { icon: "plug", inputs: ["bus"], below: [note("display.virtualHint", "virtual")] },
  WIRING,
  { icon: "repeat", inputs: ["rotation", "mirror"] },
  { icon: "adjust", inputs: ["contrast"] },
  { icon: "tint", when: "mono", inputs: ["tint"] },
  {
    inputs: [textButton("oled-test", "th-large", "testCard.button")],
    below: [statusNote("oled-test-note"), testPicture],
  },
  NAME_ROW,
  MORE_WIRING,
  SUPPLY_AND_GLASS,
  BURN_IN_CARE,
  UPDATES,
  LANGUAGE,
];
