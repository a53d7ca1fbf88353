const assert = require("node:assert/strict");
const fc = require("fast-check");
const { condition, holds } = require("../../build/src/screen/values/condition");
const { DisplayConventions } = require("../../build/src/screen/values/conventions");
const { fill } = require("../../build/src/screen/values/fill");
const { messageScope, Outside } = require("../../build/src/screen/values/surroundings");
const { template } = require("../../build/src/screen/values/template");

const BERLIN = new DisplayConventions("Europe/Berlin");
const GERMAN = new DisplayConventions("Europe/Berlin", "de-AT");
const NOON = Date.UTC(2026, 6, 1, 10, 4, 5);

const scopeOf = (msg) => ({ ...messageScope(msg, new Outside({ conventions: BERLIN })), now: () => NOON });
const show = (source, payload, { conventions = BERLIN, isStrict = false, decimals } = {}) =>
  fill(template(source, "template"), scopeOf({ payload }), { conventions, isStrict, decimals }).text;

describe("formats", () => {
  const RESULTS = {
    "number:1": [
      [21.46, "21.5"],
      [21.45, "21.5"],
      ["21.45", "21.5"],
      [Buffer.from("1.15\n"), "1.2"],
      [-21.45, "-21.5"],
      [12345, "12345.0"],
      ["warm", "--"],
      [true, "--"],
      ["", "--"],
    ],
    "number:0": [
      [-0.2, "0"],
      [2.5, "3"],
    ],
    number: [
      [1 / 3, "0.33"],
      [7, "7"],
    ],
    "times:0.001": [[30, "0.03"]],
    "times:1000 | number:0": [[1.0045, "1005"]],
    "plus:5": [
      [30, "35"],
      ["0.1", "5.1"],
    ],
    "percent:120": [[30, "25"]],
    "percent:0": [[30, "--"]],
    "si:'W'": [
      [56, "56 W"],
      [1234, "1.23 kW"],
      [-0.0042, "-4.2 mW"],
      [0, "0 W"],
      [999.6, "1 kW"],
      [1235, "1.24 kW"],
      [1e6, "1 MW"],
      [0.001, "1 mW"],
    ],
    si: [
      [56, "56"],
      [1500, "1.5 k"],
    ],
    bytes: [
      [512, "512 B"],
      [1288490188, "1.2 GB"],
      [62277025792, "58 GB"],
      [1024 * 1024 - 1, "1 MB"],
      [0, "0 B"],
    ],
    "time:'ddd HH:mm'": [
      [NOON, "Wed 12:04"],
      [NOON / 1000, "Wed 12:04"],
      [String(NOON / 1000), "Wed 12:04"],
      [new Date(NOON), "Wed 12:04"],
      ["2026-07-01T10:04:05.123456+00:00", "Wed 12:04"],
      ["2026-07-01T05:04-05", "Wed 12:04"],
      ["2026-01-07T11:04:00Z", "Wed 12:04"],
      ["2026-03-29 03:30", "Sun 03:30"],
      ["2026-07-01", "Wed 00:00"],
      ["2026-13-01", "--"],
      ["noon", "--"],
      [1e300, "--"],
    ],
    "time:'dddd, Do MMMM YYYY [at Z] h:mm:ss A Z X'": [
      [NOON, `Wednesday, 1st July 2026 at Z 12:04:05 PM +02:00 ${NOON / 1000}`],
    ],
    time: [[NOON, "12:04"]],
    duration: [
      [42, "42s"],
      [65, "1m 05s"],
      [3725, "1h 02m"],
      [93600, "1d 02h"],
      [59.9, "59s"],
      [-65, "-1m 05s"],
    ],
    "duration:'clock'": [
      [194, "3:14"],
      [3725, "1:02:05"],
      [5, "0:05"],
    ],
    ago: [
      [NOON - 65_000, "1m 05s"],
      [NOON + 2000, "0s"],
      ["2026-07-01 11:04:05", "1h 00m"],
    ],
    "map:'on=Open,off=Shut,*=?'": [
      ["ON", "Open"],
      [Buffer.from("off"), "Shut"],
      [7, "?"],
      [null, "--"],
    ],
    "map:'*=other,rain*=wet, true = a|b'": [
      ["x", "other"],
      [true, "a|b"],
    ],
    "map:'rain*=wet'": [
      ["Rainy", "wet"],
      ["sun", "sun"],
    ],
    "steps:'20=red,50=yellow,*=green'": [
      [19.9, "red"],
      [20, "yellow"],
      ["50", "green"],
    ],
    "steps:'20=red'": [[20, "--"]],
    "pluck:'a.b' | join:', '": [[[{ a: { b: 1 } }, {}, { a: { b: "x" } }], "1, --, x"]],
    "join:''": [
      [["a", "b"], "ab"],
      ["ab", "--"],
    ],
    count: [
      [[1, 2, 3], "3"],
      ["[1]", "1"],
      [[], "0"],
    ],
    upper: [["grüß", "GRÜSS"]],
    lower: [["ON", "on"]],
    "or:'idle'": [
      [undefined, "idle"],
      [null, "idle"],
      [NaN, "idle"],
      ["unavailable", "idle"],
      [Buffer.from("unknown"), "idle"],
      [0, "0"],
      [false, "false"],
    ],
    "number:1 | or:'?' | upper": [["warm", "?"]],
    "or:0 | number:1": [[null, "0.0"]],
  };

  for (const [formats, cases] of Object.entries(RESULTS)) {
    it(formats, () => {
      assert.deepEqual(
        cases.map(([payload]) => show(`{{payload | ${formats}}}`, payload)),
        cases.map(([, text]) => text),
      );
    });
  }

  it("take an argument from a path, and are missing without it", () => {
    const source = "{{payload.used | percent:payload.total}}";
    assert.deepEqual(
      [120, "120", undefined, "all"].map((total) => show(source, { used: 30, total })),
      ["25", "25", "--", "--"],
    );
  });

  it("follow the display's language", () => {
    const source =
      "{{payload | number:1}} {{payload | si:'W'}} {{payload | bytes}} {{now | time:'dddd D. MMMM'}}";
    const scope = { find: ([key]) => (key === "now" ? Date.UTC(2026, 0, 7) : 1234.56) };
    assert.equal(
      fill(template(source), scope, { conventions: GERMAN }).text,
      "1234,6 1,23 kW 1,2 KB Mittwoch 7. Jänner",
    );
  });

  it("are final, where `decimals` rounds any other number, halves up", () => {
    assert.equal(
      show("{{payload | number:2}} {{payload | plus:1}} {{payload}}", 21.45, { decimals: 1 }),
      "21.45 22.5 21.5",
    );
  });

  for (const [source, reason] of Object.entries({
    "payload | round": /no format "round": use one of number, times/,
    "payload | constructor": /no format "constructor"/,
    "payload |": /no format ""/,
    "payload | number:'x'": /argument of number must be a whole number from 0 to 20/,
    "payload | times": /argument of times must be a number/,
    "payload | upper:1": /argument of upper must be left out/,
    "payload | map:'on'": /argument of map must be a list such as/,
    "payload | steps:'low=1'": /argument of steps must be a list such as/,
    "payload | time:HH:mm": /argument of time must be a text in quotes/,
    "payload | or:'open": /argument of or must be a text in quotes/,
    "payload[0 | upper": /"payload\[0" is not a path/,
  })) {
    it(`refuse ${source}`, () =>
      assert.throws(() => template(`{{${source}}}`), { name: "InputError", message: reason }));
  }
});

