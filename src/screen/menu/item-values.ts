// The values that keys and messages have given to a menu's items. They outlive their node in a redeploy.
import { withDecimals } from "../../input/decimals";
import { wrongValue } from "../../input/errors";
import { isMissing, MISSING_TEXT } from "../values/scalars";
import { readingIn } from "../values/reading";
import { textOf } from "../values/text-of";
import { tidy } from "../values/units";
import { everyItem, findOption, type Item, type ItemOf, onOrOff } from "./items";

const LONGEST_INFO = 256;

type Settable = Exclude<Item, { kind: "action" | "menu" }>;

export class ItemValues {
  /** By the item's key. `first` is the value that its settings gave it. */
  private readonly known = new Map<string, { readonly first: string; readonly value: unknown }>();

  /** Forgets the values of items that are gone, that can no longer hold them, or whose own `value` was edited. */
  keepFor(items: readonly Item[]): void {
    const earlier = new Map(this.known);
    this.known.clear();
    for (const item of everyItem(items).filter(isSettable)) {
      const kept = earlier.get(item.key);
      try {
        if (kept?.first === firstOf(item)) this.set(item, readValue(item, kept.value));
      } catch {
        // Its option is gone.
      }
    }
  }

  /** Undefined is missing. */
  get(item: Settable): unknown {
    const known = this.known.get(item.key);
    if (known) return known.value;
    if (item.kind === "number") return item.value ?? item.min;
    return readValue(item, item.value ?? (item.kind === "choice" ? item.options[0].value : undefined));
  }

  set(item: Settable, value: unknown): void {
    this.known.set(item.key, { first: firstOf(item), value });
  }

  /** Returns whether any item has the topic. Throws an InputError, and changes nothing, if one cannot hold the value. */
  hear(items: readonly Item[], topic: unknown, payload: unknown): boolean {
    const named = everyItem(items).filter(
      (item) => item.kind !== "menu" && item.topic !== undefined && item.topic === topic,
    );
    // Several actions often share a topic, and an echo of one must not change what the others send.
    const values = named.filter(isSettable).map((item) => [item, readValue(item, payload)] as const);
    for (const [item, value] of values) this.set(item, value);
    return named.length > 0;
  }
}

export function isSettable(item: Item): item is Settable {
  return item.kind !== "action" && item.kind !== "menu";
}

const firstOf = ({ value }: Settable): string => JSON.stringify(value ?? null);

function readValue(item: Settable, given: unknown): unknown {
  if (isMissing(given)) return undefined;
  if (item.kind === "switch") return onOrOff(given, item.label);
  if (item.kind === "choice") return findOption(item, given).value;
  if (item.kind === "info") return textOf(given, undefined, item.label).slice(0, LONGEST_INFO);
  const number = readingIn(given);
  if (number === undefined) throw wrongValue(item.label, given, "a number");
  return number;
}

/** The value so many steps further. A number stops at its ends, and a choice goes round, for those with one button. */
export function stepped(item: ItemOf<"number"> | ItemOf<"choice">, value: unknown, steps: number): unknown {
  if (item.kind === "number") {
    const next = Number(withDecimals(tidy(Number(value ?? item.min) + steps * item.step), MOST_DECIMALS));
    return Math.max(item.min, Math.min(item.max, next));
  }
  const index = Math.max(
    0,
    item.options.findIndex((option) => option.value === value),
  );
  return item.options.at((index + steps) % item.options.length)?.value;
}

/** The smallest step has this many decimals. Any further ones are only the error of binary arithmetic. */
const MOST_DECIMALS = 9;

const decimalsOf = (value: number): number =>
  withDecimals(value, MOST_DECIMALS).replace(/^.*\.|0*$/g, "").length;

/** What stands at the right of an item. A number keeps the decimals of its step, so that it does not jitter. */
export function valueText(item: Exclude<Settable, { kind: "switch" }>, value: unknown): string {
  if (value === undefined) return MISSING_TEXT;
  if (item.kind === "choice")
    return item.options.find((option) => option.value === value)?.label ?? MISSING_TEXT;
  const shown =
    item.kind === "number"
      ? withDecimals(Number(value), Math.max(decimalsOf(item.step), decimalsOf(item.min)))
      : (value as string);
  return /^\p{L}/u.test(item.unit) ? `${shown} ${item.unit}` : shown + item.unit;
}
