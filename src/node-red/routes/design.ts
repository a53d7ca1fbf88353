// Draws an oled-screen's unsaved layout for the designer, with the code and the data that it has when deployed.
import { paintElements } from "../../display/framebuffer";
import { Page } from "../../display/page";
import { readSettings } from "../../display/settings";
import { wholeOf } from "../../graphics/box";
import { messageOf } from "../../input/errors";
import { flag, readFields, text, withDefault } from "../../input/fields";
import { EVERY_PAGE } from "../../input/pages";
import { layoutFields } from "../../screen/fields/layout";
import { placeFields } from "../../screen/fields/place";
import { Composer } from "../../screen/layout/composer";
import { checkAssets } from "../../screen/layout/live-layout";
import { Memory } from "../../screen/layout/memory";
import { ElementError, everyElement, type LayoutElement, readLayout } from "../../screen/layout/read";
import { type Showing, survey, type SurveyOptions } from "../../screen/layout/survey";
import { surroundingsOf } from "../surroundings";
import type { DesignResults, DrawnDesign, ElementProblem, Placement, Settings } from "./api";
import { memoryFor, type NodeFinder } from "./design-data";
import { listPlacement, placementOf } from "./design-placement";
import { pictureData, record } from "./wire";

/** As parts of the scale. */
const EXAMPLE_CURVE = [0.2, 0.3, 0.55, 0.45, 0.7, 0.9, 0.75, 0.5, 0.65];

/** A layout with all that it takes to look at it. */
class Trial {
  readonly layout;
  readonly screen;
  readonly isMissing;
  readonly problems = new Map<string, ElementProblem>();
  private readonly options: SurveyOptions;

  constructor(body: Settings, nodeOf: NodeFinder) {
    const display = readSettings({ ...record(body.display, "display"), bus: "virtual" });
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

  /** What shows on any page, once every element has had the change. */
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

/** Hidden elements are drawn too, though not into the picture, since only drawing tells how large they are. */
export async function design(body: Settings, nodeOf: NodeFinder): Promise<DrawnDesign> {
  const trial = new Trial(body, nodeOf);
  const { layout, screen } = trial;
  const pages = [placeFields.page(body.page, "page"), EVERY_PAGE];
  for (const element of everyElement(layout)) {
    try {
      checkAssets(element);
    } catch (error) {
      trial.noteFailure(element, error);
    }
  }
  const shown = (await trial.showings({ blink: false })).filter(({ element }) =>
    pages.includes(element.page),
  );
  const all = (await trial.showings({ blink: false, when: undefined }))
    .filter(({ element }) => pages.includes(element.page))
    .map((showing) => (trial.isMissing ? showing : withExample(showing)));
  const shownKeys = new Set(shown.map(({ key }) => key));
  const shownNumbers = [...new Set(shown.map(({ element }) => element.number))];
  const firstOf = new Map(all.toReversed().map((showing) => [showing.element.number, showing]));

  const placements: Record<string, Placement> = {};
  const toPlace: Showing[] = [];
  const visit = (element: LayoutElement, cell?: Showing["cell"]): void => {
    const { number, kind, fields, templated } = element;
    const unset = Object.fromEntries(templated.map(({ name, unset: value }) => [name, value]));
    const blank = { element, key: number, fields: { ...fields, ...unset }, value: undefined, cell };
    if (kind !== "list") {
      if (pages.includes(element.page)) toPlace.push(firstOf.get(number) ?? blank);
      return;
    }
    const isHidden = !shownNumbers.some((other) => other.startsWith(`${number}.`));
    const placement = { ...listPlacement(blank.fields, cell ?? wholeOf(screen)), isHidden };
    if (pages.includes(element.page)) placements[number] = placement;
    for (const part of element.row) visit(part, placement.row);
  };
  for (const element of layout) visit(element);

  const composer = new Composer(screen, trial.noteFailure);
  composer.update([...new Set([...all, ...toPlace])]);
  const { group } = composer;
  const drawn = group.kind === "pending" ? await group.load() : group;
  const members = drawn.kind === "group" ? drawn.members : [];
  const drawings = new Map(members.map(({ position, drawing }) => [position, drawing]));
  for (const showing of toPlace) {
    const { number } = showing.element;
    placements[number] = {
      ...placementOf(showing, drawings.get(showing.key)?.sprites ?? [], screen),
      isHidden: !shownNumbers.includes(number),
      isExample: "isExample" in showing || undefined,
    };
  }

  const page = new Page(screen);
  const visible = members.filter(({ position }) => shownKeys.has(position));
  page.draw("", { page: pages[0], layer: 0, position: "" }, { kind: "group", members: visible });
  const picture = pictureData(paintElements(page.elements, screen));
  return { picture, placements, problems: [...trial.problems.values()] };
}

/** A chart gathers points only once it is deployed, and an empty one gives no idea of its looks. */
function withExample(showing: Showing): Showing & { isExample?: true } {
  const points = (showing.value as { values?: readonly number[] } | undefined)?.values ?? [];
  if (showing.element.kind !== "chart" || points.length > 1) return showing;
  const { min: low, max: high } = showing.fields as { min?: number; max?: number };
  const min = low ?? Math.min(0, (high ?? 1) - 1);
  const max = high ?? Math.max(min + 1, 1.5 * (points.at(0) || 100));
  const values = EXAMPLE_CURVE.map((part) => min + part * (max - min));
  return { ...showing, value: { values, span: values.length }, isExample: true };
}

/** For menus that show the result of each choice: the designer sends a text element for each. */
export async function designResults(body: Settings, nodeOf: NodeFinder): Promise<DesignResults> {
  const showings = await new Trial(body, nodeOf).showings({ blink: false });
  const texts = showings.flatMap(({ element, value }) =>
    typeof value === "string" ? [[element.number, value.slice(0, 80)] as const] : [],
  );
  // Of a list's rows, the first counts.
  return Object.fromEntries(texts.reverse());
}
