// What the manual and the help say that each of their payloads does, as checks on what `runPayload` saw.
const assert = require("node:assert/strict");
const jsQR = require("jsqr");
const { assertSamePicture, fromPng, litCount, toArt } = require("../support/art");
const { inverse, remap } = require("../support/glass");
const { BACKDROP } = require("../support/payloads");
const { inkBox, paint } = require("../text/paint");

const changesOf = ({ glass }) =>
  remap(128, 64, (x, y) => glass.pixels[y * 128 + x] ^ BACKDROP.pixels[y * 128 + x]);
const isLit = ({ glass }, x, y) => glass.pixels[y * 128 + x] > 0;

/** The changes reach exactly from one corner to the other, and these points are lit and dark. */
const spans =
  (x, y, right, bottom, { lit = [], dark = [] } = {}) =>
  (seen) => {
    assert.deepEqual(inkBox(changesOf(seen)), { x, y, width: right - x + 1, height: bottom - y + 1 });
    assert.deepEqual(
      [lit.filter((at) => !isLit(seen, ...at)), dark.filter((at) => isLit(seen, ...at))],
      [[], []],
    );
  };

const showsArt = (art, x, y) => (seen) => {
  const rows = art.split(" ");
  assert.deepEqual(toArt(seen.glass, { x, y, width: rows[0].length, height: rows.length }), rows);
};

/** A plain text, from its top left corner. */
const reads = (text, fields) => (seen) => {
  const { pixels } = paint({ text, overflow: "clip", ...fields });
  assertSamePicture(
    seen.glass,
    remap(128, 64, (x, y) => pixels[y * 128 + x] | BACKDROP.pixels[y * 128 + x]),
  );
};

const clearsRows = (from, to) => (seen) =>
  assertSamePicture(
    seen.glass,
    remap(128, 64, (x, y) => (y >= from && y < to ? 0 : BACKDROP.pixels[y * 128 + x])),
  );

function scansAs(text) {
  return ({ glass }) => {
    const large = remap(512, 256, (x, y) => glass.pixels[(y >> 2) * 128 + (x >> 2)]);
    const rgba = Uint8ClampedArray.from({ length: large.pixels.length * 4 }, (_, i) => large.pixels[i >> 2]);
    assert.equal(jsQR(rgba, 512, 256)?.data, text);
  };
}

/** Bars of a signal at x, by whether their middle is lit. */
const hasBars = (x, count) => (seen) =>
  assert.deepEqual(
    [0, 1, 2, 3].map((bar) => isLit(seen, x + 4 * bar + 1, 7)),
    [0, 1, 2, 3].map((bar) => bar < count),
  );

/** The line of a chart starts at the bottom, and has its peak at this fraction of the plot. */
const peaksAt = (fraction, left) => (seen) => {
  const top = toArt(seen.glass, { x: left, height: 1 })[0];
  assert.ok(Math.abs((top.indexOf("#") + top.lastIndexOf("#")) / 2 / top.length - fraction) < 0.08, top);
};

