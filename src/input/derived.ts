// What has been worked out from the large lists and objects that a screen remembers. Each of its elements looks at
// them anew for each message, which would take seconds with 100,000 values. This file also runs in the editor.

/** Going through fewer values than this costs too little to be worth the memory. */
export const MANY_VALUES = 256;
/** The questions can come with the data, so their number needs a limit. */
const MOST_QUESTIONS = 32;

type Outcome = { readonly result: unknown } | { readonly error: unknown };

const outcomes = new WeakMap<object, Map<string, Outcome>>();

/** Promises that the value will stay as it is, or that `forgetDerived` is called when it changes. */
export function markUnchanging(value: object): void {
  outcomes.set(value, new Map());
}

/** To be called when a value changes that may have been marked. */
export function forgetDerived(value: object): void {
  outcomes.get(value)?.clear();
}

/**
 * What `work` gives or throws. For a value that is marked as unchanging it runs once for each question, so the
 * question has to name all else that the result depends on, and nobody may change the result.
 */
export function derived<Result>(value: unknown, question: string, work: () => Result): Result {
  const known = outcomes.get(value as object);
  if (!known) return work();
  const outcome = known.get(question) ?? outcomeOf(work);
  if (known.size < MOST_QUESTIONS) known.set(question, outcome);
  if ("error" in outcome) throw outcome.error;
  return outcome.result as Result;
}

function outcomeOf(work: () => unknown): Outcome {
  try {
    const result = work();
    if (Array.isArray(result) && !outcomes.has(result)) markUnchanging(result);
    return { result };
  } catch (error) {
    return { error };
  }
}

export function keysOf(value: object): readonly string[] {
  return derived(value, "keys", () => Object.keys(value));
}
