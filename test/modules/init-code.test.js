const assert = require("node:assert/strict");
const fc = require("fast-check");
const { CONTROLLERS } = require("../../build/src/controllers");
const { readSettings } = require("../../build/src/display/settings");
const { emulateModule } = require("../../build/src/emulator");
const { InputError } = require("../../build/src/input/errors");
const { parseInitCode } = require("../../build/src/modules/init-code/parse");
const { assertSamePicture, noise, toPayload } = require("../support/art");
const { useBoardFlow, WIRINGS } = require("../support/board-flow");
const { startFlow } = require("../support/flow");

const commandsOf = (text) => text.split(", ").map((command) => command.split(" "));
const parse = (code, chip = "ssd1322") =>
  parseInitCode(
    code,
    CONTROLLERS.find(({ id }) => id === chip),
  )
    .map(({ bytes }) => Buffer.from(bytes).toString("hex").toUpperCase().match(/../g).join(" "))
    .join(", ");

/** The bytes that each module's datasheet sends. */
const SHEETS = {
  WEN025664BWAP3N00000: [
    "ssd1322",
    256,
    64,
    "FD 12, AE, B4 A2 B5, A0 10 11, CA 3F, D1 82 20, C1 7D, C7 0F, B3 41, B1 74, BB 1F, BE 07, B6 0F, B9, AB 01, 00, A1 00, A2 00, A6, 15 1C 5B, 75 00 3F, 5C, AF",
  ],
  VGM256064A6W01: [
    "ssd1362",
    256,
    64,
    "AE, 15 00 7F, 75 00 3F, 81 B0, A0 C1, A1 00, A2 00, A3 00 40, A4, A8 3F, AB 01, AD 8E, B1 82, B3 A0, B6 04, B9, BC 1F, BD 01, BE 02, AF",
  ],
  "HP12832-00-TSWG15P087-A": [
    "ssd1316",
    128,
    32,
    "AE, 40, 20 02, 81 7F, AD 00, A0, A4, A6, A8 1F, C0, D3 00, DA 12, D5 80, D9 22, DB 30, 8D 15, AF",
  ],
  SOG12832B2_P091: [
    "ssd1306",
    128,
    32,
    "AE, 00, 10, 00, B0, 81 8F, A1, A6, A8 1F, C8, D3 00, D5 80, D9 1F, DA 00, DB 40, 8D 10, AF",
  ],
};

const eachByte = (write) => (commands) =>
  commands.flatMap((command) => command.map((byte, index) => write(byte, index > 0))).join("\n");
const separateCalls = eachByte(
  (byte, isArgument) => `  write_${isArgument ? "data" : "command"}(0x${byte}); // 0x55 is a comment`,
);

