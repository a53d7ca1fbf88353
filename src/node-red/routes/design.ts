// Draws an oled-screen's unsaved layout for the designer, with the code and the data that it has when deployed.
import { EVERY_PAGE } from "../../input/pages";
import { placeFields } from "../../screen/fields/place";
import { Composer } from "../../screen/layout/composer";
import { checkAssets } from "../../screen/layout/live-layout";
import { everyElement } from "../../screen/layout/read";
import type { Showing } from "../../screen/layout/survey";
import { type DesignResults, type DrawnDesign, type Placement, SAMPLE_CURVE, type Settings } from "./api";
import { placementOf, withoutData } from "./design-placement";
import { Trial } from "./design-trial";
import { loaded, pictureOf } from "./pictures";
import type { NodeFinder } from "./request";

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

  const { lists, blanks } = withoutData(layout, pages, screen);
  const placements: Record<string, Placement> = {};
  for (const [number, boxes] of lists) {
    const isHidden = !shownNumbers.some((other) => other.startsWith(`${number}.`));
    placements[number] = { ...boxes, isHidden };
  }
  const toPlace = blanks.map((blank) => firstOf.get(blank.element.number) ?? blank);

  const composer = new Composer(screen, trial.noteFailure);
  composer.update([...new Set([...all, ...toPlace])]);
  const drawn = await loaded(composer.group);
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

  const visible = members.filter(({ position }) => shownKeys.has(position));
  const picture = pictureOf(screen, { kind: "group", members: visible });
  return { picture, placements, problems: [...trial.problems.values()] };
}

/** A chart gathers points only once it is deployed, and an empty one gives no idea of its looks. */
function withExample(showing: Showing): Showing & { isExample?: true } {
  const points = (showing.value as { values?: readonly number[] } | undefined)?.values ?? [];
  if (showing.element.kind !== "chart" || points.length > 1) return showing;
  const { min: low, max: high } = showing.fields as { min?: number; max?: number };
  const min = low ?? Math.min(0, (high ?? 1) - 1);
  const max = high ?? Math.max(min + 1, 1.5 * (points.at(0) || 100));
  const values = SAMPLE_CURVE.map((part) => min + part * (max - min));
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
