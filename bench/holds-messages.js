// The slowest messages that were found within the limits. Each case has its nodes, the messages that go `before` it
// unmeasured, and those to `send`, all as [node, payload, other properties].
const fs = require("node:fs");
const path = require("node:path");

const SHAPES = 100_000;
const CHARACTERS = 65_536;
const VALUES = 99_990;
const ELEMENTS = 1000;
const POSITIONS = 1024;
const OUTLINE_FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const longest = (unit) => unit.repeat(Math.ceil(CHARACTERS / unit.length)).slice(0, CHARACTERS);
const readings = (count = VALUES) => times(count, (n) => (n * 37) % 101);
const zigzag = (count) => times(count, (n) => [(n * 7) % 256, n % 2 ? -5 : 300]);
const ARABIC = longest("مرحبا 12 abc (سلام) ");

/** The second of two equal messages is compared with the first. */
const twice = (message) => [message, message];

const one = (type, settings, payload, more) => ({
  nodes: [{ id: "node", type, ...settings }],
  send: [["node", payload]],
  ...more,
});
const shapes = (make) => one("oled-draw", {}, times(SHAPES, make));
const text = (payload, settings) => one("oled-text", settings, payload, { send: twice(["node", payload]) });
const scrolling = (payload, settings) => text(payload, { overflow: "scroll", ...settings });
const outline = (payload, settings) =>
  fs.existsSync(OUTLINE_FONT) ? text(payload, { font: OUTLINE_FONT, ...settings }) : undefined;
const widget = (payload, settings) => one("oled-widget", settings, payload);
const screen = (make, payload, count = ELEMENTS) =>
  one("oled-screen", {}, payload, {
    send: [
      ["node", payload, { elements: times(count, make) }],
      ["node", payload],
    ],
  });

/** A page that is full of a node's drawings, and then one more message. */
const crowded = (type, settings, make, ...send) => ({
  nodes: [
    { id: "node", type, ...settings },
    ...["draw", "clear", "page", "screen"].map((id) => ({ id, type: `oled-${id}` })),
  ],
  before: times(POSITIONS, (n) => ["node", make(n)]),
  send,
});
const fullText = (n) => ({ text: "Wg@ ".repeat(200), x: -(n % 32), y: -(n >> 5) });
const WHOLE = { shape: "rectangle", x: 0, y: 0, width: 999, height: 999, fill: true };
const AWAY_AND_BACK = [
  ["page", "other"],
  ["page", "main"],
];

function largeBdf(folder) {
  const file = path.join(folder, "large.bdf");
  const rows = "FFFFFFFFFFFF\n".repeat(24);
  const glyph = (n) => `STARTCHAR c\nENCODING ${n}\nDWIDTH 48 0\nBBX 48 24 0 0\nBITMAP\n${rows}ENDCHAR\n`;
  fs.writeFileSync(file, `STARTFONT 2.1\nFONTBOUNDINGBOX 48 24 0 0\n${times(85_000, glyph).join("")}`);
  return file;
}

const manyCharacters = () => times(CHARACTERS, (n) => String.fromCharCode(0x4e00 + (n % 20_000))).join("");