const STYLES = {
  "one call for each byte": eachByte((byte) => `frob(0x${byte});`),
  "a function whose name sounds like a pin": eachByte((byte) => `cs_out(0x${byte});`),
  "separate command and data calls": separateCalls,
  "a named flag behind": eachByte(
    (byte, isArgument) => `OLED_WR_Byte(0x${byte},${isArgument ? "OLED_DATA" : "OLED_CMD"});`,
  ),
  "a number as the flag in front": eachByte((byte, isArgument) => `put(${Number(isArgument)}, 0x${byte});`),
  "a number as the flag behind": eachByte((byte) => `put(0x${byte}, 0);`),
  "an address and a control byte": eachByte(
    (byte, isArgument) => `i2c_send(0x78, 0x${isArgument ? 40 : "00"}, 0x${byte});`,
  ),
  "a handle and a cast": eachByte((byte) => `dev->send(&oled, (uint8_t)0x${byte});`),
  "a call for each command": (commands) =>
    commands
      .map((bytes) => `cmd${bytes.length}(${bytes.map((byte) => `0x0${byte}`).join(", ")}),`)
      .join("\n"),
  Python: (commands) =>
    `def init(self):\n${commands.map((bytes) => `    self.command(${bytes.map((byte) => `0x${byte}`).join(", ")})  # (set)`).join("\n")}\n    time.sleep(0.1)`,
  "an array and its loop": (commands) =>
    `static const uint8_t init[42] = {\n${commands.map((bytes) => bytes.map((byte) => `0x${byte},`).join(" ")).join(" /* 0x99 */\nPage 3 of 9\n")}\n};\n` +
    "void go(void) {\n  for (i = 0; i < 42; i++) send(init[i]);\n  send_all(init, 42);\n}",
  "a bare list": (commands) => commands.map((bytes) => bytes.join(" ")).join(",\n"),
  "a list with h": eachByte((byte) => `${byte}h`),
  "a decimal list": (commands) =>
    `[${commands
      .flat()
      .map((byte) => parseInt(byte, 16))
      .join(", ")}]`,
  "a scanned page": (commands) =>
    "\uFEFF```c\r\nvoid Init (void)\r\n```\r\n{\r\nRES=0; Delay_1ms(0x64); P1 |= 0x01;\r\ndigitalWrite(RST, 1); OLED_RST_Set(); HAL_GPIO_WritePin(GPIOA, 0x04, 0);\r\n" +
    commands
      .flat()
      .map((byte, n) =>
        n % 3
          ? `WRITE_I (Ox${byte.toLowerCase()});`
          : `write_i（0X${byte}）；/* a\r\nb */\r\n12/24\r\nACME DISPLAY CO., LTD\r\nRev 1.0 (2021)`,
      )
      .join("\r\n") +
    "\r\nClear_Screen(0x00);\r\n}\r\nvoid write_i(unsigned char c)\r\n{\r\n start(); put(0x78); put(0x00); put(c);\r\n for(j=0;j<8;j++) { if((c&0x80)==0) SDA=0; else SDA=1; }\r\n}",
};

