// Reads and checks the items of an oled-menu. This file also runs in the editor.
import { color } from "../../graphics/color";
import { checkRange } from "../../graphics/widgets/scale";
import { describe, InputError, messageOf, wrongValue } from "../../input/errors";
import {
  choice,
  type Fields,
  flag,
  isRecord,
  isUnset,
  number,
  optional,
  type Reader,
  readFields,
  taking,
  text,
  toNumber,
  toWord,
  type Values,
  withDefault,
} from "../../input/fields";
import { MAX_ELEMENTS } from "../../input/limits";
import { listIn, stringIn, wordIn } from "../values/scalars";

const DEEPEST_MENU = 8;
const LONGEST_LABEL = 256;
/** One message may be looked up in them all. */
const MOST_OPTIONS = 100_000;

export interface Option {
  readonly label: string;
  readonly value: unknown;
}

const label: Reader<string> = (value, name) => {
  const given = text(value, name);
  if (given.length > LONGEST_LABEL) throw wrongValue(name, value, `at most ${LONGEST_LABEL} characters`);
  return given;
};

const asTyped = (word: string): string | number => (String(toNumber(word)) === word ? Number(word) : word);

/** Words separated by commas, or an array of values or of `{ label, value }`. */
const options: Reader<Option[]> = (value, name) => {
  const list =
    listIn(value) ??
    (typeof value === "string"
      ? value
          .split(",")
          .map((word) => word.trim())
          .filter(Boolean)
          .map(asTyped)
      : []);
  if (list.length === 0 || list.length > MAX_ELEMENTS)
    throw wrongValue(name, value, `1 to ${MAX_ELEMENTS} options, such as low, high`);
  return Array.from(list, (option) => {
    const given = isRecord(option) ? option : { value: option };
    return {
      label: label(stringIn(given.label ?? given.value) ?? option, name),
      value: given.value ?? given.label,
    };
  });
};

export const onOrOff: Reader<boolean> = taking("flag", (value, name) => {
  const word = toWord(value);
  return word === "on" || (word !== "off" && flag(value, name));
});

const anything: Reader<unknown> = (value) => value;
const common = { label, topic: optional(text), color: optional(color) };
const unit = withDefault(label, "");

export const itemFields = {
  action: { ...common, value: withDefault(anything, true), confirm: withDefault(flag, false) },
  switch: { ...common, value: withDefault(onOrOff, false) },
  number: {
    ...common,
    value: optional(number()),
    min: withDefault(number(), 0),
    max: withDefault(number(), 100),
    step: withDefault(number(1e-9, 1e15), 1),
    unit,
  },
  choice: { ...common, value: optional(anything), options },
  menu: { label, color: common.color },
  info: { ...common, value: optional(anything), unit },
} satisfies Record<string, Fields>;

export type ItemKind = keyof typeof itemFields;
export const itemKind = withDefault(choice(Object.keys(itemFields) as ItemKind[]), "action");

export type ItemOf<Kind extends ItemKind> = Values<(typeof itemFields)[Kind]> & {
  readonly kind: Kind;
  /** By this its value is remembered: its topic, or else the labels on the way to it. */
  readonly key: string;
  /** Empty unless it is a menu. */
  readonly items: readonly Item[];
};

export type Item = { [Kind in ItemKind]: ItemOf<Kind> }[ItemKind];

export class ItemError extends InputError {
  constructor(
    /** Counted from 1. "4.2" is the second item in the menu that is the fourth. */
    readonly item: string,
    reason: string,
  ) {
    super(`Item ${item}: ${reason}`);
  }
}

/** An array, or its JSON. */
export const menuItems: Reader<readonly Item[]> = (value) => {
  let count = 0;
  let optionCount = 0;
  const readList = (given: unknown, numbers: readonly number[], labels: readonly string[]): Item[] => {
    const list = isUnset(given) ? [] : listIn(given);
    if (!list) throw wrongValue("items", given, "an array of items");
    if ((count += list.length) > MAX_ELEMENTS || numbers.length >= DEEPEST_MENU)
      throw new InputError(`a menu has at most ${MAX_ELEMENTS} items, ${DEEPEST_MENU} levels deep`);
    return Array.from(list, (item, index) => {
      const place = [...numbers, index + 1];
      try {
        if (!isRecord(item)) throw new InputError(`it must be an object, not ${describe(item)}`);
        const kind = itemKind(item.kind ?? (item.items === undefined ? undefined : "menu"), "kind");
        const fields: { label: string; topic?: string; options?: Option[] } = readFields(
          itemFields[kind],
          item,
        );
        if ((optionCount += fields.options?.length ?? 0) > MOST_OPTIONS)
          throw new InputError(`the choices of a menu have at most ${MOST_OPTIONS} options together`);
        const way = [...labels, fields.label];
        const items = kind === "menu" ? readList(item.items, place, way) : [];
        return checked({
          ...fields,
          kind,
          key: JSON.stringify([kind, fields.topic ?? way]),
          items,
        } as unknown as Item);
      } catch (error) {
        throw error instanceof ItemError ? error : new ItemError(place.join("."), messageOf(error));
      }
    });
  };
  return readList(value, [], []);
};

function checked(item: Item): Item {
  if (item.kind === "number") checkRange(item);
  if (item.kind === "number" && item.value !== undefined) number(item.min, item.max)(item.value, "value");
  if (item.kind === "choice" && item.value !== undefined) findOption(item, item.value);
  return item;
}

/** By its value or its label, in any letter case. */
export function findOption({ options: all }: ItemOf<"choice">, value: unknown): Option {
  const word = wordIn(value);
  const is = (other: unknown): boolean => other === value || (word !== undefined && toWord(other) === word);
  const found = all.find((option) => is(option.value)) ?? all.find((option) => is(option.label));
  if (!found)
    throw wrongValue(
      "value",
      value,
      `one of ${all
        .slice(0, 10)
        .map((option) => option.label)
        .join(", ")}`,
    );
  return found;
}

export function everyItem(items: readonly Item[]): Item[] {
  return items.flatMap((item) => [item, ...everyItem(item.items)]);
}
