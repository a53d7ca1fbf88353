// The values that a screen can show, as the lines of a tree. Only what is opened is walked, so that the size of a
// payload does not matter.
import { types } from "node:util";
import type { Node } from "node-red";
import { isRecord, text, toNumber } from "../../input/fields";
import type { Heard } from "../../screen/layout/memory";
import { member, type Path, writePath } from "../../screen/values/path";
import { listIn, numberIn, stringIn } from "../../screen/values/scalars";
import { boardValue, refreshBoardValues } from "../../system/board-values";
import { CHILDREN_AT_ONCE, type Settings, type Value, type ValueRow } from "./api";
import { memoryFor } from "./design-trial";
import { type NodeFinder, record } from "./request";

const BOARD_KEYS = ["hostname", "ip", "uptime", "cpu", "load", "temperature", "memory", "disk"];
const UNLISTED_PROPERTIES = ["payload", "topic", "_msgid"];
const LONGEST_TEXT = 40;
const MOST_COLUMNS = 8;
/** Once a tree has this many rows no more are opened, whatever was asked for. */
const MOST_ROWS = 1000;
/** Up to this many topics start out open. */
const FEW_TOPICS = 3;
/** The limits for a request that names no opened rows, and so gets the whole tree. */
const DEEPEST_ROW = 6;
const MOST_ITEMS = 3;
const MOST_ROWS_OF_A_TOPIC = 100;

interface Branch {
  readonly value: Value;
  readonly children: number;
  readonly childAt: (index: number) => Branch;
  readonly startsOpen?: boolean;
}

export async function designValues(body: Settings, nodeOf: NodeFinder): Promise<ValueRow[]> {
  const opened = body.opened === undefined ? undefined : record(body.opened, "opened");
  const messages = topicBranches(memoryFor(body).matching());
  await refreshBoardValues(BOARD_KEYS);
  const board = Object.fromEntries(BOARD_KEYS.map((key) => [key, boardValue(key)]));
  const outside = [
    branchOf(new Date(), ["now"]),
    branchOf(board, ["system"]),
    ...contextBranches(nodeOf(text(body.id, "id"))),
  ];
  return [...rowsOf(messages, opened), ...rowsOf(outside, opened)];
}

function rowsOf(roots: readonly Branch[], opened: Settings | undefined): ValueRow[] {
  const rows: ValueRow[] = [];
  const add = ({ value, children, childAt, startsOpen }: Branch, depth: number, end: number): void => {
    const key = JSON.stringify([value.topic, value.path ?? value.label, value.type === "topics"]);
    const isArray = value.type === "list" || value.type === "numbers";
    const unasked = depth >= DEEPEST_ROW ? 0 : isArray ? MOST_ITEMS : children;
    const wanted = opened ? (toNumber(member(opened, key)) ?? (startsOpen ? CHILDREN_AT_ONCE : 0)) : unasked;
    const listed = Math.max(0, Math.min(children, Math.floor(wanted), end - rows.length));
    rows.push({ ...value, key, depth, children, listed });
    for (let index = 0; index < listed; index++) add(childAt(index), depth + 1, end);
  };
  for (const root of roots) {
    const isBounded = !opened && root.value.type !== "topics";
    add(root, 0, Math.min(MOST_ROWS, isBounded ? rows.length + MOST_ROWS_OF_A_TOPIC : Infinity));
  }
  return rows;
}

/** Topics that differ only in their last level stand under one heading, of which a list can be made. */
function topicBranches(heard: readonly Heard[]): Branch[] {
  const families = new Map<string, Heard[]>();
  for (const message of heard.toSorted((a, b) => a.topic.localeCompare(b.topic, "en", { numeric: true }))) {
    const filter = message.topic.replace(/\/[^/]*$/, "/+");
    families.set(filter, [...(families.get(filter) ?? []), message]);
  }
  const areFew = families.size <= FEW_TOPICS;
  return [...families].map(([topic, family]): Branch => {
    if (family.length === 1) return messageBranch(family[0], family[0].topic, areFew);
    const columns = columnsOf(family[0].value.payload);
    const lastLevel = (message: Heard): string => message.topic.slice(topic.length - 1);
    return {
      value: { label: topic, type: "topics", text: `[${family.length}]`, path: "payload", topic, columns },
      children: family.length,
      childAt: (index) => messageBranch(family[index], lastLevel(family[index]), areFew && index === 0),
      startsOpen: areFew,
    };
  });
}

