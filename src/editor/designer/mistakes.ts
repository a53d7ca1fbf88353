// The runtime refuses a layout at its first mistake. The designer has to name them all, and go on drawing the rest.
import { MAIN_PAGE } from "../../input/pages";
import type { ElementProblem } from "../../node-red/routes/api";
import { ElementError, readLayout } from "../../screen/layout/read";
import { type Draft, type Drafts, entriesOf, kindOf, rowOf, withFields } from "./draft";

/** Stands in for the node's settings, on which an element's mistakes do not depend. */
const ANY_NODE = { page: MAIN_PAGE, layer: 0, font: "6x10" };

interface Verdict {
  /** The element without its wrong fields. */
  readonly drawable: Draft;
  readonly mistakes: readonly Omit<ElementProblem, "element">[];
}

const verdicts = new WeakMap<Draft, Verdict>();

function judge(element: Draft): Verdict {
  const known = verdicts.get(element);
  if (known) return known;
  const mistakes: Omit<ElementProblem, "element">[] = [];
  let drawable = element;
  for (let error = firstMistake(drawable); error; error = firstMistake(drawable)) {
    const { elementField: field, reason } = error;
    if (!mistakes.some((mistake) => mistake.field === field)) mistakes.push({ field, reason });
    // A blank keeps the place of an element that lacks what it needs, so that the others keep their numbers.
    drawable =
      field && field in drawable
        ? withFields(drawable, { [field]: field === "text" ? "?" : "" })
        : { text: " " };
  }
  verdicts.set(element, { drawable, mistakes });
  return { drawable, mistakes };
}

function firstMistake(element: Draft): ElementError | undefined {
  try {
    readLayout([{ ...element, elements: [] }], ANY_NODE);
    return undefined;
  } catch (error) {
    if (error instanceof ElementError) return error;
    throw error;
  }
}

export function mistakesIn(elements: Drafts): ElementProblem[] {
  return entriesOf(elements).flatMap(({ number, element }) =>
    judge(element).mistakes.map((mistake) => ({ ...mistake, element: number })),
  );
}

export function withoutMistakes(elements: Drafts): Drafts {
  return elements.map((element) => {
    const { drawable } = judge(element);
    return kindOf(drawable) === "list"
      ? { ...drawable, elements: withoutMistakes(rowOf(element)) }
      : drawable;
  });
}
