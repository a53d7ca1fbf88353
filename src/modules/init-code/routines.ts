// Puts each function's steps in the order in which they reach the chip, and ranks the functions by their bytes.
import { flatten, isGroup, type Item } from "./brackets";
import { jobOf } from "./call-names";
import { ListPlacer, namesIn } from "./list-placer";
import { lastName, looksLikeConstant, looksLikeHex, looksLikeNumber } from "./literals";
import type { Token } from "./source";
import { type Routine, TOP_LEVEL } from "./statements";
import { asCall, type Call, type PlacedCall, type PlacedList, type Step } from "./steps";

/** A longer list is a picture or a font. */
const LONGEST_INIT_LIST = 255;
/** A function that is called more often carries single bytes to the bus, under whatever name. */
const MOST_CALLS_OF_A_HELPER = 2;
const LONGEST_HELPER = 64;

export class Routines {
  private readonly steps = new Map<Routine, Step[]>([[TOP_LEVEL, []]]);
  private readonly byName = new Map<string, Routine>();
  private readonly sharedLists = new Map<string, PlacedList[]>();

  constructor(steps: readonly Step[]) {
    for (const step of steps) {
      const { routine } = step.place;
      append(this.steps, routine, step);
      this.byName.set(routine.name, routine);
      if (step.kind === "list" && step.name && (routine === TOP_LEVEL || step.name.text.includes(".")))
        append(this.sharedLists, lastName(step.name), step);
    }
    // A list that a function sends belongs to that function.
    const sent = new Set(steps.filter(({ place }) => place.routine !== TOP_LEVEL).flatMap(namesUsedBy));
    const isSent = (step: Step): boolean =>
      step.kind === "list" && !!step.name && sent.has(lastName(step.name));
    this.steps.set(
      TOP_LEVEL,
      this.ownSteps(TOP_LEVEL).filter((step) => !isSent(step)),
    );
  }

  /** Sheets print their helper functions beside the init function, which is the one with the most bytes. */
  ranked(): Routine[] {
    const listWeights = new Map([...this.sharedLists].map(([name, [list]]) => [name, weigh(list)]));
    const weights = [...this.steps].map(([routine, steps]) => {
      const lists = routine === TOP_LEVEL ? [] : [...new Set(steps.flatMap(namesUsedBy))];
      const parts = [...steps.map(weigh), ...lists.map((name) => listWeights.get(name) ?? 0)];
      return { routine, weight: parts.reduce((sum, part) => sum + part, 0) };
    });
    return weights.sort((a, b) => b.weight - a.weight).map(({ routine }) => routine);
  }

  /** Returns the steps, and the functions whose steps are among them. */
  unfold(routine: Routine): { steps: Step[]; helpers: Set<Routine> } {
    const own = this.ownSteps(routine);
    const calls = new Map<string, Step[]>();
    for (const step of own) if (step.kind === "call") append(calls, lastName(step.name), step);
    const helpers = new Set<Routine>();
    const steps = own.flatMap((step) => {
      if (step.kind !== "call") return [step];
      const helper = this.byName.get(lastName(step.name));
      const isRare = (calls.get(lastName(step.name))?.length ?? 0) <= MOST_CALLS_OF_A_HELPER;
      if (!helper || helper === routine || !isRare || !this.canStandIn(helper, step)) return [step];
      helpers.add(helper);
      return this.ownSteps(helper).map((inner) => withArguments(inner, helper, step));
    });
    return { steps: new ListPlacer(this.sharedLists).place(steps).flatMap(openMacros), helpers };
  }

  private ownSteps(routine: Routine): Step[] {
    return this.steps.get(routine) ?? [];
  }

  /** Whether a pasted function such as `set_contrast(level)` sends bytes of the init code. A loop draws instead. */
  private canStandIn(helper: Routine, call: Call): boolean {
    const steps = this.ownSteps(helper);
    const passesVariables =
      call.args.length > 0 &&
      !flatten(call.args.flat()).some((token) => looksLikeNumber(token) || looksLikeConstant(token));
    return (
      ["set", "unknown"].includes(jobOf(call.name)) &&
      helper.parameters.length === call.args.length &&
      steps.length <= LONGEST_HELPER &&
      steps.some((step) => step.kind === "call" && jobOf(step.name) === "write") &&
      steps.every((step) => !step.place.isInLoop && !(passesVariables && step.place.branch))
    );
  }
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key) ?? [];
  map.set(key, values);
  values.push(value);
}

function weigh(step: Step): number {
  const count = (items: readonly Item[]): number => {
    const tokens = flatten(items);
    const isByte = (token: Token): boolean =>
      looksLikeHex(token) || (step.kind !== "text" && looksLikeConstant(token));
    return tokens.filter(isByte).length + tokens.length / 1000;
  };
  if (step.kind === "text") return count(step.items);
  if (step.kind === "list") return step.entries.length > LONGEST_INIT_LIST ? 0 : count(step.entries.flat());
  if (step.kind !== "call") return step.kind === "problem" ? count([step.token]) : 0;
  const tokens = flatten(step.args.flat());
  // A handle or a flag is no byte, so names count only once for each call.
  if (jobOf(step.name) !== "write") return tokens.filter(looksLikeHex).length;
  return Math.max(tokens.filter(looksLikeHex).length, tokens.filter(looksLikeConstant).length / 2, 0.1);
}

function namesUsedBy(step: Step): string[] {
  if (step.kind === "call") return step.args.flatMap(namesIn);
  return step.kind === "mention" ? namesIn(step.items) : [];
}

function withArguments(step: Step, helper: Routine, call: PlacedCall): Step {
  const fill = (items: readonly Item[]): Item[] =>
    items.map((item) => {
      if (isGroup(item)) return { ...item, items: fill(item.items) };
      const at = helper.parameters.indexOf(item.text);
      return at < 0 ? item : { ...call.name, text: "(", items: [...call.args[at]] };
    });
  const place = { ...call.place, branch: step.place.branch ?? call.place.branch };
  if (step.kind === "call") return { ...step, args: step.args.map(fill), place };
  return step.kind === "list" ? { ...step, entries: step.entries.map(fill), place } : { ...step, place };
}

/** The entries of a list may be calls, as in `{ COMMAND(0xAE), DELAY(10) }`. */
function openMacros(step: Step): Step[] {
  if (step.kind !== "list" || !step.entries.some(asCall)) return [step];
  const unsentList = step.isSent ? undefined : step.name;
  return step.entries.map((entry) => {
    const call = asCall(entry);
    return call ? { ...call, unsentList, place: step.place } : { ...step, entries: [entry] };
  });
}
