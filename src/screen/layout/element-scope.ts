import type { Path } from "../values/path";
import type { Scope } from "../values/scope";
import type { Outside } from "../values/surroundings";
import { findNewest, follow, type Heard, type Stamp, type Stamped } from "./memory";

const SECOND_MS = 1000;

/** What the elements of one page have asked for, by which its picture can change with no message. */
export class Needs {
  /** How soon the time alone may change something. */
  wakeInMs = Infinity;

  constructor(readonly outside: Outside) {}

  wakeIn(ms: number): void {
    this.wakeInMs = Math.min(this.wakeInMs, ms);
  }
}

/** One moment on both clocks. */
export interface Instant {
  readonly wall: number;
  /** By performance.now(). */
  readonly steady: number;
}

export interface Row {
  readonly item: Stamped;
  readonly index: number;
  readonly name?: string;
}

export interface Viewpoint {
  /** The messages that the element shows, the newest first. */
  readonly messages: readonly Heard[];
  readonly row?: Row;
  /** 0 is never. */
  readonly staleSeconds?: number;
  /** What came before this message does not count. */
  readonly since?: Stamp;
}

/** What the paths of one element lead to at one instant. It notes in `needs` whatever will change by itself. */
export class ElementScope implements Scope {
  constructor(
    readonly viewpoint: Viewpoint,
    readonly instant: Instant,
    readonly needs: Needs,
  ) {}

  find(path: Path): unknown {
    const found = this.locate(path);
    if (found) return this.isFresh(found.stamp) ? found.value : undefined;
    const { messages, row } = this.viewpoint;
    if (row && path[0] === "index") return row.index;
    if (row && path[0] === "name") return row.name;
    if (path[0] !== "age") return this.needs.outside.find(path, this);
    if (messages.length === 0) return undefined;
    this.now();
    return Math.floor((this.instant.steady - messages[0].stamp.at) / SECOND_MS);
  }

  /** Looking again each second also follows a clock that is set. */
  now(): number {
    const { wall } = this.instant;
    this.needs.wakeIn(SECOND_MS - (wall % SECOND_MS));
    return wall;
  }

  /** Where a path leads in what was sent, however long ago. Undefined for a path that starts elsewhere. */
  locate(path: Path): Stamped | undefined {
    const { messages, row } = this.viewpoint;
    if (row && path.length === 0) return row.item;
    return (
      findNewest(messages, path) ?? (row && path[0] === "item" ? follow(row.item, path.slice(1)) : undefined)
    );
  }

  private isFresh({ at, count }: Stamp): boolean {
    const { staleSeconds, since } = this.viewpoint;
    if (since && count < since.count) return false;
    if (!staleSeconds) return true;
    const left = at + staleSeconds * SECOND_MS - this.instant.steady;
    if (left > 0) this.needs.wakeIn(left);
    return left > 0;
  }
}
