import { ownTurn } from "../graphics/steps";
import { InputError } from "../input/errors";

/** With more slow operations waiting than this, a new one takes the place of an older one that it would erase. */
const COMFORTABLE = { count: 8, bytes: 64 * 1024 * 1024 };
const MOST = { count: 256, bytes: 128 * 1024 * 1024 };
const LONGEST_QUEUE = 250_000;
/** A longer backlog is worked off over several turns of the event loop. */
const CHANGES_A_TURN = 200;

/** A page's name, or a symbol for something else that has to keep its order. */
export type Lane = string | symbol;

/** Makes a change. It throws if it cannot, before it has changed anything. */
export type Change = () => void;

export interface SlowChange {
  /** Changes with the same key replace each other's picture. */
  readonly key?: string;
  /** The memory that it holds while it waits. */
  readonly bytes: number;
  prepare(): Promise<Change>;
  /** Called instead of `prepare` if there is no room for it to wait. */
  readonly refused?: (() => void) | undefined;
}

export interface Operation {
  readonly node: string;
  readonly lanes: readonly Lane[];
  readonly change: Change | SlowChange;
  /** Exactly one of these two is called. */
  applied(): void;
  failed(error: unknown): void;
}

interface Entry {
  readonly operation: Omit<Operation, "change">;
  change: Operation["change"];
  /** How many entries are directly ahead of it, and those that are directly behind it. */
  ahead: number;
  readonly behind: Entry[];
}

const skip = (): void => undefined;

/**
 * Lets operations take effect in the order of their arrival, although some take a while to prepare. An operation
 * waits only for earlier ones that share a lane with it, so a slow image holds back its own page and no other.
 */
export class OperationQueue {
  /** In the order of their arrival. */
  private readonly entries = new Set<Entry>();
  private readonly lastInLane = new Map<Lane, Entry>();
  /** The slow entries whose preparation has not begun. */
  private readonly slow = new Map<Entry, SlowChange>();

  isBusy(lane: Lane): boolean {
    return this.lastInLane.has(lane);
  }

  add({ change, ...operation }: Operation): void {
    const entry: Entry = { operation, change, ahead: 0, behind: [] };
    if (typeof change === "function" && !operation.lanes.some((lane) => this.isBusy(lane))) {
      apply(operation, change);
      return;
    }
    try {
      this.makeRoom(change);
    } catch (error) {
      if (typeof change !== "function") change.refused?.();
      operation.failed(error);
      return;
    }
    if (typeof change !== "function") this.slow.set(entry, change);
    this.enter(entry);
    if (entry.ahead === 0) this.run([entry]);
  }

  /** Fails the waiting operations of a node, or all of them. */
  drop(reason: string, node?: string): void {
    const dropped = [...this.entries].filter(
      ({ operation }) => node === undefined || operation.node === node,
    );
    const error = new Error(reason);
    for (const entry of dropped) {
      this.slow.delete(entry);
      entry.change = () => {
        throw error;
      };
    }
    this.run(
      dropped.filter(({ ahead }) => ahead === 0),
      Infinity,
    );
  }

  private makeRoom(change: Operation["change"]): void {
    if (this.entries.size >= LONGEST_QUEUE) {
      throw new InputError(
        `${LONGEST_QUEUE} messages, the limit, already wait behind an image: send them more slowly`,
      );
    }
    if (typeof change === "function" || this.slow.size === 0) return;
    const bytes = [...this.slow.values()].reduce((sum, waiting) => sum + waiting.bytes, change.bytes);
    const exceeds = (limit: typeof MOST): boolean => this.slow.size >= limit.count || bytes > limit.bytes;
    const [outdated] =
      (exceeds(COMFORTABLE) && [...this.slow].find(([, { key }]) => key && key === change.key)) || [];
    if (outdated) {
      this.slow.delete(outdated);
      outdated.change = skip;
    } else if (exceeds(MOST)) {
      throw new InputError(
        `Too many images wait to be decoded: the limit is ${MOST.count} or ${MOST.bytes >> 20} MB. Send them more slowly`,
      );
    }
  }

  private enter(entry: Entry): void {
    this.entries.add(entry);
    for (const lane of new Set(entry.operation.lanes)) {
      if (this.lastInLane.get(lane)?.behind.push(entry)) entry.ahead++;
      this.lastInLane.set(lane, entry);
    }
  }

  /** Runs entries that have none ahead of them, and all that this sets free. */
  private run(free: Entry[], most = CHANGES_A_TURN): void {
    let count = 0;
    for (let entry = free.pop(); entry; entry = free.pop()) {
      const { operation, change } = entry;
      if (++count > most) {
        void this.runLater(entry);
        continue;
      }
      if (typeof change !== "function") {
        void this.prepare(entry, change);
        continue;
      }
      apply(operation, change);
      this.entries.delete(entry);
      for (const lane of operation.lanes)
        if (this.lastInLane.get(lane) === entry) this.lastInLane.delete(lane);
      free.push(...entry.behind.filter((next) => --next.ahead === 0));
    }
  }

  /** The wait counts as something ahead of it, so that nothing else runs it meanwhile. */
  private async runLater(entry: Entry): Promise<void> {
    entry.ahead++;
    await ownTurn();
    entry.ahead--;
    this.run([entry]);
  }

  private async prepare(entry: Entry, slow: SlowChange): Promise<void> {
    this.slow.delete(entry);
    // A failure takes its turn like a success.
    const change = await slow.prepare().catch((error: unknown) => () => {
      throw error;
    });
    const wasDropped = entry.change !== slow;
    if (wasDropped) return;
    entry.change = change;
    this.run([entry]);
  }
}

function apply(operation: Entry["operation"], change: Change): void {
  try {
    change();
  } catch (error) {
    operation.failed(error);
    return;
  }
  operation.applied();
}
