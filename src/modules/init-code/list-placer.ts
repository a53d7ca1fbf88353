// Moves each named list to where it is first sent. One that is never sent stays where it is written.
import { holdsHex, isGroup, type Item } from "./brackets";
import { jobOf } from "./call-names";
import {
  isName,
  lastName,
  looksLikeConstant,
  looksLikeNumber,
  looksLikeOpcode,
  readLiteral,
} from "./literals";
import { excerpt, type Token } from "./source";
import { innerBranch, type Place } from "./statements";
import { asCall, type PlacedCall, type PlacedList, type Step } from "./steps";

/** The names in an expression, but for those of which only the size is asked. */
export function namesIn(items: readonly Item[]): string[] {
  return items.flatMap((item, at) => {
    if (/^(sizeof|len|\w*(size|count|countof))$/i.test(items[at - 1]?.text ?? "")) return [];
    return isGroup(item) ? namesIn(item.items) : isName(item) ? [lastName(item)] : [];
  });
}

export class ListPlacer {
  private readonly placed: (Step | undefined)[] = [];
  /** Where in `placed` each named list stands, until something sends it. */
  private readonly waiting = new Map<string, number>();
  /** Buffers that are given commands one at a time. */
  private readonly filled = new Map<string, Token>();
  private readonly seen = new Set<string>();

  constructor(private readonly shared: ReadonlyMap<string, readonly PlacedList[]>) {}

  place(steps: readonly Step[]): Step[] {
    for (const step of steps) {
      if (step.kind === "call") this.placeCall(step);
      else if (step.kind === "mention")
        for (const name of namesIn(step.items)) this.placed.push(...this.take(name, step.place));
      else if (step.kind === "patch") this.notePatch(step.name, step.value, step.place);
      else this.placeOther(step);
    }
    return this.placed.filter((step) => step !== undefined);
  }

  private placeOther(step: Step): void {
    if (step.kind === "list" && step.name) {
      this.waiting.set(lastName(step.name), this.placed.length);
      this.seen.add(lastName(step.name));
    }
    this.placed.push(step);
  }

  private isList(name: string): boolean {
    return this.seen.has(name) || this.shared.has(name);
  }

  private notePatch(name: Token, value: readonly Item[], place: Place): void {
    const isOpcode = (token: Token): boolean =>
      looksLikeOpcode(readLiteral(token)) || looksLikeConstant(token);
    if (this.isList(lastName(name))) this.refuseEntries(name, place);
    else if (value.some(isOpcode) && !this.filled.has(lastName(name))) this.filled.set(lastName(name), name);
  }

  private refuseEntries(token: Token, place: Place): void {
    const problem = `single entries of ${excerpt(token.text)} are used or changed; write the bytes as one plain list`;
    this.placed.push({ kind: "problem", token, problem, place });
  }

  private placeCall(call: PlacedCall): void {
    const [method, owner = ""] = call.name.text.split(".").reverse();
    // What is added to a list follows it, wherever the list is sent later.
    if (/^(append|extend|push)$/.test(method))
      this.placed.push(...this.take(owner, { routine: call.place.routine }));
    else if (/^(insert|unshift|splice|remove|pop)$/.test(method))
      this.notePatch({ ...call.name, text: owner }, [], call.place);
    const buffer = call.args
      .flatMap(namesIn)
      .flatMap((name) => this.filled.get(name) ?? [])
      .at(0);
    if (buffer && jobOf(call.name) !== "draw") this.refuseEntries(buffer, call.place);
    const at = call.args.findIndex((arg) => namesIn(arg).some((name) => this.isList(name)));
    if (at < 0) return void this.placed.push(call);

    const [first, index] = call.args[at];
    if (isGroup(index, "[") && index.items.every(looksLikeNumber)) this.refuseEntries(first, call.place);
    const lists = call.args.flatMap(namesIn).flatMap((name) => this.take(name, call.place));
    const job = jobOf(call.name);
    if (job === "draw" || lists.length === 0) return;
    const [list] = lists;
    if (job === "write" && lists.length === 1 && !list.entries.some(asCall)) {
      const items = list.entries.flatMap((entry) => [...entry, { ...first, text: "," }]);
      const args = call.args.with(at, [{ ...first, text: "[", items }]);
      this.placed.push({ ...call, args, place: list.place });
    } else {
      const before = call.args.slice(0, at);
      this.placed.push(before.some(holdsHex) ? { ...call, args: before } : undefined, ...lists);
    }
  }

  /** The lists of that name, taken from where they are written, for the caller to place. */
  private take(name: string, sender: Place): PlacedList[] {
    const at = this.waiting.get(name);
    const own = at === undefined ? undefined : this.placed[at];
    const lists = own?.kind === "list" ? [own] : this.seen.has(name) ? [] : (this.shared.get(name) ?? []);
    if (at !== undefined) this.placed[at] = undefined;
    if (lists.length > 0) this.seen.add(name);
    // Of several lists with one name, each keeps its own branch, so that they are seen to be alternatives.
    return lists.map((list) => {
      const branch = lists.length > 1 ? list.place.branch : innerBranch(list.place.branch, sender.branch);
      return { ...list, isSent: lists.length === 1, place: { routine: sender.routine, branch } };
    });
  }
}
