const assert = require("node:assert/strict");
const fc = require("fast-check");
const { CONTROLLERS } = require("../../build/src/controllers");
const { InputError } = require("../../build/src/input/errors");
const { explainInitCode, parseInitCode } = require("../../build/src/modules/init-code/parse");

const chipOf = (id = "ssd1306") => CONTROLLERS.find((chip) => chip.id === id);
const hexOf = (bytes) => bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
const parse = (code, chip) => hexOf(parseInitCode(code, chipOf(chip)).flatMap(({ bytes }) => bytes));
const passedOver = (code, chip) =>
  explainInitCode(code, chipOf(chip)).passedOver.map(({ text, source }) => `${source.number}:${text}`);

/** It has the values that look like flags. */
const BYTES = "AE D3 00 40 D5 80 C0 AF";
const NUMBERS = BYTES.split(" ").map((byte) => `0x${byte}`);
const LIST = NUMBERS.join(", ");
const each = (write) => NUMBERS.map(write).join("\n");

const FORMS = {
  "one call": `glass.command(${LIST})`,
  "a loop over a tuple": `for byte in (${LIST}):\n    glass.send(byte)\nglass.fill(0)`,
  "a loop over an array": `for (const byte of [${LIST}]) await put(byte);`,
  forEach: `[${LIST}].forEach((byte) => {\n  bus.writeByteSync(0x3c, 0x00, byte);\n});`,
  "an I2C block": `bus.write_i2c_block_data(0x3C, 0x00, [${LIST}])`,
  "an I2C block with its length": `bus.writeI2cBlockSync(ADDRESS, 0, 8, Buffer.from([${LIST}]));`,
  "an I2C write for each byte": each((byte) => `i2c.writeto(0x3C, bytes([0x80, ${byte}]))`),
  "a transmission for each byte": each(
    (byte) => `Wire.beginTransmission(0x3C); Wire.write(0x00); Wire.write(${byte}); Wire.endTransmission();`,
  ),
  "transfers of several bytes": [NUMBERS.slice(0, 2), NUMBERS.slice(2)]
    .map(
      (bytes) => `i2c_start(); ${["0x78", "0x00", ...bytes].map((byte) => `i2c_write(${byte});`).join(" ")}`,
    )
    .join(" i2c_stop();\n"),
  "a list behind a handle": `byte go[] = {${LIST}};\nvoid start() { panel_write(p, go, 8); }`,
  "parts that another function calls":
    "void one() { cmd(0xAE, 0xD3, 0x00, 0x40); }\nvoid two() { cmd(0xD5, 0x80, 0xC0); }\nvoid go() { one(); two(); cmd(0xAF); }",
  "a flag that is true or false": each((byte) => `panel_write(true, ${byte});`),
  "a flag that is a word": `const go = [${LIST}];\nfor (let i = 0; i < go.length; i++) transfer("cmd", go[i]);`,
  "a defined flag": `#define IS_CMD 0\n${each((byte) => `put(${byte}, IS_CMD);`)}`,
  "calls whose result is checked": each((byte, n) =>
    n % 2 ? `CHECK(send(dev, ${byte}));` : `if (send(dev, ${byte}) < 0) return -1;`,
  ),
  "calls of one and of two bytes":
    "send(0xAE); send2(0xD3, 0x00); send(0x40); send2(0xD5, 0x80); send(0xC0); send(0xAF);",
  "an assignment over two lines": "let go = new Uint8Array([0xAE, 0xD3, 0,\n0x40, 0xD5, 128, 0xC0, 0xAF]);",
  "a slice": `const GO: [u8; 8] = [${LIST}];`,
  "lists that are joined":
    "go = [0xAE, 0xD3] + [0]\ngo += [0x40, 0xD5]\ngo.extend([0x80, 0xC0, 0xAF])\nsend(go)",
  "a list that is sent between calls":
    "const uint8_t middle[] PROGMEM = {0xD3, 0x00, 0x40, 0xD5};\nvoid go() {\n cmd(0xAE);\n if (!cmd_list(middle, sizeof(middle))) return;\n cmd(0x80); cmd(0xC0); cmd(0xAF);\n}",
  "two lists that are parts": "byte a[] = {0xAE, 0xD3, 0x00};\nbyte b[] = {0x40, 0xD5, 0x80, 0xC0, 0xAF};",
  "a list beside pins": `pins = [24, 25]\ngo = [${LIST}]`,
  "a string of bytes": String.raw`spi.write(b"\xae\xd3\0@\xd5\x80\xc0\xaf")`,
  "a counted string with a delay": String.raw`GO = (b"\xae\x80\x64" b"\xd3\x01\x00" b"\x40\x00"
    b"\xd5\x81\x80\xff" b"\xc0\x00" b"\xaf\x00")`,
  "a table with each length in front": "{ 1, 0xAE, 2, 0xD3, 0, 1, 0x40, 2, 0xD5, 0x80, 1, 0xC0, 1, 0xAF, 0 }",
  "definitions and arithmetic":
    "#define POWER (0xAE)\nenum { SHIFT = 0xD3, LINE = 1 << 6 };\nconstexpr uint8_t ROWS = 64;\n" +
    "uint8_t go[] = { POWER, Panel::SHIFT, ROWS - 64, LINE, 0xD0 + 5, (8 << 4) | 0, (uint8_t)0xC0, POWER | 1 };",
  "constants of a class":
    "OFF = const(0xAE)\nclass Glass:\n  SHIFT = 0xD3\n  def go(self):\n    '''It's 0x99.'''\n    # if it is dark\n" +
    "    self.cmd(OFF, self.SHIFT, 1 // 2, 0x40, 0xD5, 0x80, 0xC0, OFF | 0x01)",
  "a pasted helper":
    "void set_clock(uint8_t d) { cmd(0xD5); cmd(d); }\n" +
    "void go(void) { cmd(0xAE); cmd(0xD3); cmd(0); cmd(0x40); set_clock(0x80); cmd(0xC0); cmd(0xAF); }",
  "a guard": `def go(self):\n  if self.open() != 0:\n    return -1\n${each((byte) => `  self.cmd(${byte})`)}`,
  "branches without bytes": `#if BUS == 2\nopen_spi(0);\n#else\nopen_i2c(0x3C);\n#endif\nif (slow) delay(9); else delay(1);\ncmd(${LIST});`,
  "branches that the text settles": `#define UP\n#if 0\ncmd(0xA1);\n#endif\n#ifdef UP\ncmd(${LIST});\n#else\ncmd(0xC8);\n#endif`,
  "a condition round everything": `if (found) {\n${each((byte) => `cmd(${byte});`)}\n}`,
  "a loop that clears the RAM": `cmd(${LIST});\nfor (p = 0; p < 8; p++) { cmd(0xB0 + p); data(0x00); }`,
  assembly: "OFF EQU 0AEH\nTABLE: DB OFF, 0D3H, 00H ; 99H\n  db 40h, 0D5h, 80h\n  .byte $C0, $AF",
};

