// What each kind of element shows: first as plain data, which is cheap to work out and to compare, and then as a
// drawing, which is made only when that data has changed.
import type { Box } from "../../graphics/box";
import type { Color } from "../../graphics/color";
import type { Pending, Picture, Screen, Shapes } from "../../graphics/drawing";
import { readContent, readSource } from "../../graphics/image/source";
import { readShapes } from "../../graphics/shapes/read";
import { nowOrPending } from "../../graphics/steps";
import { findIcon } from "../../graphics/widgets/icon-set";
import { derived } from "../../input/derived";
import { wrongValue } from "../../input/errors";
import { isUnset, type Values } from "../../input/fields";
import type { elementFields, ElementKind } from "../fields/elements";
import { KINDS } from "../kinds";
import { readIconName, readNumber, readPoints, readQrContent } from "../painters/widget-value";
import { evaluate, type Expression, PAYLOAD } from "../values/expression";
import { type Allowance, fill } from "../values/fill";
import { listIn, MISSING_TEXT } from "../values/scalars";
import { readingIn } from "../values/reading";
import type { Conventions } from "../values/scope";
import { type Template, template } from "../values/template";
import type { ElementScope } from "./element-scope";
import type { History } from "./histories";
import { recordArrival, recordLine, recordSamples } from "./recording";

/** The board's values come in no message, so a chart of one takes samples. */
const BOARD_SAMPLE_SECONDS = 2;

export type DrawnKind = Exclude<ElementKind, "list">;
type FieldsOf<Kind extends DrawnKind> = Values<(typeof elementFields)[Kind]>;

export interface Situation {
  /** The fields whose templates have a missing value. */
  readonly missing: readonly string[];
  readonly scope: ElementScope;
  readonly conventions: Conventions;
  readonly allowance: Allowance;
  /** The element's history of this subject. */
  history<Entry>(subject: unknown): History<Entry>;
}

/** Where an element lies in a list's row. Outside a list it is the whole screen. */
export type Cell = Box;

interface Content<Fields, Value> {
  /** Undefined is missing. */
  read(fields: Fields, situation: Situation): Value | undefined;
  /** Adds to the element's history, also while the element is hidden. It is called before `read`. */
  record?(fields: Fields, situation: Situation): void;
  /** `screen` ends where the cell does, and `fields` are already moved to the cell's corner. */
  draw(
    value: Value | undefined,
    fields: Fields,
    screen: Screen,
    cell: Cell,
  ): Picture | Shapes | Pending<Picture | Shapes>;
  /** Throws for a mistake that the editor's code cannot see, and that no data can mend. */
  check?: Partial<Record<keyof Fields, (value: string) => unknown>>;
}

const WHOLE_PAYLOAD = template("{{payload}}", "text");

const valueOf = ({ value = PAYLOAD }: { value?: Expression }, { scope, conventions }: Situation): unknown =>
  evaluate(value, scope, conventions);
const plainValueOf = (fields: { value?: Expression }, situation: Situation): unknown =>
  valueOf(fields, { ...situation, conventions: situation.conventions.english });
const unlessUnset = <T>(value: unknown, read: (value: unknown) => T): T | undefined =>
  isUnset(value) ? undefined : read(value);

const write = (
  text: Template,
  decimals: number | undefined,
  { scope, conventions, allowance }: Situation,
): string => fill(text, scope, { conventions, decimals, allowance, isStrict: true }).text;

/** On a scale whose end is missing, a value has no place. */
const lacksScale = ({ missing }: Situation): boolean => missing.includes("min") || missing.includes("max");

const meter = (kind: "bar" | "gauge" | "battery" | "signal"): Content<FieldsOf<typeof kind>, number> => ({
  read: (fields, situation) =>
    lacksScale(situation) ? undefined : unlessUnset(plainValueOf(fields, situation), readNumber),
  draw: (value, fields, screen) =>
    KINDS[kind](value, { ...fields, ...(value === undefined && emptyScale(fields)) }, screen),
});

/** An empty widget has to be drawn even if data has made nonsense of its scale. */
function emptyScale({ min = 0, max = 100 }: { min?: number; max?: number }): object {
  return min < max ? {} : { min: undefined, max: undefined };
}

function shape(kind: DrawnKind): Content<{ color: Color }, true> {
  return {
    read: (_, { missing }) => missing.every((name) => name === "color") || undefined,
    draw(isComplete, fields, screen, cell) {
      const shapes = isComplete ? readShapes({ ...fields, shape: kind, color: undefined }, fields.color) : [];
      return nowOrPending(KINDS.shapes(shapes, cell, screen), 0);
    },
  };
}

const chartSubject = ({ value = PAYLOAD, everySeconds }: FieldsOf<"chart">): unknown => [
  value.source,
  everySeconds,
];
const periodOf = ({ value, everySeconds }: FieldsOf<"chart">): number | undefined =>
  everySeconds ?? (value?.path[0] === "system" ? BOARD_SAMPLE_SECONDS : undefined);