describe("pasted init code", () => {
  for (const [style, write] of Object.entries(STYLES)) {
    it(`is read as ${style}`, () => {
      for (const [chip, , , bytes] of Object.values(SHEETS))
        assert.equal(parse(write(commandsOf(bytes)), chip), bytes);
    });
  }

  const MISTAKES = [
    ["cmd(0xAE);\n\ncmd(0xAG6);", /line 3, "cmd\(0xAG6\);": 0xAG6 is not clearly a byte/],
    ["cmd(0xAE);\ncmd(OxXAE);", /line 2.*OxXAE/],
    ["cmd(0xAE);\ncmd(0xCO0);", /line 2.*0xCO0/],
    ["cmd(0xAE);\ncmd(0x1A6);", /line 2.*0x1A6/],
    ["cmd(0xAE);\ncmd(value=);", /line 2.*not clearly a byte/],
    ["cmd(0xC1);\ncmd(0 - (1 << 32));", /line 2.*not clearly a byte/],
    ["cmd(0xAE);\ncmd(0xA4 % 2);", /line 2.*not clearly a byte/],
    ["cmd(0xAE);\ncmd(0xA6);\ncmd(DISPLAY_ON);", /line 3.*DISPLAY_ON/],
    ["cmd(0xAE);\ncmd(process.exit(1));", /line 2.*not clearly a byte/],
    ["{\n0xAE,\nDISPLAY_ON,\n}", /line 3.*DISPLAY_ON/],
    ["AE\nA6 AG", /line 2.*AG/],
    ["cmd(0xAE);\ncmd(0xA6;\ncmd(0xAF);", /line 2.*bracket/],
    ["cmd(0xAE);\ncmd(0x8D);", /line 2.*SSD1322 has no command 0x8D/],
    ["cmd(0xAE);\ncmd(0xC1);", /line 2.*0xC1 \(contrast\) takes an argument/],
    ["cmd(0xA0);\ndat(0x14);\ncmd(0xAF);", /line 1.*takes 2 arguments/],
    ["cmd(0xC1);\ndat(0x14);\ndat(0xA6);", /line 3.*takes no more arguments/],
    ["cmd(0xAE);\nif (ext) cmd(0xA6); else cmd(0xA7);", /line 2.*condition/],
    ["#ifdef A\ncmd(0xA6);\n#else\ncmd(0xA7);\n#endif", /line 3.*branch/],
    ["cmd(0xAE);\ncmd(0xA6);\nSet_Contrast(0xA7);", /line 3.*Set_Contrast/],
    ["cmd(0xAE); /* off\ncmd(0xA6);", /line 1.*never closed/],
    ["see the datasheet", /holds no bytes/],
  ];
  for (const [code, message] of MISTAKES) {
    it(`is refused for ${JSON.stringify(code)}`, () =>
      assert.throws(() => parse(code), { field: "initCode", message }));
  }

  it("keeps a name that only a dead branch undefines", () => {
    const code =
      "#define UP\n#if 0\n#undef UP\n#endif\n#ifdef UP\ncmd(0xA6);\n#else\ncmd(0xA7);\n#endif\ncmd(0xAF);";
    assert.equal(parse(code), "A6, AF");
  });

  it("takes no offset from a window that reaches past the chip's RAM", () => {
    const initCode = "21 02 81 22 08 0F AF";
    const { panel } = readSettings({
      module: "custom",
      controller: "ssd1306",
      width: 128,
      height: 64,
      initCode,
    });
    assert.deepEqual([panel.columnOffset, panel.rowOffset], [0, 0]);
  });

  it("is refused if its multiplex cannot drive the glass", () => {
    const custom = (initCode) => () =>
      readSettings({ module: "custom", controller: "ssd1306", width: 128, height: 64, initCode });
    assert.throws(custom("AE\nA8 1F"), /line 2.*drives 32 lines, but the height is set to 64/);
    assert.throws(custom("AE\nA8\nC8"), /line 2.*argument missing/);
  });

  it("gives a result or a clear error for any text", () => {
    const piece = fc.constantFrom(
      ..."( ) { } [ ] , ; = /* */ // # \n \n cmd dat for if 0xAE 0xA0 0x 1 AE 300 x".split(" "),
    );
    const code = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(piece, { size: "medium" }).map((pieces) => pieces.join(" ")),
    );
    const check = (initCode, { id }) => {
      try {
        assert.ok(readSettings({ module: "custom", controller: id, width: 64, height: 32, initCode }).panel);
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    };
    fc.assert(fc.property(code, fc.constantFrom(...CONTROLLERS), check), { seed: 3, numRuns: 3000 });
    for (const unit of ["f(", "a(1);", "0xE3,", "{", "f(){", "if(1)", "=", "a"])
      check(unit.repeat(65_536 / unit.length), CONTROLLERS[0]);
  });

  const OTHER_GLASS = [
    ["ssd1306", 64, 48, "AE, A8 2F, A0, C0, 8D 14, 20 01, AF"],
    ["sh1106", 128, 64, "AE, 02, 10, A1, C8, AF"],
    ["sh1107", 64, 128, "AE, 21, A8 3F, D3 60, AD 8A"],
    ["ssd1322", 128, 64, "A0 07 11, CA 3F, B8 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E, 00"],
    ["ssd1327", 96, 96, "A0 57, A8 5F, A2 20, 15 08 37, 75 00 5F, A7"],
    ["ssd1362", 206, 36, "A0 43, A8 3F"],
  ];
  for (const [controller, width, height, initCode] of OTHER_GLASS) {
    it(`lights a virtual ${controller} of ${width}×${height}`, async () => {
      const flow = await startFlow([{ id: "image" }], {
        module: "custom",
        controller,
        width,
        height,
        initCode,
      });
      const frame = noise(flow.display.settings.screen);
      await flow.send("image", toPayload(frame));
      assertSamePicture(flow.display.view(), frame);
      assert.deepEqual([...flow.module.faults], []);
    });
  }

  describe("of a datasheet", () => {
    const getFlow = useBoardFlow({ skipDelays: true });

    for (const [id, [controller, width, height, bytes]] of Object.entries(SHEETS)) {
      it(`gives a clean picture on the glass of ${id}`, async () => {
        const flow = getFlow();
        const settings = {
          module: "custom",
          controller,
          width,
          height,
          initCode: separateCalls(commandsOf(bytes)),
          ...WIRINGS.spi,
        };
        const probe = await flow.plugIn(settings, emulateModule(id));
        await flow.assertShowsNoise(probe, 1);
        assert.equal(probe.module.contrast, parseInt(/(?:81|C1) (..),/.exec(bytes)[1], 16));
        assert.deepEqual(probe.faults(), []);
      });
    }
  });
});
