// What each drawing node was last sent, for the editor's preview.
import { types } from "node:util";
import type { Message } from "../screen/painter";

/** Each message is copied, so these bound both the time that it takes and what stays in memory. */
const MOST_VALUES = 1000;
const MOST_BYTES = 256 * 1024;
/** They hold on to a connection. */
const NOT_DATA = new Set(["req", "res"]);
const TOO_LARGE = Symbol("too large");

let count = 0;

export class LastMessages {
  /** Oldest first. */
  readonly messages: Message[] = [];
  /** Counts up with each message to any node. */
  order = 0;

  /** A message whose payload is too large to keep leaves none at all, since the one before it is not the last. */
  keep(msg: object, most: number): void {
    const copy = boundedCopy(msg, MOST_BYTES / most);
    if (copy) this.messages.push(copy);
    while (this.messages.length > (copy ? most : 0)) this.messages.shift();
    this.order = ++count;
  }
}

/** By node id. Each is kept through a redeploy, and dropped after one that its node is gone from. */
export const lastMessages = new Map<string, LastMessages>();

/** The message goes on to other nodes, which may change it. Properties for which there is no room are left out. */
function boundedCopy(msg: object, bytes: number): Message | undefined {
  let values = MOST_VALUES;
  const copy = (value: unknown): unknown => {
    if (--values < 0) return TOO_LARGE;
    if (typeof value === "string") return (bytes -= value.length) < 0 ? TOO_LARGE : value;
    if (typeof value === "function") return undefined;
    if (typeof value !== "object" || value === null) return value;
    if (ArrayBuffer.isView(value)) {
      if ((bytes -= value.byteLength) < 0 || !types.isTypedArray(value)) return TOO_LARGE;
      // A Buffer's slice() is no copy.
      return Buffer.isBuffer(value) ? Buffer.from(value) : value.slice();
    }
    if (types.isDate(value)) return new Date(value);
    if (Array.isArray(value)) {
      const items = value.length > values ? undefined : value.map(copy);
      return items && !items.includes(TOO_LARGE) ? items : TOO_LARGE;
    }
    const members = Object.create(null) as Record<string, unknown>;
    for (const key of Object.keys(value)) {
      bytes -= key.length;
      members[key] = copy((value as Record<string, unknown>)[key]);
      if (members[key] === TOO_LARGE || bytes < 0) return TOO_LARGE;
    }
    return members;
  };

  const given = msg as Record<string, unknown>;
  const kept = Object.create(null) as Record<string, unknown>;
  try {
    kept.payload = copy(given.payload);
    if (kept.payload === TOO_LARGE) return undefined;
    for (const key of Object.keys(given)) {
      if (key === "payload" || NOT_DATA.has(key)) continue;
      const value = copy(given[key]);
      if (value !== TOO_LARGE) kept[key] = value;
    }
    return kept;
  } catch {
    // A getter has thrown, which need not keep the node from drawing.
    return undefined;
  }
}