describe("paths", () => {
  const payload = {
    list: [{ name: "A" }],
    "a b": "B",
    "a.b": "C",
    "Power [W]": "D",
    "Tag[0]": "E",
    "it's": "F",
  };

  it("have dots or brackets, as in Node-RED", () => {
    const source = `{{payload.list[0].name}}{{payload.list.0.name}}{{msg.payload["a b"]}}{{payload['a.b'] | lower}}`;
    assert.equal(show(source, payload), "AABc");
  });

  it("still reach any key by dots alone", () => {
    assert.equal(
      show("{{payload.a b}}{{payload.Power [W]}}{{payload.Tag[0]}}{{payload.it's}}", payload),
      "BDEF",
    );
  });

  it("reach no prototype, and start at the item inside a section", () => {
    assert.equal(show("{{payload.constructor.name}}{{payload.__proto__ | or:'-'}}", payload), "-");
    assert.equal(show("{{#payload}}{{. | number:1}} {{/payload}}", [1, 2.25]), "1.0 2.3 ");
  });

  it("show a missing value with no format as it is, unless they are strict", () => {
    const source = "{{payload.a}}|{{payload.b}}|{{payload.c}}|{{payload.d}}";
    const values = { a: null, b: "unavailable", c: NaN };
    assert.equal(show(source, values), "|unavailable|--|");
    assert.equal(show(source, values, { isStrict: true }), "--|--|--|--");
  });
});

