// The changes to a layout's structure. Each gives the new layout, and what is then selected.
import {
  childrenOf,
  type Draft,
  type Drafts,
  indexOf,
  numberAt,
  parentOf,
  withChildren,
  withElement,
} from "./draft";

export interface Snapshot {
  readonly elements: Drafts;
  /** The numbers of elements that have one parent. */
  readonly selection: readonly string[];
}

function replacing(elements: Drafts, parent: string, children: Drafts, selected: Drafts): Snapshot {
  return {
    elements: withChildren(elements, parent, children),
    selection: selected.map((element) => numberAt(parent, children.indexOf(element))),
  };
}

function split({ elements, selection }: Snapshot): { parent: string; siblings: Drafts; selected: Drafts } {
  const parent = parentOf(selection.at(0) ?? "");
  const siblings = childrenOf(elements, parent);
  const indexes = new Set(selection.map(indexOf));
  return { parent, siblings, selected: siblings.filter((_, index) => indexes.has(index)) };
}

export function added({ elements }: Snapshot, parent: string, more: Drafts): Snapshot {
  return replacing(elements, parent, [...childrenOf(elements, parent), ...more], more);
}

export function changed(from: Snapshot, change: (element: Draft, number: string) => Draft): Snapshot {
  const elements = from.selection.reduce(
    (all, number) => withElement(all, number, (element) => change(element, number)),
    from.elements,
  );
  return { elements, selection: from.selection };
}

export function removed(from: Snapshot): Snapshot {
  const { parent, siblings, selected } = split(from);
  const rest = siblings.filter((element) => !selected.includes(element));
  return replacing(from.elements, parent, rest, []);
}

/** `place` moves each copy off its original. */
export function duplicated(from: Snapshot, place: (element: Draft, number: string) => Draft): Snapshot {
  const { parent, selected } = split(changed(from, place));
  return added(from, parent, structuredClone(selected));
}

/** Puts the selected elements before the sibling that now has this index, or else last. */
export function reordered(from: Snapshot, before: number): Snapshot {
  const { parent, siblings, selected } = split(from);
  const others = (part: Drafts): Drafts => part.filter((element) => !selected.includes(element));
  const children = [...others(siblings.slice(0, before)), ...selected, ...others(siblings.slice(before))];
  return replacing(from.elements, parent, children, selected);
}