module.exports = {
  "100,000 pixels": () => shapes((n) => [n % 256, n % 127, 1]),
  "100,000 pixels, each in another CSS colour": () =>
    shapes((n) => [n % 256, n % 127, `hsl(${n / 300}, 90%, 50%)`]),
  "100,000 long lines": () => shapes((n) => ({ shape: "line", x0: n % 99, y0: 0, x1: 120, y1: 127 })),
  "100,000 large arcs, inverting": () =>
    shapes((n) => ({ shape: "arc", x: 64, y: 64, r: 70, start: n, end: n + 300, fill: 1, color: "invert" })),
  "A polygon of 100,000 points": () =>
    one("oled-draw", {}, { shape: "polygon", points: zigzag(SHAPES), fill: true }),
  "65,536 tabs, scrolling": () => scrolling(`${"\t".repeat(CHARACTERS - 1)}x`),
  "65,536 characters of Hebrew, scrolling": () => scrolling(longest("שלום עולם ")),
  "65,536 characters of Arabic and Latin, scrolling": () => scrolling(ARABIC),
  "One Arabic word of 65,536 letters, scrolling": () => scrolling(longest("ب")),
  "32,768 words, scrolling": () => scrolling(longest("1 ")),
  "16,384 lines in two directions, rolling": () => scrolling(longest("ب1a\n")),
  "65,536 characters, wrapped one to a line": () => text(longest("ש"), { width: 1, valign: "bottom" }),
  "65,536 characters, in the font that fits": () =>
    text(longest("αβγ δ"), { font: "auto", width: 700, height: 32_767 }),
  "65,536 accents in one place, at size 40": () => text(longest("\u200d\u0301\u0302\u0303"), { size: 40 }),
  "65,536 accents that are all different": () =>
    text(times(CHARACTERS, (n) => String.fromCharCode(n % 9 ? 0x36f - (n % 101) : 0x61)).join("")),
  "The first text in an outline font": () => outline("Hello"),
  "The first characters that an outline font lacks": () => outline("你好"),
  "An outline font at size 256": () => outline("@%&Wg", { size: 256 }),
  "65,536 characters of Arabic, outline, scrolling": () => outline(ARABIC, { overflow: "scroll" }),
  "65,536 tabs, outline, clipped": () =>
    outline(`${"\t".repeat(CHARACTERS - 1)}x`, { overflow: "clip", align: "right" }),
  "65,536 tabs, outline, scrolling": () =>
    outline(`${"\t".repeat(CHARACTERS - 1)}x`, { overflow: "scroll", size: 8 }),
  "65,536 accents in one place, outline": () => outline(longest("\u200d\u0301\u0302\u0303"), { size: 100 }),
  "20,000 glyphs from a BDF file of 32 MB": (folder) =>
    scrolling(manyCharacters(), { font: largeBdf(folder) }),
  "A template of a million steps": () =>
    text(readings(700), { template: "{{#payload}}{{#payload}}{{/payload}}{{/payload}}" }),
  "A template that formats 8,000 times": () =>
    text(readings(8000), { template: "{{#payload}}{{.|time:'d'}}{{/payload}}" }),
  "A chart of 100,000 values with gaps": () =>
    widget(
      readings().map((value, n) => (n % 2 ? null : `${value} %`)),
      { kind: "chart", showScale: true },
    ),
  "The largest QR code": () => widget("x".repeat(2953), { kind: "qr", width: 180, height: 180 }),
  "A screen that hears 100,000 keys": () =>
    screen(() => ({ text: "{{payload.k1}}" }), Object.fromEntries(times(VALUES, (n) => [`k${n}`, n])), 1),
  "A screen that hears 50,000 objects": () =>
    screen(
      () => ({ text: "{{payload.k1.a}}" }),
      Object.fromEntries(times(VALUES / 2, (n) => [`k${n}`, { a: n }])),
      1,
    ),
  "A screen's template that formats 3,000 times": () =>
    screen(() => ({ text: "{{#payload}}{{.|time:'d'}}{{/payload}}" }), readings(3000), 1),
  "A screen's polygon of 100,000 points": () =>
    screen(() => ({ kind: "polygon", points: zigzag(SHAPES), fill: true }), 1, 1),
  "1,000 gauges": () => screen((n) => ({ kind: "gauge", x: -(n % 9) }), 50),
  "1,000 charts of 100,000 values": () => screen(() => ({ kind: "chart", samples: 256 }), readings()),
  "100 bar charts of 100,000 values in JSON": () =>
    screen(() => ({ kind: "bars" }), JSON.stringify(readings()), 100),
  "100 texts of 65,536 characters": () => screen((n) => ({ x: n % 9 }), ARABIC, 100),
  "1,000 texts of a payload that is too long": () => screen(() => ({}), { list: readings() }),
  "1,000 conditions on 100,000 values": () =>
    screen(() => ({ text: "{{payload | count}}", when: "payload contains 500" }), readings()),
  "1,000 texts that each fill the glass and scroll": () =>
    screen((n) => ({ x: -(n % 9), overflow: "scroll", size: 12 }), "Hello, world"),
  "1,000 texts in an outline font": () =>
    fs.existsSync(OUTLINE_FONT)
      ? screen((n) => ({ font: OUTLINE_FONT, size: 10 + (n % 8), x: n % 9 }), "Wg@ ".repeat(80))
      : undefined,
  "1,000 inverting rectangles": () => screen((n) => ({ ...WHOLE, x: n % 9, color: "invert" }), 1),
  "30 QR codes": () => screen(() => ({ kind: "qr" }), "x".repeat(1200), 30),
  "A menu of 100 choices among 1,000": () => {
    const choice = (n) => ({ kind: "choice", label: `${n}`, topic: "t", options: times(1000, String) });
    const send = [
      ["node", "enter"],
      ["node", "999", { topic: "t" }],
    ];
    return one("oled-menu", { items: times(100, choice) }, "", { send });
  },
  "Turning to a page of 1,024 full texts": () => crowded("oled-text", {}, fullText, ...AWAY_AND_BACK),
  "A shape beneath 1,024 full texts": () =>
    crowded("oled-text", { layer: 1, color: "invert" }, fullText, ["draw", WHOLE]),
  "A shape that covers 1,024 full texts": () => crowded("oled-text", {}, fullText, ["draw", WHOLE]),
  "1,000 elements over 1,024 texts": () =>
    crowded("oled-text", {}, (n) => ({ text: "a", x: n % 120, y: n >> 4 }), [
      "screen",
      1,
      { elements: times(ELEMENTS, (n) => ({ kind: "pixel", x: n % 100, y: n % 99 })) },
    ]),
  "10 small clears in 1,024 full texts": () =>
    crowded(
      "oled-text",
      {},
      fullText,
      ...times(10, (n) => ["clear", { x: n, y: (n * 7) % 99, width: 1, height: 1 }]),
    ),
  "Turning to a page with 1,024 messages of shapes": () =>
    crowded("oled-draw", {}, (n) => ({ ...WHOLE, x: n % 9, color: "invert", layer: n }), ...AWAY_AND_BACK),
};
