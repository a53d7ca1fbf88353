// What a screen has been sent. It outlives its node in a redeploy.
import { forgetDerived } from "../../input/derived";
import { isRecord } from "../../input/fields";
import { MAX_TOPICS } from "../../input/limits";
import { setNewest } from "../../input/recent";
import type { TopicFilter } from "../fields/topic";
import { member, type Path } from "../values/path";
import { parseJson, stringIn } from "../values/scalars";
import { Histories } from "./histories";
import { copyPayload } from "./payload-copy";

/** A topic whose messages keep bringing new keys starts afresh when it has this many. */
const MOST_KEYS = 10_000;
/** They are orders to the node, or hold on to a connection. */
const NOT_DATA = new Set(["payload", "elements", "reset", "req", "res"]);

type Data = Record<string, unknown>;

/** When a value came. */
export interface Stamp {
  /** By performance.now(), since a board without a clock of its own sets the time late. */
  readonly at: number;
  /** Counts up with each message. */
  readonly count: number;
}

export interface Stamped {
  readonly value: unknown;
  readonly stamp: Stamp;
}

/** The last message of a topic, with the payloads before it merged into its own. */
export interface Heard extends Stamped {
  readonly topic: string;
  readonly value: Data;
  readonly keyCount: number;
}

/** When the keys of an object came. */
interface KeyStamps {
  /** Of those that it had from the start, and that have not come again. */
  readonly first: Stamp;
  readonly later: Map<string, Stamp>;
}

/** For objects whose keys came at different times. Any other value is as old as what holds it. */
const stamps = new WeakMap<object, KeyStamps>();
let messages = 0;

const topicOf = (msg: Data): string => stringIn(msg.topic) ?? "";

export function follow(from: Stamped, path: Path): Stamped {
  let { value, stamp } = from;
  for (const key of path) {
    const known = stamps.get(value as object);
    value = member(value, key);
    if (known && value !== undefined) stamp = known.later.get(key) ?? known.first;
  }
  return { value, stamp };
}

export class Memory {
  /** The one that was heard from longest ago comes first. */
  private readonly topics = new Map<string, Heard>();
  private newestFirst?: Heard[];

  constructor(readonly histories = new Histories()) {}

  /** A copy to try a layout on, in which these messages take the place of what their topics had. */
  copyWith(messages: readonly Data[]): Memory {
    const copy = new Memory(this.histories.copy());
    // Hearing merges in place, so the copy must not share a topic that it is about to hear.
    const replaced = new Set(messages.map(topicOf));
    for (const [topic, heard] of this.topics) if (!replaced.has(topic)) copy.topics.set(topic, heard);
    for (const msg of messages) copy.hear(msg);
    return copy;
  }

  /** Throws an InputError for a payload that is too large to keep, and then changes nothing. */
  hear(msg: Data): void {
    const { payload, keyCount: sentKeys } = copyPayload(parseJson(msg.payload, "{") ?? msg.payload);
    const topic = topicOf(msg);
    const stamp = { at: performance.now(), count: ++messages };
    const known = this.topics.get(topic);
    const earlier = known && known.keyCount < MOST_KEYS ? known : undefined;
    const value = Object.create(null) as Data;
    for (const key of Object.keys(msg)) if (!NOT_DATA.has(key)) value[key] = msg[key];
    const hadPayload = earlier && "payload" in earlier.value;
    if (hadPayload) value.payload = earlier.value.payload;
    const payloadStamp = hadPayload ? follow(earlier, ["payload"]).stamp : stamp;
    stamps.set(value, { first: stamp, later: new Map([["payload", payloadStamp]]) });
    const newKeys = payload === undefined ? 0 : 1 + sentKeys - merge(value, { payload }, stamp, stamp);
    const keyCount = isRecord(value.payload) ? (earlier?.keyCount ?? 0) + newKeys : 0;
    setNewest(this.topics, topic, { topic, value, stamp, keyCount }, MAX_TOPICS);
    this.newestFirst = undefined;
  }

  forget(): void {
    this.topics.clear();
    this.histories.clear();
    this.newestFirst = undefined;
  }

  /** The newest first. Without a filter, all of them. */
  matching(filter?: TopicFilter): readonly Heard[] {
    if (filter && !filter.hasWildcard) return [this.topics.get(filter.source) ?? []].flat();
    this.newestFirst ??= [...this.topics.values()].reverse();
    return filter ? this.newestFirst.filter(({ topic }) => filter.matches(topic)) : this.newestFirst;
  }
}

/** The newest value that any of the messages has at the path. Undefined if none has a property of its first key. */
export function findNewest(newestFirst: readonly Heard[], path: Path): Stamped | undefined {
  let newest: Stamped | undefined;
  for (const heard of newestFirst) {
    const hasValue = newest?.value !== undefined;
    if (newest && hasValue && newest.stamp.count >= heard.stamp.count) break;
    if (path.length > 0 && heard.value[path[0]] === undefined) continue;
    const found = follow(heard, path);
    if (!newest || (found.value !== undefined && (!hasValue || found.stamp.count > newest.stamp.count)))
      newest = found;
  }
  return newest;
}

/**
 * Objects are merged at every depth, and anything else is replaced. The target, which dates from `since`, takes over
 * the source's parts. Returns how many of the keys it already had.
 */
function merge(target: Data, source: Data, stamp: Stamp, since: Stamp): number {
  const own = stamps.get(target) ?? { first: since, later: new Map<string, Stamp>() };
  stamps.set(target, own);
  forgetDerived(target);
  let knownKeys = 0;
  for (const key of Object.keys(source)) {
    const [known, value] = [target[key], source[key]];
    if (known !== undefined) knownKeys++;
    if (isRecord(known) && isRecord(value))
      knownKeys += merge(known, value, stamp, own.later.get(key) ?? own.first);
    else target[key] = value;
    own.later.set(key, stamp);
  }
  return knownKeys;
}