/** The payload's keys come right beneath the topic, and after them the message's other properties. */
function messageBranch({ topic, value: msg }: Heard, label: string, startsOpen: boolean): Branch {
  const payload = branchOf(msg.payload, ["payload"], topic);
  const others = Object.keys(msg).filter((key) => !UNLISTED_PROPERTIES.includes(key));
  return {
    value: { ...payload.value, label: label || "payload" },
    children: payload.children + others.length,
    childAt(index) {
      if (index < payload.children) return payload.childAt(index);
      const key = others[index - payload.children];
      const other = branchOf(msg[key], [key], topic);
      return { ...other, value: { ...other.value, label: `msg.${key}` } };
    },
    startsOpen: startsOpen && payload.value.type === "object",
  };
}

function contextBranches(node: Node | undefined): Branch[] {
  return (["flow", "global"] as const).flatMap((name) => {
    try {
      const store = node?.context()[name];
      const keys = store?.keys() ?? [];
      const childAt = (index: number): Branch => branchOf(store?.get(keys[index]), [name, keys[index]]);
      const value = { label: name, type: "object", text: "" } as const;
      return keys.length > 0 ? { value, children: keys.length, childAt } : [];
    } catch {
      // The store cannot answer at once, so no element could show its values.
      return [];
    }
  });
}

function branchOf(given: unknown, path: Path, topic?: string): Branch {
  const keys = isRecord(given) ? Object.keys(given) : undefined;
  const value = valueOf(given, path);
  const first = value.type === "list" ? listIn(given)?.[0] : keys && member(given, keys[0]);
  const isHeading = path.length === 1 && path[0] === "system";
  return {
    value: {
      ...value,
      topic,
      path: isHeading ? undefined : value.path,
      columns: value.type === "list" || keys ? columnsOf(first) : undefined,
    },
    children: keys?.length ?? (Array.isArray(given) ? given.length : 0),
    childAt(index) {
      const key = keys?.[index] ?? String(index);
      return branchOf(member(given, key), [...path, key], topic);
    },
  };
}

function columnsOf(item: unknown): Value[] {
  if (!isRecord(item)) return [valueOf(item, ["item"])];
  return Object.keys(item)
    .slice(0, MOST_COLUMNS)
    .map((key) => valueOf(item[key], ["item", key]));
}

function valueOf(given: unknown, path: Path): Value {
  const [type, words] = describeValue(given);
  const shorten = (long: string): string =>
    long.length > LONGEST_TEXT ? `${long.slice(0, LONGEST_TEXT)}…` : long;
  return { label: shorten(path.at(-1) ?? ""), type, text: shorten(words), path: writePath(path) };
}

function describeValue(given: unknown): [type: Value["type"], text: string] {
  const list = listIn(given);
  if (list) return [numberIn(list[0]) === undefined ? "list" : "numbers", `[${list.length}]`];
  if (isRecord(given)) return ["object", ""];
  if (types.isDate(given)) return ["time", given.toTimeString().slice(0, 8)];
  const words = stringIn(given);
  if (types.isUint8Array(given) && (words === undefined || /[\0\ufffd]/.test(words)))
    return ["picture", `${given.length} B`];
  if (words === undefined) return ["text", given === null ? "null" : ""];
  if (words.startsWith("data:image/")) return ["picture", words];
  if (numberIn(given) !== undefined) return ["number", words];
  return [/^\d{4}-\d\d-\d\dT/.test(words) ? "time" : "text", words];
}
