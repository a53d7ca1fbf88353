// What the long run draws on, and with.

const DISPLAYS = {
  mono: { module: "ssd1306-128x64", bus: "i2c", muxAddress: "0x70", muxChannel: 2 },
  grey: { module: "WEN025664BWAP3N00000", bus: "spi", dcPin: 24, resetPin: 25, vccPin: 23 },
  small: { module: "HP12832-00-TSWG15P087-A", bus: "spi", spiDevice: 1, dcPin: 24, resetPin: 25 },
  colour: { module: "ssd1351-128x128", bus: "spi", spiBus: 1, dcPin: 22, resetPin: 27 },
};
const NAMES = Object.keys(DISPLAYS);
const BUTTONS = { enter: 5, back: 6, up: 12, down: 13 };

const ELEMENTS = [
  { text: "{{now | time:'HH:mm:ss'}} {{system.cpu | number:0}}%", color: "yellow" },
  { text: "LOW", align: "right", color: "red", when: "payload.level < 30", blink: true },
  { kind: "chart", value: "payload.level", x: 80, y: 12, height: 20, color: "lime" },
  { kind: "log", text: "{{topic}} {{payload.level}}", y: 44, height: 20, font: "5x7" },
  {
    kind: "list",
    topic: "rooms/+",
    y: 12,
    width: 78,
    height: 30,
    step: 10,
    elements: [{ text: "{{name}} {{item.level}}" }],
  },
];

const ITEMS = [
  { label: "A label that is long enough to scroll while it is selected", topic: "action" },
  { label: "Light", kind: "switch", topic: "light" },
  { label: "More", kind: "menu", items: [{ label: "Heat", kind: "number", topic: "heat", min: 5, max: 30 }] },
];

const FLOW_NODES = {
  text: { type: "oled-text" },
  marquee: { type: "oled-text", boxY: 20, overflow: "scroll", speed: 60, color: "cyan" },
  image: { type: "oled-image" },
  widget: { type: "oled-widget" },
  contrast: { type: "oled-contrast" },
  sleep: { type: "oled-sleep" },
  page: { type: "oled-page" },
  screen: { type: "oled-screen", page: "readings", staleSeconds: 2, elements: ELEMENTS },
  menu: { type: "oled-menu", items: ITEMS, closeSeconds: 2, wires: [[], []] },
};

const NODES = [
  ...NAMES.flatMap((display) => [
    { id: display, type: "oled-display", refreshSeconds: 3, ...DISPLAYS[display] },
    ...Object.entries(FLOW_NODES).map(([name, node]) => ({ id: `${name}-${display}`, display, ...node })),
  ]),
  {
    id: "buttons",
    type: "oled-buttons",
    display: "mono",
    buttons: Object.entries(BUTTONS).map(([key, pin]) => ({ pin, key })),
    wires: [NAMES.map((display) => `menu-${display}`)],
  },
];

/** Wider than any of the displays. */
const marquee = (number) =>
  `A long line that has to scroll across even the widest of the displays, number ${number}`;

module.exports = { DISPLAYS, NAMES, BUTTONS, NODES, marquee };
