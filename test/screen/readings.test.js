// Values as devices and people send them.
const assert = require("node:assert/strict");
const fc = require("fast-check");
const { readingIn } = require("../../build/src/screen/values/reading");
const { assertSamePicture, litCount } = require("../support/art");
const { paint } = require("../text/paint");
const { widget } = require("../widgets/support");

describe("a reading", () => {
  const gauge = widget({ kind: "gauge", unit: "V" });

  it("may have a unit, a decimal comma or groups of thousands", () => {
    const NUMBERS = {
      "48%": 48,
      "48 %": 48,
      "21.5 °C": 21.5,
      "21,5": 21.5,
      "−3,25°": -3.25,
      ",5": 0.5,
      "0,125": 0.125,
      "1234,567": 1234.567,
      "1.234 V": 1.234,
      "1,234.5 kWh": 1234.5,
      "1.234,5": 1234.5,
      "1,234,567": 1234567,
      "12 µg/m3": 12,
      "-67 dBm\r\n": -67,
      "1e3": 1000,
    };
    assert.deepEqual(Object.keys(NUMBERS).map(readingIn), Object.values(NUMBERS));
    assertSamePicture(gauge(Buffer.from("21,5 °C")), gauge(21.5));
  });

  it("is not the first number of something else", () => {
    const others = [
      "12:30",
      "1h 02m",
      "2026-01-07",
      "192.168.1.20",
      "1,2,3",
      "1 234",
      "0xFF",
      "5-10",
      "1/2",
      "1e3 W",
      "about 5",
      "%",
      "",
      true,
    ];
    assert.deepEqual(
      others.filter((text) => readingIn(text) !== undefined),
      [],
    );
  });

  it("is refused where its comma could mean two things, and the error says so", () => {
    for (const kind of ["bar", "chart"])
      assert.throws(() => widget({ kind })("1,234 W"), {
        name: "InputError",
        message: /"1,234 W" is ambiguous: .*1234 or 1\.234/,
      });
  });

  it("empties its widget if the sensor has none", () => {
    for (const payload of ["unavailable", Buffer.from("unknown"), null, NaN, { value: null }]) {
      assertSamePicture(widget({})(payload), widget({})(0));
      assert.notDeepEqual(gauge(payload), gauge(0));
      assert.equal(litCount(widget({ kind: "icon" })(payload)), 0);
    }
  });

  it("leaves a field to the node where the payload has null for it", () => {
    assertSamePicture(gauge({ value: 21.5, unit: null, max: null }), gauge(21.5));
    assertSamePicture(paint({ text: "a", font: null, wrapping: null }), paint("a"));
  });

  it("goes through formats, and out of JSON text", () => {
    const json = '{ "t": "21,46 °C", "list": [7], "bad": NaN }';
    const template = "{{payload.t | number:1}} {{msg.payload.list[0]}} {{#payload}}{{list.0}}{{/payload}}";
    for (const payload of [
      json,
      Buffer.from(json),
      Buffer.from(json, "latin1"),
      Buffer.from(`\ufeff${json}`, "utf16le"),
    ])
      assertSamePicture(paint(payload, { template }), paint("21.5 7 7"));
    assertSamePicture(paint('{"a":1}', { template: "{{payload}}" }), paint('{"a":1}'));
  });

  it("gives a finite number or a clear error, whatever it is", () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789.,-+e %°Cx:") });
    const property = fc.property(
      fc.constantFrom("bar", "gauge", "chart"),
      fc.oneof(text, fc.anything()),
      (kind, payload) => {
        assert.ok(Number.isFinite(readingIn(payload) ?? 0));
        try {
          widget({ kind, width: 20, height: 12 })(payload);
        } catch (error) {
          assert.equal(error.name, "InputError", error.stack);
        }
      },
    );
    fc.assert(property, { seed: 17, numRuns: 1000 });
  });
});
