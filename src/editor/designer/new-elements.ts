// What an element starts as: one of a kind, one that shows a value, and one that is turned into another kind.
import type { Size } from "../../graphics/box";
import type { Value } from "../../node-red/routes/api";
import { elementFields, type ElementKind } from "../../screen/fields/elements";
import { type Draft, kindOf, withFields } from "./draft";
import { isInMessage, type Steps, valueFieldOf, valuesIn, withValue, writeSteps, writeTag } from "./tags";

export const CLOCK = "{{now | time:'HH:mm'}}";
/** The height of a line in the default font. */
export const LINE = 12;

/** The kinds that show one value, and so can stand in for each other. */
export const VALUE_KINDS: readonly ElementKind[] = [
  "text",
  "bar",
  "gauge",
  "chart",
  "battery",
  "signal",
  "icon",
  "qr",
  "log",
  "bars",
  "image",
];

/** What the path of a reading tells about it. Whether degrees are °C or °F is not guessed. */
const MEANINGS: readonly { path: RegExp; icon?: string; unit?: string; format?: string }[] = [
  { path: /^system\.(memory|disk)\.(used|total)$/, format: "bytes" },
  { path: /uptime$/i, format: "duration" },
  { path: /(percent|cpu)$/i, unit: "%" },
  { path: /temp(erature)?$/i, icon: "temperature", unit: "°", format: "number:1" },
  { path: /hum(idity)?$/i, icon: "humidity", unit: "%", format: "number:0" },
  { path: /pressure$/i, icon: "pressure", format: "number:0" },
  { path: /(battery|soc)$/i, icon: "battery-full", unit: "%", format: "number:0" },
  { path: /power$/i, icon: "bolt" },
];

function meaningOf({ type, path = "", topic = "" }: Value): Partial<(typeof MEANINGS)[number]> {
  const name = path === "payload" ? topic : path;
  return (type === "number" && MEANINGS.find((meaning) => meaning.path.test(name))) || {};
}

/** The value with the format that suits it in a text. */
export function stepsFor(value: Value): Steps {
  const { type, path = "payload", text } = value;
  const usual: Partial<Record<Value["type"], string>> = {
    number: text.includes(".") ? "number:1" : "number",
    time: "time:'HH:mm'",
    numbers: "join:', '",
    list: "count",
  };
  const format = meaningOf(value).format ?? usual[type];
  return format ? [path, format] : [path];
}

export const textFor = (value: Value): string => writeTag(stepsFor(value)) + (meaningOf(value).unit ?? "");
export const iconFor = (value: Value): string | undefined => meaningOf(value).icon;

/** An element at the corner of a room of this size. */
export function newElement(kind: ElementKind, room: Size): Draft {
  const fit = (width: number, height: number): Draft => ({
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
  });
  const radius = Math.min(10, (room.height - 1) >> 1);
  const round = { x: radius, y: radius, radius };
  const own: Record<ElementKind, Draft> = {
    text: {},
    log: fit(room.width, 3 * LINE),
    bar: fit(60, 8),
    gauge: fit(48, 32),
    chart: fit(64, 24),
    bars: fit(64, 24),
    battery: {},
    signal: {},
    icon: { icon: "sun", ...(room.height < 48 ? fit(12, 12) : fit(24, 24)) },
    qr: fit(32, 32),
    image: { x: 0, y: 0, ...fit(32, 32) },
    list: { step: LINE, elements: [{ text: "{{item}}" }] },
    pixel: { x: 0, y: 0 },
    line: { x0: 0, y0: 0, x1: room.width - 1, y1: 0 },
    rectangle: { x: 0, y: 0, ...fit(32, 16) },
    circle: round,
    arc: { ...round, start: 180, end: 360 },
    polygon: { points: [radius, 0, 2 * radius, 2 * radius, 0, 2 * radius] },
  };
  return kind === "text" ? own.text : { kind, ...own[kind] };
}

/** About how much room a new element takes, before the runtime has drawn it. */
export function roughSize(element: Draft): Size {
  const { width, height, radius, x1 } = element as Partial<Record<string, number>>;
  if (x1 !== undefined) return { width: x1 + 1, height: 1 };
  const across = radius && 2 * radius + 1;
  return { width: width ?? across ?? (element.icon ? 46 : 36), height: height ?? across ?? LINE };
}

