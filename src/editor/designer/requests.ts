// What the designer asks of the runtime, which alone has the fonts, the messages and the board.
import { messageOf } from "../../input/errors";
import type {
  DesignRequest,
  DesignResults,
  DrawnDesign,
  SampleMessage,
  ValueRow,
  ValuesRequest,
} from "../../node-red/routes/api";
import { oneAtATime } from "../one-at-a-time";
import { post } from "../request";
import type { Design } from "./design";
import { type Draft, type Drafts, numberAt, parentOf, TOP, withFields } from "./draft";
import { withoutMistakes } from "./mistakes";

const POLL_MS = 1000;

function requestFor({ nodeId, view, page }: Design, elements: Drafts): DesignRequest {
  const { display = {}, inherited, samples, isMissing } = view;
  return { id: nodeId, samples, display, inherited, page, isMissing, elements: withoutMistakes(elements) };
}

/** Calls `tick` each second while the page is in sight, until `root` has left the document. */
export function poll(root: HTMLElement, tick: () => void): void {
  const timer = setInterval(() => {
    if (!root.isConnected) clearInterval(timer);
    else if (!document.hidden) tick();
  }, POLL_MS);
}

/** Has the design drawn after each change, and each second for the sake of new messages and the clock. */
export function keepDrawn(root: HTMLElement, design: Design): void {
  const inputs = (): unknown[] => {
    const { display, inherited, samples, isMissing } = design.view;
    return [design.elements, design.page, display, inherited, samples, isMissing];
  };
  let asked: unknown[] = [];
  const isCurrent = (): boolean => inputs().every((input, index) => input === asked[index]);
  const draw = oneAtATime(async () => {
    asked = inputs();
    try {
      const drawn = await post<DrawnDesign>("design", requestFor(design, design.elements));
      // A late picture keeps a drag lively, but late boxes would pull the handles back.
      const known = isCurrent() ? drawn : { ...(design.view.drawn ?? drawn), picture: drawn.picture };
      design.show({ drawn: known, failure: undefined });
    } catch (error) {
      design.show({ failure: messageOf(error) });
    }
  });
  design.watch(() => isCurrent() || draw());
  poll(root, draw);
}

/** Draws other elements than those of the design, and leaves the design alone. */
export function drawAside(
  design: Design,
  elements: Drafts,
  samples: readonly SampleMessage[],
): Promise<DrawnDesign> {
  const request = requestFor(design, elements);
  const all = [...request.samples, ...samples];
  return post("design", { ...request, page: design.view.inherited.page, isMissing: false, samples: all });
}

export function fetchValues({ nodeId, view }: Design, opened?: ValuesRequest["opened"]): Promise<ValueRow[]> {
  return post("design-values", { id: nodeId, samples: view.samples, opened } satisfies ValuesRequest);
}

/** What each of these texts would write in the place of an element. Undefined for one whose condition hides it. */
export async function tryTexts(
  design: Design,
  number: string,
  texts: Drafts,
): Promise<(string | undefined)[]> {
  let [elements, parent] = [texts, TOP];
  for (let inner = number; parentOf(inner) !== TOP; inner = parentOf(inner)) {
    // With one row, the texts are not multiplied beyond a screen's limit.
    const list: Draft = withFields(design.listAround(inner) ?? {}, {
      when: "",
      width: 1,
      height: 1,
      elements,
    });
    [elements, parent] = [[list], numberAt(parent, 0)];
  }
  const results = await post<DesignResults>("design-results", {
    ...requestFor(design, elements),
    isMissing: false,
  });
  return texts.map((_, index) => results[numberAt(parent, index)]);
}
