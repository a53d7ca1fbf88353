// What the gallery shows. A scene is a function from a screen to a list of [node type, settings, payload].
import { ONE_BIT, SIXTEEN_GREYS } from "../build/src/graphics/pixel-format.js";
import { BUILT_IN_FONTS, lineHeightOf } from "../build/src/graphics/text/font-names.js";
import { measureLabel } from "../build/src/graphics/text/label.js";
import { renderPhoto } from "./gallery-photo.mjs";

const SMALL = { width: 128, height: 32, format: ONE_BIT };
const MONO = { width: 128, height: 64, format: ONE_BIT };
const GREY = { width: 256, height: 64, format: SIXTEEN_GREYS };
const GLASSES = [SMALL, MONO, GREY];

const text = (payload, settings) => ["text", settings, payload];
const widget = (kind, payload, settings) => ["widget", { kind, ...settings }, payload];
const picture = (name, screens, scene, title = name) => ({ name, title, screens, scene });

const DAY = Array.from({ length: 96 }, (_, i) => 19.5 + 3 * Math.sin(i / 11 - 2) + 0.5 * Math.sin(i / 2.7));
const CELSIUS = { min: -10, max: 40, unit: "°C" };
const PERCENT = { showValue: true, unit: "%" };

function dashboard({ width, height }) {
  const status = [widget("signal", 70, { x: width - 38 }), widget("battery", 80, { x: width - 19 })];
  if (height < 64) {
    return [
      widget("icon", "temperature", { y: 4 }),
      text("21.5°", { x: 26, y: 5, font: "12x24" }),
      widget("chart", DAY, { x: 90, y: 14 }),
      ...status,
    ];
  }
  const left = width - 128;
  return [
    text("Kitchen", { x: left + (left && 8) }),
    widget("gauge", 21.5, { ...CELSIUS, y: left ? 5 : 14, width: left ? 62 : 58 }),
    ...(left ? [widget("gauge", 48, { x: 66, y: 5, width: 62, unit: "%" })] : []),
    widget("chart", DAY, { x: left ? 136 : 64, y: 16, height: 33, showScale: left > 0 }),
    widget("bar", 62, { x: left ? 136 : 64, y: 55, height: 9, ...PERCENT, decimals: 0 }),
    ...status,
  ];
}

const bars = ({ width, height }) => [
  widget("bar", 65, { width: width - 16 }),
  widget("bar", 40, { y: 14, width: width - 16, ...PERCENT, decimals: 0 }),
  widget("bar", 30, { y: 28, width: width - 16, height: 3 }),
  ...(height > 32
    ? [widget("bar", 21.5, { y: 40, width: width - 16, height: 20, ...CELSIUS, showValue: true })]
    : []),
  widget("bar", 70, { x: width - 11, height }),
];

function gauges({ width, height }) {
  if (width < 256 && height > 32) return [widget("gauge", 21.5, CELSIUS)];
  const second = widget("gauge", 48, {
    x: 2 * height + 6,
    y: height > 32 ? 5 : 0,
    width: height > 32 ? 62 : 56,
    unit: "%",
  });
  const third = widget("gauge", 1013, { x: 202, y: 12, min: 950, max: 1050, unit: "hPa" });
  return [widget("gauge", 21.5, CELSIUS), second, ...(width < 256 ? [] : [third])];
}

const charts = ({ width }) => [widget("chart", DAY, { showScale: true, showValue: width > 128, unit: "°" })];

const symbols = (kind) => (screen) => [
  ...[0, 20, 50, 75, 100].map((value, i) => widget(kind, value, { x: i * (screen.width > 128 ? 32 : 26) })),
  widget(kind, 72, {
    y: screen.height > 32 ? 24 : 14,
    height: screen.height > 32 ? 28 : 18,
    ...PERCENT,
    decimals: 0,
  }),
  ...(screen.width > 128
    ? [widget(kind, 60, { x: 210, y: 8, width: kind === "battery" ? 26 : 44, height: 44 })]
    : []),
];

const ICONS =
  "temperature humidity wifi warning sun home bell lock plug heart cloud moon snow wind bolt clock light door motion ok".split(
    " ",
  );

function icons({ width, height }) {
  const row = (size, y, pitch, first = 0) =>
    ICONS.slice(first, first + Math.floor(width / pitch)).map((name, i) =>
      widget("icon", name, { x: i * pitch, y, width: size }),
    );
  if (height < 64) return row(24, 4, 25);
  return [...row(24, 0, 25), ...row(12, 30, 14, width > 128 ? 0 : 5), ...row(8, 52, 14, width > 128 ? 0 : 5)];
}

const qr = ({ height }) => [
  widget("qr", "https://nodered.org"),
  text("Scan to\nset up", {
    x: height,
    align: "center",
    valign: "middle",
    font: height > 32 ? "8x16" : "6x10",
  }),
];

