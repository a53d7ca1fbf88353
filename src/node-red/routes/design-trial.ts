// What the designer's routes work on: an unsaved layout, and the messages of the deployed node.
import { messageOf } from "../../input/errors";
import { flag, readFields, text, withDefault } from "../../input/fields";
import { layoutFields } from "../../screen/fields/layout";
import { Memory } from "../../screen/layout/memory";
import { ElementError, type LayoutElement, readLayout } from "../../screen/layout/read";
import { type Showing, survey, type SurveyOptions } from "../../screen/layout/survey";
import { screenMemories } from "../displays";
import { surroundingsOf } from "../surroundings";
import type { ElementProblem, Settings } from "./api";
import { listOf, type NodeFinder, record, virtualDisplay } from "./request";

/** A copy, since looking at a layout adds to the charts and logs of a memory. */
export function memoryFor({ id, samples = [] }: Settings): Memory {
  const real = screenMemories.get(text(id, "id")) ?? new Memory();
  return real.copyWith(listOf(record)(samples, "samples"));
}

/** The layout of a request, with its screen, its data and the mistakes that have been found in it. */
export class Trial {
  readonly layout;
  readonly screen;
  readonly isMissing;
  readonly problems = new Map<string, ElementProblem>();
  private readonly options: SurveyOptions;

  constructor(body: Settings, nodeOf: NodeFinder) {
    const display = virtualDisplay(body.display, "display");
    const surroundings = surroundingsOf(display, nodeOf(text(body.id, "id")));
    this.layout = readLayout(body.elements, readFields(layoutFields, record(body.inherited, "inherited")));
    this.screen = display.screen;
    this.isMissing = withDefault(flag, false)(body.isMissing, "isMissing");
    this.options = {
      memory: this.isMissing ? new Memory() : memoryFor(body),
      surroundings: this.isMissing ? { conventions: surroundings.conventions } : surroundings,
      size: display.screen,
      onFailure: this.noteFailure,
    };
  }

  readonly noteFailure = ({ number }: LayoutElement, error: unknown): void => {
    const [field, reason] =
      error instanceof ElementError ? [error.elementField, error.reason] : [undefined, messageOf(error)];
    if (!this.problems.has(number)) this.problems.set(number, { element: number, field, reason });
  };

  /** What the elements of all pages would show, if each of them had the settings in `change`. */
  async showings(change: Partial<LayoutElement>): Promise<Showing[]> {
    const changed = (elements: readonly LayoutElement[]): LayoutElement[] =>
      elements.map((element) => ({ ...element, ...change, row: changed(element.row) }));
    const look = (): ReturnType<typeof survey> => survey(changed(this.layout), this.options);
    let pages = look();
    const refreshing = [...pages.values()].flatMap(({ needs }) => needs.outside.refresh() ?? []);
    if (refreshing.length > 0) pages = await Promise.all(refreshing).then(look);
    return [...pages.values()].flatMap(({ showings }) => showings);
  }
}
