// Hand-written bus traffic for the emulator's tests.
const { emulateModule } = require("../../build/src/emulator");

const bytesOf = (hex) => Buffer.from(hex.replace(/[\s,]/g, ""), "hex");

/** Sends hex bytes: those in [brackets] with D/C# high, the others with D/C# low. */
function send(module, text) {
  text.split(/[[\]]/).forEach((hex, i) => module.receive(i % 2 === 1, bytesOf(hex)));
  return module;
}

const zeros = (count) => `[${"00".repeat(count)}]`;
const times = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join(" ");
const hex = (value) => value.toString(16).padStart(2, "0");
const glassOf = (module) => ({ width: module.width, height: module.height, pixels: module.picture() });

/** For each chip, what clears all of RAM after a reset and leaves the pointer at its start. */
const CLEAR = {
  ssd1305: `20 00 ${zeros(132 * 8)}`,
  ssd1306: `20 00 ${zeros(1024)}`,
  ssd1309: `20 00 ${zeros(1024)}`,
  ssd1315: `20 00 ${zeros(1024)}`,
  ssd1316: `20 00 ${zeros(640)}`,
  sh1106: `${times(8, (page) => `B${page} 00 10 ${zeros(132)}`)} B0 00 10`,
  sh1107: `${times(16, (page) => `${hex(0xb0 + page)} ${zeros(128)}`)} B0`,
  ssd1322: `5C ${zeros(240 * 128)}`,
  ssd1325: zeros(64 * 80),
  ssd1327: zeros(64 * 128),
  ssd1362: zeros(8192),
  sh1122: zeros(8192),
};

/** For each module, its chip and the commands that make RAM upright and point at the top left pixel. */
const MODULES = {
  VGM256064A6W01: ["ssd1362", "A0 C1"],
  "HP12832-00-TSWG15P087-A": ["ssd1316", "A0 C0 A8 1F DA 12 8D 15"],
  SOG12832B2_P091: ["ssd1306", "A1 C8 A8 1F DA 02 8D 10"],
  WEN025664BWAP3N00000: ["ssd1322", "A0 [14 11] CA [3F] 15 [1C 5B] 5C"],
  "ssd1306-128x64": ["ssd1306", "A1 C8 A8 3F DA 12 8D 14"],
  "ssd1306-128x32": ["ssd1306", "A1 C8 A8 1F DA 02 8D 14"],
  "ssd1306-96x16": ["ssd1306", "A1 C8 A8 0F DA 02 8D 14"],
  "ssd1306-72x40": ["ssd1306", "A1 C8 A8 27 DA 12 8D 14 AD 30 21 1C 63"],
  "ssd1306-64x48": ["ssd1306", "A1 C8 A8 2F DA 12 8D 14 21 20 5F"],
  "ssd1306-64x32": ["ssd1306", "A1 C8 A8 1F DA 12 8D 14 21 20 5F"],
  "ssd1305-128x32": ["ssd1305", "A1 C8 A8 3F D3 20 DA 12 AD 8E DB 40 21 04 83"],
  "ssd1305-128x64": ["ssd1305", "A1 C8 A8 3F DA 12 AD 8E D8 05"],
  "ssd1309-128x64": ["ssd1309", "D5 A0 A1 C8 DA 12 D9 D3 DB 20"],
  "ssd1315-128x64": ["ssd1315", "A1 C8 DA 12 DB 30 AD 10 8D 14"],
  "ssd1316-128x32": ["ssd1316", "A1 C0 A8 1F DA 12 8D 15"],
  "sh1106-128x64": ["sh1106", "AD 8B A1 C8 DA 12 D9 1F DB 40 33 02 10"],
  "sh1107-64x128": ["sh1107", "D5 51 20 AD 8A A0 C0 DC 00 D3 60 DB 35 A8 3F"],
  "sh1107-128x128": ["sh1107", "20 AD 8A A0 C0 D3 00 A8 7F"],
  "ssd1322-256x64": ["ssd1322", "A0 [14 11] CA [3F] 15 [1C 5B] 5C"],
  "ssd1322-128x64": ["ssd1322", "A0 [16 11] CA [3F] 15 [1C 5B] 5C"],
  "ssd1325-128x64": [
    "ssd1325",
    "A8 3F A2 4C AD 02 A0 52 86 B8 01 11 22 32 43 54 65 76 B2 51 B4 02 B0 28 BF 0F",
  ],
  "ssd1327-128x128": ["ssd1327", "FD 12 A8 7F A0 51 AB 01 B1 51 B9 BC 08 BE 07 B6 01 D5 62"],
  "ssd1327-96x96": ["ssd1327", "A8 5F A2 20 A0 51 15 08 37"],
  "ssd1327-128x96": ["ssd1327", "A8 5F A2 20 A0 51"],
  "ssd1362-256x64": ["ssd1362", "A0 C3"],
  "sh1122-256x64": ["sh1122", "40 A0 C0 A8 3F AD 81 DB 35 DC 35 30"],
};

/** A module that is cleared, set up and still asleep. */
function prepared(id, options) {
  const [chip, setup] = MODULES[id];
  return send(emulateModule(id, options), `${CLEAR[chip]} ${setup}`);
}

module.exports = { CLEAR, MODULES, glassOf, prepared, send, zeros };