/** By node, a part of the payload's JSON and its check. The first that matches counts. */
const CLAIMS = {
  "oled-clear": [
    ['"height":10', clearsRows(16, 26)],
    ['"height":16', clearsRows(16, 32)],
  ],
  "oled-contrast": [
    ["40%", ({ contrast }) => assert.equal(contrast, 0.4 * 255)],
    ["night", ({ contrast }) => assert.ok(contrast <= 1)],
  ],
  "oled-sleep": [["toggle", ({ glass }) => assert.equal(litCount(glass), 0)]],
  "oled-page": [["alert", ({ page }) => assert.equal(page, "alert")]],
  "oled-control": [
    ["snapshot", ({ glass, output }) => assertSamePicture(fromPng(output.payload), glass)],
    ["invert", ({ glass }) => assertSamePicture(glass, inverse(BACKDROP))],
  ],
  "oled-image": [
    ["<svg", spans(53, 21, 74, 42, { lit: [[63, 21]], dark: [[64, 26]] })],
    ["P1 5 4", spans(4, 16, 43, 47, { lit: [[12, 16]], dark: [[4, 16]] })],
    ['"packing":"rows"', showsArt("...##... ..####.. .######. ########", 0, 0)],
    ["[0,85,170,255", spans(62, 31, 65, 32, { lit: [[65, 31]], dark: [[62, 31]] })],
    ['"clear":true', ({ glass }) => assert.deepEqual(inkBox(glass), { x: 8, y: 8, width: 8, height: 8 })],
    ["[255,0,0,255]", spans(32, 0, 95, 63, { lit: [[32, 0]], dark: [[64, 0]] })],
  ],
  "oled-draw": [
    ["[10,5,1]", spans(10, 5, 10, 5)],
    ["WHITE", showsArt("##.", 10, 5)],
    ['"x0":0,"y0":12', spans(0, 12, 127, 20, { lit: [[0, 12]] })],
    ['"w":30', spans(4, 4, 33, 15, { lit: [[20, 10]] })],
    [
      '"radius":4',
      spans(0, 0, 127, 31, {
        lit: [
          [16, 16],
          [120, 5],
        ],
        dark: [[0, 0]],
      }),
    ],
    [
      "circle",
      spans(6, 5, 60, 26, {
        lit: [
          [16, 16],
          [60, 5],
        ],
      }),
    ],
    ["arc", spans(20, 6, 38, 24, { lit: [[28, 16]], dark: [[37, 8]] })],
    ["polygon", spans(4, 2, 36, 28, { lit: [[20, 20]], dark: [[5, 3]] })],
    ["invert", spans(64, 8, 103, 19, { lit: [[64, 8]], dark: [[79, 15]] })],
  ],
  "oled-text": [
    ["power", reads("1.23 kW")],
    ["CO₂", reads("Kitchen\n21.5 °C\nCO₂ 612 ppm")],
    ["Kitchen", reads("Kitchen\n21.5 °C")],
    ['"font":"auto"', reads("21.5", { font: "32x64" })],
    ["12x24", reads("21.5", { x: 10, font: "12x24" })],
    ['12:04","page', reads("12:04", { x: 128 - 5 * 6 })],
    ["21.5 C", reads("21.5 C", { x: 2, y: 4, size: 2 })],
    ["Hello", reads("Hello", { x: 1, y: 1, size: 2 })],
    ["Next train", reads("Next train: 12:04 to Ai", { y: 20 })],
    [
      "ALARM",
      ({ glass }) =>
        assert.deepEqual(
          toArt(inverse(glass), { height: 10 }),
          toArt(paint({ text: "ALARM", x: 49 }), { height: 10 }),
        ),
    ],
    ["21.5", reads("21.5")],
  ],
  "oled-widget": [
    ['"p":80', spans(108, 0, 126, 8, { lit: [[119, 4]], dark: [[122, 4]] })],
    ['"p":55', hasBars(88, 3)],
    ["-67", hasBars(0, 3)],
    [
      "gauge",
      spans(0, 0, 127, 63, {
        lit: [
          [2, 60],
          [64, 2],
        ],
        dark: [[122, 58]],
      }),
    ],
    ['"value":3.9', spans(0, 0, 47, 8, { lit: [[9, 4]], dark: [[14, 4]] })],
    ["18.9", peaksAt(3 / 5, 24)],
    ["18.2", peaksAt(2 / 3, 0)],
    ["cloud-sun", spans(2, 0, 23, 23)],
    ["http://", scansAs("http://192.168.1.20:1880/ui")],
  ],
};

function assertAsClaimed({ type, payload }, seen) {
  const [, check] = CLAIMS[type]?.find(([part]) => JSON.stringify(payload).includes(part)) ?? [];
  assert.ok(check, "test/docs/claims.js does not say what this payload does");
  check(seen);
}

module.exports = { assertAsClaimed };
