// A layout as the flow file holds it. Nothing here is changed in place, so an earlier layout serves for undoing, and
// whatever the designer does not know of an element is carried along.
import { isRecord, isUnset, toWord } from "../../input/fields";
import { ELEMENT_KINDS, elementFields, type ElementKind } from "../../screen/fields/elements";
import { OTHER_NAMES } from "../../screen/layout/read";

export type Draft = Readonly<Record<string, unknown>>;
export type Drafts = readonly Draft[];

export interface Entry {
  /** As in the runtime's messages: "4.2" is the second element in the row of the fourth. */
  readonly number: string;
  readonly element: Draft;
}

/** The number that stands for the layout itself, as the parent of its elements. */
export const TOP = "";

export const parentOf = (number: string): string => number.slice(0, Math.max(0, number.lastIndexOf(".")));
export const indexOf = (number: string): number => Number(number.slice(number.lastIndexOf(".") + 1)) - 1;
export const numberAt = (parent: string, index: number): string => `${parent && `${parent}.`}${index + 1}`;

export function kindOf(element: Draft): ElementKind {
  const word = toWord(element.kind ?? element.shape);
  return word === "rect" ? "rectangle" : (ELEMENT_KINDS.find((kind) => kind === word) ?? "text");
}

export function rowOf(element: Draft): Drafts {
  return kindOf(element) === "list" && Array.isArray(element.elements) ? (element.elements as Drafts) : [];
}

export function entriesOf(elements: Drafts, parent = TOP): Entry[] {
  return elements.flatMap((element, index) => {
    const number = numberAt(parent, index);
    return [{ number, element }, ...entriesOf(rowOf(element), number)];
  });
}

export function childrenOf(elements: Drafts, parent: string): Drafts {
  return parent === TOP ? elements : rowOf(elementAt(elements, parent) ?? {});
}

export function elementAt(elements: Drafts, number: string): Draft | undefined {
  return childrenOf(elements, parentOf(number)).at(indexOf(number));
}

export function withChildren(elements: Drafts, parent: string, children: Drafts): Drafts {
  if (parent === TOP) return children;
  return withElement(elements, parent, (list) => ({ ...list, elements: children }));
}

export function withElement(elements: Drafts, number: string, change: (element: Draft) => Draft): Drafts {
  const siblings = childrenOf(elements, parentOf(number));
  const changed = siblings.map((element, index) => (index === indexOf(number) ? change(element) : element));
  return withChildren(elements, parentOf(number), changed);
}

/** A field that is set to nothing is taken out. */
export function withFields(element: Draft, fields: Draft): Draft {
  const all = Object.entries({ ...element, ...fields });
  return Object.fromEntries(all.filter(([name, value]) => !(name in fields && isUnset(value))));
}

/** Undefined unless the text is empty or an array of objects. */
export function parseDrafts(json: string): Drafts | undefined {
  try {
    const parsed: unknown = json.trim() === "" ? [] : JSON.parse(json);
    return areDrafts(parsed) ? parsed.map(withUsualNames) : undefined;
  } catch {
    return undefined;
  }
}

function areDrafts(value: unknown): value is Drafts {
  const hasGoodRow = (element: Draft): boolean =>
    kindOf(element) !== "list" || areDrafts(element.elements ?? []);
  return Array.isArray(value) && value.every((element) => isRecord(element) && hasGoodRow(element));
}

/** The runtime also takes `w` for `width` and the like, which the form and the handles would not find. */
function withUsualNames(given: Draft): Draft {
  const kind = kindOf(given);
  let element = given;
  for (const [other, usual] of Object.entries(OTHER_NAMES)) {
    if (other in element && usual in elementFields[kind] && isUnset(element[usual] ?? undefined))
      element = withFields(element, { [usual]: element[other], [other]: undefined });
  }
  const { x0, x1, y1, x2, y2 } = element;
  if (kind === "line" && isUnset(x0) && !isUnset(x2))
    return withFields(element, { x0: x1, y0: y1, x1: x2, y1: y2, x2: undefined, y2: undefined });
  return rowOf(element).length > 0 ? { ...element, elements: rowOf(element).map(withUsualNames) } : element;
}

/** An element a line, which is easy to read and to copy from. */
export function writeDrafts(elements: Drafts): string {
  return `[\n${elements.map((element) => `  ${JSON.stringify(element)}`).join(",\n")}\n]`;
}
