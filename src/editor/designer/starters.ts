// The layouts that an empty screen offers, fitted to its size, and showing the values that have come if any have.
import type { Size } from "../../graphics/box";
import { lineHeightOf, SANS_FONTS } from "../../graphics/text/font-names";
import type { SampleMessage, Value } from "../../node-red/routes/api";
import { type Draft, type Drafts, withFields } from "./draft";
import { CLOCK, iconFor, LINE, listFor, textFor } from "./new-elements";

export interface Starter {
  readonly name: "number" | "readings" | "list" | "chart" | "board";
  readonly elements: Drafts;
  /** Made-up messages for its picture in the gallery, if no real one has what it shows. */
  readonly samples: readonly SampleMessage[];
}

const HEADER = LINE + 3;
const EXAMPLE = { temperature: 21.5, humidity: 48, pressure: 1013 };
const EXAMPLE_READINGS = Object.entries(EXAMPLE).map(([label, number]): Value => ({
  label,
  type: "number",
  text: String(number),
  path: `payload.${label}`,
}));
const EXAMPLE_ROWS: Value = {
  label: "",
  type: "object",
  text: "",
  path: "payload",
  columns: [{ label: "", type: "number", text: "", path: "item" }],
};

export function startersFor(screen: Size, values: readonly Value[]): Starter[] {
  const sent = values.filter(({ topic, path }) => topic !== undefined && path !== undefined);
  const numbers = sent.filter(({ type, path }) => type === "number" && path?.startsWith("payload"));
  // Those that are known for readings come first.
  numbers.sort((a, b) => Number(!iconFor(a)) - Number(!iconFor(b)));
  const rows =
    sent.find(({ type }) => type === "topics" || type === "list") ??
    sent.find(({ type }) => type === "object");
  const readings = numbers.length > 0 ? numbers : EXAMPLE_READINGS;
  const samplesUnless = (hasData: unknown): SampleMessage[] =>
    hasData ? [] : [{ topic: "", payload: EXAMPLE }];
  const samples = samplesUnless(numbers.length);
  return [
    { name: "number", elements: bigNumber(screen, readings[0]), samples },
    { name: "readings", elements: withIcons(screen, readings), samples },
    { name: "list", elements: list(screen, rows ?? EXAMPLE_ROWS), samples: samplesUnless(rows) },
    { name: "chart", elements: chart(screen, readings[0]), samples },
    { name: "board", elements: board(screen), samples: [] },
  ];
}

const reading = (value: Value, fields: Draft): Draft =>
  withFields({}, { topic: value.topic, text: textFor(value), overflow: "clip", ...fields });

function title(value: Value, width: number): Draft {
  const words = value.label.replace(/\/\+$|[{}]/g, "").replace(/^.*\//, "") || "values";
  return { text: words[0].toUpperCase() + words.slice(1), width, height: LINE, overflow: "ellipsis" };
}

/** A title, the time where there is room for it, and a rule. A low screen has no header. */
function header({ width, height }: Size, value: Value): { elements: Drafts; top: number } {
  if (height < 48) return { elements: [], top: 0 };
  const clock = width >= 96 ? [{ text: CLOCK, x: width - 32, width: 32, align: "right" }] : [];
  const rule = { kind: "line", x0: 0, y0: LINE, x1: width - 1, y1: LINE };
  return { elements: [title(value, width - 34 * clock.length), ...clock, rule], top: HEADER };
}

/** The largest font in which a reading of five characters fits. */
function fontFor({ width, height }: Size): (typeof SANS_FONTS)[number] {
  return SANS_FONTS.findLast((font) => lineHeightOf(font) <= Math.min(height, width / 3)) ?? "sans-8";
}

function bigNumber(screen: Size, value: Value): Drafts {
  const { elements, top } = header(screen, value);
  const box = { y: top, width: screen.width, height: screen.height - top };
  return [
    ...elements,
    reading(value, { ...box, font: `${fontFor(box)}-bold`, align: "center", valign: "middle" }),
  ];
}

function withIcons({ width, height }: Size, values: readonly Value[]): Drafts {
  const columns = width >= 4 * height && values.length > 1 ? 2 : 1;
  const shown = values.slice(0, columns * Math.min(4, Math.max(1, Math.floor(height / 16))));
  const cell = {
    width: Math.floor(width / columns),
    height: Math.floor(height / Math.ceil(shown.length / columns)),
  };
  const font = fontFor({ width: cell.width * 0.7, height: cell.height });
  return shown.map((value, index) =>
    reading(value, {
      icon: iconFor(value) ?? "speed-medium",
      x: (index % columns) * cell.width,
      y: Math.floor(index / columns) * cell.height,
      ...cell,
      font,
      valign: "middle",
    }),
  );
}

function list(screen: Size, value: Value): Drafts {
  const { elements, top } = header(screen, value);
  return [...elements, { ...listFor(value, screen), y: top }];
}

function chart({ width, height }: Size, value: Value): Drafts {
  const right = Math.min(44, width >> 1);
  const plot = { kind: "chart", value: value.path, y: LINE + 1, width, height: height - LINE - 1 };
  return [
    title(value, width - right),
    reading(value, { x: width - right, width: right, font: "sans-11-bold", align: "right" }),
    withFields(plot, { topic: value.topic, showScale: width >= 96 && height >= 48 }),
  ];
}

function board({ width, height }: Size): Drafts {
  const isSmall = height < 60 || width < 96;
  const [font, step] = isSmall ? [{ font: "sans-8" }, 10] : [{}, Math.min(18, Math.floor(height / 5))];
  const [caption, figure] = isSmall ? [22, 24] : [28, 32];
  const line = (text: string, fields?: Draft) => (y: number) => [
    { text, y, height: step, overflow: "ellipsis", ...font, ...fields },
  ];
  const meter = (name: string, value: string) => (y: number) => [
    { text: name, y, ...font },
    { kind: "bar", value, x: caption, y: y + 2, width: width - caption - figure, height: isSmall ? 5 : 8 },
    ...line(`{{${value}}}%`, { x: width - figure, width: figure, align: "right" })(y),
  ];
  const lines = [
    line("{{system.hostname}}"),
    line("{{system.ip}}"),
    meter("CPU", "system.cpu"),
    meter("RAM", "system.memory.percent"),
    meter("Disk", "system.disk.percent"),
    line("{{system.temperature | number:0}}°C", { icon: "temperature" }),
    line("{{system.uptime | duration}}", { icon: "clock" }),
  ];
  const count = Math.max(1, Math.floor(height / step));
  // The address is what a board with no monitor is most often asked for.
  return (count < 5 ? lines.slice(1) : lines).slice(0, count).flatMap((make, index) => make(index * step));
}