const DOUBTS = [
  ["cmd(0xAE)\nif up:\n  cmd(0xA0)\nelse:\n  cmd(0xA1)", /line 2.*condition/],
  ["cmd(0xAE)\nif up: pause(); cmd(0xA0)", /line 2.*condition/],
  ["if up:\n        cmd(0xA0)\n    cmd(0xAF)", /line 1.*condition/],
  ["cmd(0xAE);\n#ifndef UP\ncmd(0xA0);\n#endif", /line 2.*condition/],
  ["byte go[] = { 0xAE,\n#ifdef UP\n0xA0,\n#endif\n0xAF };", /line 2.*condition/],
  ["switch (n) {\ncase 1: cmd(0xA0); break;\ncase 2: cmd(0xA1);\n}", /line 3.*condition/],
  ["cmd(0xAE);\nup && cmd(0xA0);", /line 2.*condition/],
  ["cmd(0xAE);\nup ? cmd(0xA0) : cmd(0xA1);", /line 2.*condition/],
  ["cmd(0x8D);\ncmd(outside ? 0x10 : 0x14);", /line 2.*condition/],
  ["byte up[] = {0xA1, 0xC8};\ncmd(0xAE);\nif (turned) send(up, 2);", /line 3.*condition/],
  ["go = [0xAE, 0xA0] if up else [0xAE, 0xA1]", /line 1.*one plain list/],
  ["byte go[] = {\n0xAE,\nMIRROR_X, MIRROR_Y,\n0xAF };", /line 3.*no definition of MIRROR_X, MIRROR_Y;/],
  ["cmd(PANEL_OFF, 0xA8, 0x3F)", /no definition of PANEL_OFF;/],
  ["cmd(0xA8)\ncmd(self.height - 1)", /line 2.*no definition of height;/],
  [
    "pins = 0x02;\nif (tall) pins = 0x12;\ncmd(0xDA); cmd(pins);",
    /line 3.*pins has no one value \(see line 2/,
  ],
  ["map = 0xA0;\nmap |= 1;\ncmd(map);", /line 3.*no one value/],
  ["#define A B\n#define B A\ncmd(0xAE); cmd(A);", /line 3.*not clearly a byte/],
  ["cmd(0x81);\ncmd(0xF0 + 0x20);", /line 2.*not clearly a byte/],
  ["go = [0xAE, 0xAF]\nif up:\n  go += [0xA1]\nsend(go)", /line 2.*condition/],
  ["go = [0xAE, 0xAF]\ngo.insert(1, 0xA1)", /line 2.*single entries of go/],
  ["out[0] = 0xA8;\nout[1] = 0x3F;\nsend(2, 0, out);", /line 1.*single entries of out/],
  ["cmd(0xAE);\nSet_VCOM(0x40);", /line 2.*Set_VCOM sends cannot be told/],
  ["go = [0xAE, 0xA8, 0x3F]\ngo[2] = 0x1F", /line 2.*single entries of go/],
  ["byte tall[] = {0xA8, 0x3F};\nbyte low[] = {0xA8, 0x1F};", /line 2.*only the list that applies/],
  [
    "void a() { cmd(0xA1, 0xC8, 0x8D, 0x14, 0xAF); }\nvoid b() { cmd(0xA1, 0xC8, 0x8D, 0x10); }",
    /line 2.*both here and on line 1/,
  ],
  ["cmd(0xAE); cmd(0xA1);\nglass.contrast(0xA0);", /line 2.*glass.contrast sends cannot be told/],
  [
    "cmd(0x21);\nfor (i = 0; i < 2; i++) cmd(i * 127);\ncmd(0xA1); cmd(0xC8);",
    /line 2.*arguments of command 0x21/,
  ],
  ["cmd(0xAE);\nwhile (busy()) { cmd(0xA1); }", /line 2.*in a loop/],
  ["AE\nA8 3F sets the number of rows\nAF", /line 2.*not clearly a byte/],
  ["0x81\n207\n0xAF", /line 2.*page number/],
  ["{0xAE, 0, 0xA1, 0, 0xA8, 1, 0x3F, 0xC8, 0,\n0x8D, 3, 0x14}", /line 2.*count/],
  ["table go[] = {\n{0xA8, {0x3F}, 1},\n};", /line 2.*not clearly a byte/],
];

describe("init code from a library", () => {
  for (const [form, code] of Object.entries(FORMS))
    it(`is read as ${form}`, () => assert.equal(parse(code), BYTES));

  for (const [code, message] of DOUBTS) {
    it(`is refused for ${JSON.stringify(code)}`, () =>
      assert.throws(() => parse(code), { field: "initCode", message }));
  }

  it("leaves out a sister chip's command, and names that chip", () => {
    for (const [chip, foreign, sister] of [
      ["sh1106", "20 02", "ssd1306"],
      ["sh1107", "DA 12", "ssd1306"],
      ["ssd1306", "D8 05", "ssd1305"],
      ["ssd1309", "8D 14", "ssd1306"],
    ]) {
      const code = `AE ${foreign} A1`;
      assert.equal(parse(code, chip), "AE A1");
      const { bytes, sister: named } = explainInitCode(code, chipOf(chip)).commands[1];
      assert.deepEqual([hexOf(bytes), named], [foreign, sister]);
    }
    assert.throws(() => parse("AE 20 A1", "sh1106"), /SH1106 has no command 0x20/);
  });

  it("lists the numbers that it passes over", () => {
    const code =
      "#define OFF 0xAE\n#define ON 0xAF\nRES = 1; delay(0x64); // 7\ncmd(0x3C, 0, OFF);\ndata(0x55);";
    assert.deepEqual(passedOver(code), ["2:0xAF", "3:1", "3:0x64", "4:0x3C", "4:0", "5:0x55"]);
  });

  it("gives a clear error, or accounts for every number, whatever is done to a listing", () => {
    const pieces = Object.values(FORMS).flatMap((code) => code.match(/\w+|\s+|./g));
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...new Set(pieces)));
    const listing = fc.constantFrom(...Object.values(FORMS), ...DOUBTS.map(([code]) => code));
    let read = 0;
    const check = (original, edits, chip) => {
      const parts = original.match(/\w+|\s+|./g);
      for (const [at, count, piece] of edits) parts.splice(at % (parts.length + 1), count, piece);
      const code = parts.join("");
      let result;
      try {
        result = explainInitCode(code, chip);
      } catch (error) {
        assert.ok(error instanceof InputError && error.field === "initCode", error);
        return;
      }
      // Numbers in comments and strings do not count, and those in definitions may be used many times.
      if (/["'#$=]|\/[/*]|\b(db|byte|equ)\b/i.test(code)) return;
      read++;
      const tokens = new Set([...result.commands.flatMap((command) => command.tokens), ...result.passedOver]);
      const isHex = (text) => /^0x/.test(text);
      const written = code.match(/(?:[\w.]|::|->(?=\w))+/g).filter(isHex);
      assert.deepEqual(
        [...tokens]
          .map(({ text }) => text)
          .filter(isHex)
          .sort(),
        written.sort(),
      );
    };
    const chip = fc.constantFrom(chipOf(), chipOf("sh1106"), chipOf("ssd1322"));
    fc.assert(fc.property(listing, fc.array(edit, { maxLength: 4 }), chip, check), {
      seed: 17,
      numRuns: 1500,
    });
    assert.ok(read > 50, `only ${read} listings were read`);
  });
});