export function elementFor(value: Value, room: Size): Draft {
  const { type, path, topic } = value;
  if (type === "picture" || type === "numbers")
    return withFields(newElement(type === "picture" ? "image" : "bars", room), { topic, value: path });
  if (value.columns) return listFor(value, room);
  return withFields({}, { topic, text: textFor(value), icon: iconFor(value) });
}

/** Each row has a name at the left, and a reading at the right. */
export function listFor({ type, path, topic, columns = [] }: Value, room: Size): Draft {
  const firstOf = (wanted: Value["type"]): Value | undefined =>
    columns.find((column) => column.type === wanted && column.path);
  const caption = type === "list" ? firstOf("text") : undefined;
  const reading = firstOf("number") ?? firstOf("time") ?? (caption ? undefined : firstOf("text"));
  const name = caption ? textFor(caption) : type === "list" ? "{{index | plus:1}}" : "{{name}}";
  const width = reading && Math.round(room.width * 0.6);
  const elements = [
    withFields({ text: name, overflow: "ellipsis" }, { width }),
    ...(reading ? [{ text: textFor(reading), x: width, align: "right", overflow: "ellipsis" }] : []),
  ];
  return withFields({ kind: "list" }, { topic, items: type === "topics" ? "" : path, step: LINE, elements });
}

/** Whether dropping the value on the element can make it show that, in place of its own. */
export function canShow(element: Draft, value: Value): boolean {
  const kind = kindOf(element);
  if (kind === "list") return value.columns !== undefined;
  if (value.type === "numbers") return kind === "bars" || kind === "chart";
  if (value.type === "picture") return kind === "image";
  if (value.columns || !valueFieldOf(element) || kind === "image") return false;
  return kind === "text" ? valuesIn(element).length === 1 : kind !== "icon" || !element.icon;
}

/** A text keeps what stands before its value, such as a caption. The unit and the icon go with the old value. */
export function showing(element: Draft, value: Value, room: Size): Draft {
  const { topic } = value;
  if (kindOf(element) === "list") {
    const { items, elements } = listFor(value, { ...room, width: Number(element.width) || room.width });
    return withFields(element, { topic, items, elements });
  }
  if (valueFieldOf(element) !== "text") return withFields(element, { topic, value: value.path });
  const caption = typeof element.text === "string" ? element.text.split("{{")[0] : "";
  const icon = element.icon ? iconFor(value) : undefined;
  return withFields(element, { topic, text: caption + textFor(value), icon });
}

/** Sets one of the element's values. It follows the value's topic, unless it has other values from messages. */
export function withChosenValue(element: Draft, index: number, value: Value): Draft {
  const isText = valueFieldOf(element) === "text";
  const steps = isText ? stepsFor(value) : [value.path ?? "payload"];
  const changed = withFields(withValue(element, index, steps), {
    ...(kindOf(element) === "icon" && { icon: undefined }),
    ...(value.type === "topics" && { items: undefined }),
  });
  const isFree = value.topic !== undefined && !hasOtherMessageValue(element, index);
  return isFree ? withFields(changed, { topic: value.topic }) : changed;
}

export function hasOtherMessageValue(element: Draft, index?: number): boolean {
  return valuesIn(element).some(([path], other) => other !== index && isInMessage(path));
}

/** Keeps the value, the place and all fields that the new kind has too. */
export function asKind(element: Draft, kind: ElementKind, room: Size): Draft {
  const [from, to] = [elementFields[kindOf(element)], elementFields[kind]];
  const dropped = Object.keys(from).filter((name) => !(name in to) || /^(width|height|icon)$/.test(name));
  const bare = withFields(element, Object.fromEntries([...dropped, "kind"].map((name) => [name, undefined])));
  const rest = {
    width: room.width - (Number(element.x) || 0),
    height: room.height - (Number(element.y) || 0),
  };
  const fresh = newElement(kind, { width: Math.max(8, rest.width), height: Math.max(8, rest.height) });
  const steps = valuesIn(element).at(0);
  if (!steps || ("text" in from && "text" in to)) return { ...fresh, ...bare };
  // A widget needs the number itself, and not a text that was made of it.
  const arithmetic = steps.filter((step, index) => index === 0 || /^(times|plus|percent)\b/.test(step));
  const shown =
    "text" in to ? { text: writeTag(steps) } : { value: writeSteps("text" in from ? arithmetic : steps) };
  return withFields({ ...fresh, ...bare, ...shown }, { icon: undefined });
}
