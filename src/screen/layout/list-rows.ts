// Finds the rows of a list, from the one at `from` to the one before `to`.
import { keysOf } from "../../input/derived";
import { wrongValue } from "../../input/errors";
import { isRecord, isUnset } from "../../input/fields";
import { evaluate, type Expression } from "../values/expression";
import { listIn } from "../values/scalars";
import type { Conventions } from "../values/scope";
import type { ElementScope, Row, Viewpoint } from "./element-scope";
import { follow, type Heard, type Stamped } from "./memory";

export interface ListRow extends Pick<Viewpoint, "messages" | "row"> {
  /** Names the row among all those of its list. */
  readonly key: string;
}

let byName: Intl.Collator | undefined;

/** A row for each topic, in the order of their names. */
export function topicRows(heard: readonly Heard[], from: number, to: number): ListRow[] {
  const order = (byName ??= new Intl.Collator("en", { numeric: true }));
  const sorted = heard.toSorted((a, b) => order.compare(a.topic, b.topic));
  return sorted.slice(from, to).map((message, place) => {
    const { topic } = message;
    const row = {
      item: follow(message, ["payload"]),
      index: from + place,
      name: topic.slice(topic.lastIndexOf("/") + 1),
    };
    return { messages: [message], row, key: topic };
  });
}

/** An object makes a row of each of its keys, which is then the row's `name`. */
export function itemRows(
  items: Expression,
  scope: ElementScope,
  conventions: Conventions,
  from: number,
  to: number,
): ListRow[] {
  const value = evaluate(items, scope, conventions);
  if (isUnset(value)) return [];
  const list = listIn(value) ?? (isRecord(value) ? value : undefined);
  if (!list) throw wrongValue("items", value, "an array");
  const whole: Stamped = {
    value: list,
    stamp: scope.locate(items.path)?.stamp ?? { at: Infinity, count: 0 },
  };
  const length = Array.isArray(list) ? Math.max(0, Math.min(to, list.length) - from) : 0;
  const keys = Array.isArray(list)
    ? Array.from({ length }, (_, place) => String(from + place))
    : keysOf(list).slice(from, to);
  return keys.map((key, place) => {
    const row: Row = {
      item: follow(whole, [key]),
      index: from + place,
      name: Array.isArray(list) ? undefined : key,
    };
    return { messages: scope.viewpoint.messages, row, key: `${items.source} ${key}` };
  });
}
