// Reads and checks the elements of an oled-screen. This file also runs in the editor.
import { checkRange } from "../../graphics/widgets/scale";
import { describe, InputError, messageOf, wrongValue } from "../../input/errors";
import {
  choice,
  type Fields,
  isRecord,
  isUnset,
  type Reader,
  toWord,
  type Values,
  withDefault,
} from "../../input/fields";
import { MAX_ELEMENTS } from "../../input/limits";
import {
  commonFields,
  ELEMENT_KINDS,
  elementFields,
  type ElementKind,
  SHAPE_KINDS,
  takesTemplate,
} from "../fields/elements";
import { listIn } from "../values/scalars";
import { type Template, template } from "../values/template";

const DEEPEST_LIST = 4;

/** What the node gives to its elements, and a list to those of its rows. */
export interface Inherited {
  readonly page: string;
  readonly layer: number;
  readonly font: string;
  readonly staleSeconds?: number;
}

type Common = Omit<Values<typeof commonFields>, keyof Inherited> & Omit<Inherited, "font">;

export interface LayoutElement extends Common {
  /** Counted from 1. "4.2" is the second element in a row of the fourth. */
  readonly number: string;
  readonly kind: ElementKind;
  /** The kind's own fields, apart from those that hold a template. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly templated: readonly TemplatedField[];
  /** Of a list. */
  readonly row: readonly LayoutElement[];
}

export interface TemplatedField {
  readonly name: string;
  readonly template: Template;
  readonly read: Reader<unknown>;
  /** The field's default, if it has one. */
  readonly unset: unknown;
}

export class ElementError extends InputError {
  constructor(
    readonly element: string,
    readonly elementField: string | undefined,
    readonly reason: string,
  ) {
    super(`Element ${element}${elementField ? `, field ${elementField}` : ""}: ${reason}`);
  }
}

/** Other names under which oled-draw and oled-text take the same. */
export const OTHER_NAMES = {
  w: "width",
  h: "height",
  r: "radius",
  cx: "x",
  cy: "y",
  colour: "color",
  filled: "fill",
  startAngle: "start",
  endAngle: "end",
  template: "text",
  property: "value",
};

const kindName = withDefault(choice(ELEMENT_KINDS), "text");

/** An array, or its JSON. */
export const elementList: Reader<readonly unknown[]> = (value, name) => {
  const list = isUnset(value) ? [] : listIn(value);
  if (!list) throw wrongValue(name, value, "an array of elements");
  if (list.length > MAX_ELEMENTS) throw tooMany();
  return list;
};

export const tooMany = (): InputError =>
  new InputError(`A screen has at most ${MAX_ELEMENTS} elements, rows included`);

/** Throws an ElementError for the first mistake in an element. */
export function readLayout(given: unknown, inherited: Inherited): LayoutElement[] {
  let count = 0;
  const readList = (list: readonly unknown[], from: Inherited, prefix: string): LayoutElement[] => {
    count += list.length;
    if (count > MAX_ELEMENTS) throw tooMany();
    return Array.from(list, (element, index) =>
      readElement(element, from, `${prefix}${index + 1}`, readList),
    );
  };
  return readList(elementList(given, "elements"), inherited, "");
}

function readElement(
  given: unknown,
  inherited: Inherited,
  number: string,
  readRow: (list: readonly unknown[], from: Inherited, prefix: string) => LayoutElement[],
): LayoutElement {
  if (!isRecord(given))
    throw new ElementError(number, undefined, `it must be an object, not ${describe(given)}`);
  const inField = <T>(name: string, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw new ElementError(number, name, messageOf(error));
    }
  };
  const named = given.kind ?? given.shape;
  const kind = inField("kind", () => kindName(toWord(named) === "rect" ? "rectangle" : named, "kind"));
  const source = withUsualNames(given, kind);
  const readFrom = (table: Fields): Record<string, unknown> => {
    const values: Record<string, unknown> = {};
    for (const name in table) values[name] = inField(name, () => table[name](source[name], name));
    return values;
  };

  const own = readFrom(commonFields) as Values<typeof commonFields>;
  const { page = inherited.page, layer = inherited.layer, staleSeconds = inherited.staleSeconds } = own;
  if (isUnset(source.font)) source.font = inherited.font;

  const table: Fields = { ...elementFields[kind] };
  const templated = Object.entries(table).flatMap(([name, read]) => {
    const value = source[name];
    if (typeof value !== "string" || !value.includes("{{") || !takesTemplate(name, read)) return [];
    table[name] = () => undefined;
    return { name, read, unset: defaultOf(read), template: inField(name, () => template(value, name)) };
  });
  const fields = readFrom(table);
  inField("max", () => checkRange(fields));

  const element = { ...own, page, layer, staleSeconds, number, kind, fields, templated, row: [] };
  if (kind !== "list") return element;
  const row = inField("elements", () => {
    if (number.split(".").length > DEEPEST_LIST)
      throw new InputError(`lists lie at most ${DEEPEST_LIST} deep`);
    return elementList(source.elements ?? null, "elements");
  });
  return {
    ...element,
    row: readRow(row, { page, layer, staleSeconds, font: String(fields.font) }, `${number}.`),
  };
}

function defaultOf(read: Reader<unknown>): unknown {
  try {
    return read(undefined, "");
  } catch {
    return undefined;
  }
}

/** A copy, in which null counts as not set. */
function withUsualNames(given: Record<string, unknown>, kind: ElementKind): Record<string, unknown> {
  const source = { ...given };
  for (const name in source) if (source[name] === null) source[name] = undefined;
  for (const [other, usual] of Object.entries(OTHER_NAMES))
    if (other in source && isUnset(source[usual])) source[usual] = source[other];
  const countsFromOne = SHAPE_KINDS.includes(kind) && isUnset(source.x0) && !isUnset(source.x2);
  return countsFromOne ? { ...source, x0: source.x1, y0: source.y1, x1: source.x2, y1: source.y2 } : source;
}

export function everyElement(layout: readonly LayoutElement[]): LayoutElement[] {
  return layout.flatMap((element) => [element, ...everyElement(element.row)]);
}
