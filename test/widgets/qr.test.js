const assert = require("node:assert/strict");
const { toArt } = require("../support/art");
const { GREY, MONO, scanQr, SMALL, widget } = require("./support");

describe("QR code", () => {
  const texts = ["1", "http://192.168.1.20:1880/ui", "WIFI:T:WPA;S:Küche;P:€ 温度;;", "x".repeat(53)];
  for (const screen of [SMALL, MONO, GREY]) {
    it(`is read back from ${screen.width}×${screen.height}`, () => {
      for (const text of texts) assert.equal(scanQr(widget({ kind: "qr" }, screen)(text)), text);
    });
  }

  it("is read back at sizes on both sides of 128 pixels", () => {
    const qr = widget({ kind: "qr" }, { ...MONO, width: 160, height: 160 });
    for (const text of [1465, 1466].map((length) => "The quick brown fox. ".repeat(70).slice(0, length)))
      assert.equal(scanQr(qr(text)), text);
  });

  it("takes numbers, Buffers and broken Unicode", () => {
    const qr = widget({ kind: "qr", x: 40 });
    assert.deepEqual([4711, Buffer.from("grüß"), "a\ud800"].map(qr).map(scanQr), ["4711", "grüß", "a\ufffd"]);
  });

  it("has the largest whole modules that leave a lit margin", () => {
    const topOfCode = (side) => {
      const picture = widget({ kind: "qr", width: side, height: side })("1");
      return toArt(picture, picture.box).find((row) => row.includes("."));
    };
    assert.match(topOfCode(45), /^#{12}\.{7}#/);
    assert.match(topOfCode(46), /^##\.{14}#/);
  });

  it("says how much room a text needs that does not fit", () => {
    const qr = widget({ kind: "qr" }, SMALL);
    assert.throws(() => qr("x".repeat(54)), { name: "InputError", message: /needs 35×35 pixels.* is 32×32/ });
    for (const length of [3000, 1e7]) assert.throws(() => qr("x".repeat(length)), /too long for any QR code/);
    assert.throws(() => qr(""), /the text for a QR code/);
  });
});
