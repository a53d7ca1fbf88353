// Goes through a layout at one instant, and lists what each page is to show. It draws nothing.
import { type Box, completeBox, intersect, type Size, wholeOf } from "../../graphics/box";
import type { Values } from "../../input/fields";
import { MAX_ELEMENTS } from "../../input/limits";
import type { elementFields } from "../fields/elements";
import { holds } from "../values/condition";
import { PAYLOAD } from "../values/expression";
import { Allowance, fill } from "../values/fill";
import { Outside, type Surroundings } from "../values/surroundings";
import { type Cell, CONTENTS, type Situation } from "./contents";
import { ElementScope, type Instant, Needs } from "./element-scope";
import { itemRows, type ListRow, topicRows } from "./list-rows";
import type { Heard, Memory } from "./memory";
import { type LayoutElement, tooMany } from "./read";

const BLINK_MS = 500;
/** For all templates together. It is less than a text node's, since they are filled in within one turn. */
const MOST_TEMPLATE_STEPS = 400_000;
const USUAL_STEPS = { down: 12, across: 32 };

type Fields = LayoutElement["fields"];

/** One element as it is to show. An element of a list has one for each row. */
export interface Showing {
  readonly element: LayoutElement;
  /** Tells it from all others, and stays with it from one survey to the next. */
  readonly key: string;
  /** With the templates filled in. */
  readonly fields: Fields;
  /** Undefined is missing. */
  readonly value: unknown;
  /** Set in a list. */
  readonly cell?: Cell;
}

export interface PageSurvey {
  /** From back to front, within each layer. */
  readonly showings: Showing[];
  readonly needs: Needs;
}

export interface SurveyOptions {
  readonly memory: Memory;
  readonly size: Size;
  readonly surroundings: Surroundings;
  /** The element shows as missing, and the survey goes on. */
  readonly onFailure: (element: LayoutElement, error: unknown) => void;
}

/** What a list's row passes on to its elements. Its key holds those of the rows around it too. */
interface InRow extends ListRow {
  readonly cell: Cell;
}

export function survey(layout: readonly LayoutElement[], options: SurveyOptions): Map<string, PageSurvey> {
  const { memory, size, surroundings, onFailure } = options;
  const { conventions } = surroundings;
  const instant: Instant = { wall: Date.now(), steady: performance.now() };
  const pages = new Map<string, PageSurvey>();
  const allowance = new Allowance(MOST_TEMPLATE_STEPS);
  let visits = 0;

  const pageOf = ({ page }: LayoutElement): PageSurvey => {
    const known = pages.get(page) ?? { showings: [], needs: new Needs(new Outside(surroundings)) };
    pages.set(page, known);
    return known;
  };

  const attempt = <T>(element: LayoutElement, work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      onFailure(element, error);
      return undefined;
    }
  };

  /** A template with a missing value leaves its field at the default, and is named among those that are missing. */
  const fieldsOf = (element: LayoutElement, scope: ElementScope): [Fields, missing: string[]] => {
    if (element.templated.length === 0) return [element.fields, []];
    const fields = { ...element.fields };
    const missing: string[] = [];
    for (const { name, template, read, unset } of element.templated) {
      const given = attempt(element, () => {
        const { text, hasMissing } = fill(template, scope, {
          conventions: conventions.english,
          isStrict: true,
          allowance,
        });
        return hasMissing || text.trim() === "" ? undefined : read(text, name);
      });
      if (given === undefined) missing.push(name);
      fields[name] = given ?? unset;
    }
    return [fields, missing];
  };

  const isShown = ({ when, blink }: LayoutElement, scope: ElementScope): boolean => {
    if (when && !holds(when, scope, conventions)) return false;
    if (blink) scope.needs.wakeIn(BLINK_MS - (instant.wall % BLINK_MS));
    return !blink || instant.wall % (2 * BLINK_MS) < BLINK_MS;
  };

  const visit = (element: LayoutElement, inRow?: InRow): void => {
    if (++visits > MAX_ELEMENTS) {
      if (visits === MAX_ELEMENTS + 1) onFailure(element, tooMany());
      return;
    }
    const { kind, topic, staleSeconds } = element;
    const { showings, needs } = pageOf(element);
    const heard = topic || !inRow ? memory.matching(topic) : inRow.messages;
    // Of several topics that one filter matches, the values must not mix.
    const messages = topic && heard.length > 1 ? [heard[0]] : heard;
    const scope = new ElementScope({ messages, row: inRow?.row, staleSeconds }, instant, needs);
    const [fields, missing] = fieldsOf(element, scope);
    const rowKey = inRow?.key ?? "";
    if (kind === "list") {
      if (attempt(element, () => isShown(element, scope))) visitRows(element, fields, scope, heard, inRow);
      return;
    }
    const content = CONTENTS[kind];
    const history: Situation["history"] = (subject) =>
      memory.histories.of(JSON.stringify([kind, subject, topic?.source, rowKey]));
    const situation = { missing, scope, conventions, allowance, history };
    if (content.record) attempt(element, () => content.record?.(fields, situation));
    if (!attempt(element, () => isShown(element, scope))) return;
    const value = attempt(element, () => content.read(fields, situation));
    showings.push({ element, key: element.number + rowKey, fields, value, cell: inRow?.cell });
  };

  const visitRows = (
    element: LayoutElement,
    given: Fields,
    scope: ElementScope,
    heard: readonly Heard[],
    inRow?: InRow,
  ): void => {
    const fields = given as Values<typeof elementFields.list>;
    const cells = cellsOf(fields, inRow?.cell ?? wholeOf(size));
    const isByTopic = !fields.items && element.topic?.hasWildcard;
    const wanted = [fields.skip, fields.skip + cells.length] as const;
    const rows =
      attempt(element, () =>
        isByTopic
          ? topicRows(heard, ...wanted)
          : itemRows(fields.items ?? PAYLOAD, scope, conventions, ...wanted),
      ) ?? [];
    rows.forEach(({ key, ...rest }, place) => {
      const within = { ...rest, cell: cells[place], key: `${inRow?.key ?? ""} ${key}` };
      for (const part of element.row) visit(part, within);
    });
  };

  for (const element of layout) visit(element);
  return pages;
}

/** As many as fit into the list's box, and at least one. */
export function cellsOf(fields: Values<typeof elementFields.list>, room: Box): Cell[] {
  const own = completeBox(fields, room);
  const box = { ...own, x: room.x + own.x, y: room.y + own.y };
  const { direction, step = USUAL_STEPS[direction] } = fields;
  const [start, side] = direction === "down" ? (["y", "height"] as const) : (["x", "width"] as const);
  const length = Math.min(box[side], room[start] + room[side] - box[start]);
  const count = Math.min(MAX_ELEMENTS, Math.max(1, Math.floor(length / step)));
  return Array.from({ length: count }, (_, index) => {
    const cell = { ...box, [start]: box[start] + index * step, [side]: Math.min(step, box[side]) };
    const inside = intersect(cell, room);
    return { ...cell, width: inside.x + inside.width - cell.x, height: inside.y + inside.height - cell.y };
  });
}