const text: Content<FieldsOf<"text">, string | { afterIcon: string }> = {
  read: ({ text: own, icon, decimals }, situation) => {
    const hasIcon = icon !== undefined || situation.missing.includes("icon");
    if (!hasIcon) return write(own ?? WHOLE_PAYLOAD, decimals, situation);
    return { afterIcon: own ? write(own, decimals, situation) : "" };
  },
  draw: (value = MISSING_TEXT, fields, screen) =>
    KINDS.text(
      typeof value === "string" ? { text: value } : { text: value.afterIcon, icon: { name: fields.icon } },
      fields,
      screen,
    ),
  check: { icon: findIcon },
};

const log: Content<FieldsOf<"log">, readonly string[]> = {
  record({ text: own = WHOLE_PAYLOAD, decimals }, situation) {
    recordLine(situation.history(own), situation.scope, (scope) =>
      write(own, decimals, { ...situation, scope }),
    );
  },
  read: ({ text: own = WHOLE_PAYLOAD }, situation) => situation.history<string>(own).entries,
  draw: (lines = [], fields, screen) => KINDS.log(lines, fields, screen),
};

const chart: Content<FieldsOf<"chart">, { values: readonly number[]; span?: number }> = {
  record(fields, situation) {
    const { value = PAYLOAD, samples } = fields;
    const { scope, conventions } = situation;
    const history = situation.history<number>(chartSubject(fields));
    const recording = { value, samples, conventions: conventions.english };
    const period = periodOf(fields);
    if (period === undefined) recordArrival(history, recording, scope);
    else recordSamples(history, recording, scope, period * 1000);
  },
  read(fields, situation) {
    const present = plainValueOf(fields, situation);
    const list = listIn(present);
    if (list) return { values: readPoints(list), span: Math.max(2, list.length) };
    unlessUnset(present, readNumber);
    // Without samples, nothing would move old points out of view.
    const isGone =
      periodOf(fields) === undefined && situation.scope.find((fields.value ?? PAYLOAD).path) === undefined;
    return isGone ? undefined : { values: situation.history<number>(chartSubject(fields)).entries };
  },
  draw: (series, fields, screen) =>
    KINDS.chart(series, { ...fields, ...(!series && { min: undefined }) }, screen),
};

const bars: Content<FieldsOf<"bars">, number[]> = {
  read(fields, situation) {
    const value = lacksScale(situation) ? undefined : plainValueOf(fields, situation);
    const list = unlessUnset(value, listIn);
    if (!list && !isUnset(value)) throw wrongValue("value", value, "an array of numbers");
    return list && derived(list, "bars", () => list.map((item) => readingIn(item) ?? NaN));
  },
  draw: (values, fields, screen) =>
    KINDS.bars(values, { ...fields, ...(!values && { min: undefined }) }, screen),
};

const icon: Content<FieldsOf<"icon">, string> = {
  read: (fields, situation) =>
    fields.icon ??
    (situation.missing.includes("icon") ? undefined : unlessUnset(valueOf(fields, situation), readIconName)),
  draw: KINDS.icon,
  check: { icon: findIcon },
};

const qr: Content<FieldsOf<"qr">, string | Uint8Array> = {
  read: (fields, situation) => unlessUnset(valueOf(fields, situation), readQrContent),
  draw: KINDS.qr,
};

/** With both a `source` and a `value`, the source shows while the value is missing. */
const image: Content<FieldsOf<"image">, { content?: unknown }> = {
  // A copy, since the objects of a payload are merged in place.
  read(fields, situation) {
    const content = fields.source !== undefined && !fields.value ? undefined : valueOf(fields, situation);
    return {
      content:
        typeof content === "object" && content && !ArrayBuffer.isView(content) ? { ...content } : content,
    };
  },
  draw(value, fields, screen) {
    const own = (): ReturnType<typeof readSource> | undefined =>
      unlessUnset(value && fields.source, (source) => readSource(source, "source"));
    return KINDS.image(
      unlessUnset(value?.content, (content) => readContent(content, "value")) ?? own(),
      fields,
      screen,
    );
  },
  check: { source: (source) => readSource(source, "source") },
};

const TYPED = {
  text,
  log,
  bar: meter("bar"),
  gauge: meter("gauge"),
  battery: meter("battery"),
  signal: meter("signal"),
  chart,
  bars,
  icon,
  qr,
  image,
  pixel: shape("pixel"),
  line: shape("line"),
  rectangle: shape("rectangle"),
  circle: shape("circle"),
  arc: shape("arc"),
  polygon: shape("polygon"),
} satisfies Record<DrawnKind, unknown>;

/** An element's fields were read by its kind's table, so they are what that kind's functions take. */
export const CONTENTS = TYPED as unknown as Record<
  DrawnKind,
  Content<Readonly<Record<string, unknown>>, unknown>
>;