describe("conditions", () => {
  const isMet = (source, payload) =>
    holds(condition(source, "when"), scopeOf({ payload, limit: 20 }), GERMAN);

  for (const [source, met, unmet] of [
    [
      "payload",
      [1, "on", true, [0], -1],
      [0, "0", "", false, "false", null, undefined, "unavailable", [], {}],
    ],
    ["not payload", [0, null], [1]],
    ["payload < 20", [19.9, "3", Buffer.from("-1")], [20, "100", null, "low", ""]],
    ["payload<=limit", [20], [21]],
    ["payload > -1", [0], [-1, "high"]],
    ["payload >= 20", [20], [19]],
    ["payload = 'playing'", ["playing", "Playing"], ["paused", null]],
    ["payload == 1", [1, "1.0"], [true]],
    ["payload = true", [true, "true"], [1]],
    ["payload != 'a = b'", ["a", 1], ["a = b", null]],
    ["not payload = 'off'", ["on", null], ["off"]],
    ["payload contains 'rain'", ["Heavy rain", ["sun", "rain"]], ["sun", ["rainy"], null]],
    ["payload | map:'a=<' = '<'", ["a"], ["b"]],
    ["payload | number:1 > 1.2", [1.25], [1.24]],
  ]) {
    it(source, () => {
      assert.deepEqual(
        met.filter((payload) => !isMet(source, payload)),
        [],
      );
      assert.deepEqual(
        unmet.filter((payload) => isMet(source, payload)),
        [],
      );
    });
  }

  it("refuse what is not one comparison", () => {
    for (const source of [
      "payload <",
      "< 3",
      "1 < payload < 3",
      "payload > 1 and payload < 3",
      "payload is on",
      true,
    ])
      assert.throws(() => condition(source, "when"), { name: "InputError" }, String(source));
  });
});

describe("any template or condition with any data", () => {
  const WORDS = [
    "payload",
    "now",
    ".a",
    "[0]",
    "['",
    "'",
    " | ",
    ":",
    "1",
    "-1e308",
    " ",
    "=",
    "<",
    "not ",
    " contains ",
    "{{",
    "}}",
    "#",
    "/",
    "'*=x'",
    "'[Z'",
  ];
  const FORMATS = Object.keys(require("../../build/src/screen/values/formats").FORMATS);
  const scrap = fc
    .array(fc.constantFrom(...WORDS, ...FORMATS), { maxLength: 8 })
    .map((words) => words.join(""));
  const chain = fc
    .array(
      fc.tuple(fc.constantFrom(...FORMATS), fc.constantFrom("", ":1", ":'1=x'", ":payload", ":payload.a")),
      { maxLength: 3 },
    )
    .map((steps) => ["payload", ...steps.map((step) => step.join(""))].join("|"));
  const data = fc.oneof(
    fc.anything({ withDate: true, withBigInt: true, withTypedArray: true, withNullPrototype: true }),
    fc.double(),
  );

  it("gives a result or a clear error", () => {
    const property = fc.property(fc.oneof(scrap, chain), data, (source, payload) => {
      for (const run of [
        () => show(`{{${source}}}`, payload),
        () => String(holds(condition(source, "when"), scopeOf({ payload }), BERLIN)),
      ]) {
        try {
          assert.equal(typeof run(), "string");
        } catch (error) {
          assert.equal(error.name, "InputError", error.stack);
        }
      }
    });
    fc.assert(property, { seed: 13, numRuns: 3000 });
  });
});