function shapes({ width, height, format }) {
  const radius = height > 32 ? (width > 128 ? 13 : 10) : 6;
  const [size, pitch] = [2 * radius, Math.floor(width / 5)];
  const star = (x, y) =>
    [0, 2, 4, 1, 3].map((tip) => [
      x + radius * Math.sin(tip * 0.4 * Math.PI),
      y + 1 - radius * Math.cos(tip * 0.4 * Math.PI),
    ]);
  const row = (fill, y) => {
    const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((i) => i * pitch + (pitch >> 1));
    const box = { shape: "rectangle", y: y - radius, width: size + 1, height: size + 1 };
    return [
      { ...box, x: a - radius },
      { ...box, x: b - radius, radius: radius / 2 },
      { shape: "circle", x: c, y, radius },
      { shape: "arc", x: d, y, radius, start: 35, end: 325 },
      { shape: "polygon", points: star(e, y) },
    ].map((shape, i) => ({ ...shape, fill, color: fill && format.hasGreys ? (i + 1) / 5 : 1 }));
  };
  const slash = { shape: "line", x0: 0, y0: height - 1, x1: width - 1, y1: height / 2, color: "invert" };
  return [["draw", {}, [...row(false, height / 4 - 1), ...row(true, height * 0.75 - 1), slash]]];
}

const dither = (name) => (screen) => [
  ["image", { dither: name }, renderPhoto(screen.width * 3, screen.height * 3)],
];

function fontSample(font) {
  const lineHeight = lineHeightOf(font);
  const lines = [
    "21.5°C ±0.2 µΩ€ m³ CO₂ ↑↓ Quick brown fox jumps",
    "Größe Žluťoučký Ελλάδα Привет 0123456789",
  ];
  const screen = lineHeight <= 16 ? { ...SMALL, width: 256 } : { ...MONO, width: 256 };
  const shown = lines.slice(0, Math.floor(screen.height / lineHeight));
  const words = (line) =>
    measureLabel(line, font).width <= screen.width ? line : words(line.slice(0, line.lastIndexOf(" ")));
  return picture(`font-${font}`, [screen], () => [text(shown.map(words), { font, valign: "middle" })], font);
}

const WEATHER = `sunny clear-night partlycloudy cloudy fog rainy pouring lightning lightning-rainy hail
  snowy snowy-rainy windy windy-variant exceptional partlycloudy-night fog-night rainy-night snowy-night lightning-night`;
const DEVICES = `cpu memory disk ethernet fan co2 solar-panel printer-3d nozzle heated-bed
  layers train tram bus play-solid pause-solid stop-solid previous next music`;

/** Ten icons to a row. */
const iconRows = (names) => () =>
  names
    .split(/\s+/)
    .map((name, i) => widget("icon", name, { x: 2 + 28 * (i % 10), y: 4 + 32 * Math.floor(i / 10) }));
const ICON_SHEET = { width: 280, height: 64, format: ONE_BIT };

export const SECTIONS = [
  {
    title: "A page made of drawing nodes",
    about: "Text and widget nodes, each with its own box.",
    pictures: [picture("dashboard", GLASSES, dashboard)],
  },
  {
    title: "Widgets",
    about: "Their fields are in [Widgets](widgets.md).",
    pictures: [
      picture("bar", GLASSES, bars),
      picture("gauge", GLASSES, gauges),
      picture("chart", GLASSES, charts),
      picture("battery", GLASSES, symbols("battery")),
      picture("signal", GLASSES, symbols("signal")),
      picture("icon", GLASSES, icons),
      picture("qr", GLASSES, qr),
    ],
  },
  {
    title: "Shapes",
    about: "Outlined and filled, with an inverting line across them. See [Shapes](shapes.md).",
    pictures: [picture("shapes", GLASSES, shapes)],
  },
  {
    title: "Dithers",
    about: "A rendered scene with each `dither` of `oled-image`.",
    pictures: ["auto", "none", "ordered", "diffuse"].map((name) =>
      picture(`dither-${name}`, GLASSES, dither(name), name),
    ),
  },
  {
    title: "Icons",
    about: "A few of the [icons](widgets.md#icon). The node's dialog shows them all.",
    pictures: [
      picture("weather", [ICON_SHEET], iconRows(WEATHER)),
      picture("devices", [ICON_SHEET], iconRows(DEVICES)),
    ],
  },
  {
    title: "Fonts",
    about: "The built-in fonts look the same on every module. See [Text](text.md).",
    pictures: BUILT_IN_FONTS.map(fontSample),
  },
  {
    title: "Test card",
    about:
      "The display's dialog shows it, and so does `oled-control`. With the right settings the frame is whole, the wedge is at the top " +
      "left, the size reads as text, the circle is round and the diagonals are smooth.",
    pictures: [picture("test-card", GLASSES, () => [["test-card"]])],
  },
];
