// Works out the boxes by which the designer lets an element be picked, moved and sized.
import { type Box, completeBox, isEmpty, type Size, union, wholeOf } from "../../graphics/box";
import type { Sprite } from "../../graphics/drawing";
import { readShapes } from "../../graphics/shapes/read";
import type { Values } from "../../input/fields";
import type { elementFields } from "../../screen/fields/elements";
import type { LayoutElement } from "../../screen/layout/read";
import { cellsOf, type Showing } from "../../screen/layout/survey";
import type { Placement } from "./api";

/** The width and height given to an element that draws nothing, so that it can still be picked. */
const BLANK_SIDE = 12;

type Boxes = Pick<Placement, "box" | "ink" | "room" | "row">;

const inRoom = (box: Box, room: Box): Box => ({ ...box, x: room.x + box.x, y: room.y + box.y });

/**
 * What is known of the elements on these pages with no data at all: each list's boxes, by its number, and for each other
 * element a blank that can be drawn in its place. Thus a list that has no rows can be edited too.
 */
export function withoutData(
  layout: readonly LayoutElement[],
  pages: readonly string[],
  screen: Size,
): { lists: Map<string, Boxes>; blanks: Showing[] } {
  const lists = new Map<string, Boxes>();
  const blanks: Showing[] = [];
  const visit = (element: LayoutElement, cell?: Box): void => {
    const defaults = Object.fromEntries(element.templated.map(({ name, unset }) => [name, unset]));
    const fields = { ...element.fields, ...defaults };
    const isOnPages = pages.includes(element.page);
    if (element.kind === "list") {
      const boxes = listPlacement(fields, cell ?? wholeOf(screen));
      if (isOnPages) lists.set(element.number, boxes);
      for (const part of element.row) visit(part, boxes.row);
    } else if (isOnPages) {
      blanks.push({ element, key: element.number, fields, value: undefined, cell });
    }
  };
  for (const element of layout) visit(element);
  return { lists, blanks };
}

function listPlacement(given: Showing["fields"], room: Box): Boxes {
  const fields = given as Values<typeof elementFields.list>;
  const box = inRoom(completeBox(fields, room), room);
  return { box, ink: box, room, row: cellsOf(fields, room)[0] };
}

export function placementOf(showing: Showing, sprites: readonly Sprite[], screen: Size): Boxes {
  const { element, cell: room = wholeOf(screen) } = showing;
  const own = ownBox(showing, room);
  if (own) return { box: inRoom(own, room), ink: inRoom(own, room), room };

  const { x, y, width, height } = showing.fields as Partial<Box>;
  const blank = inRoom({ x: x ?? 0, y: y ?? 0, width: BLANK_SIDE, height: BLANK_SIDE }, room);
  const drawn = sprites.map(({ box }) => box).filter((box) => !isEmpty(box));
  const ink = drawn.length > 0 ? drawn.reduce(union) : blank;
  // Only a picture that has no place of its own is centred.
  const isCentred = (start: number | undefined): boolean =>
    element.kind === "image" && start === undefined && !showing.cell;
  const left = isCentred(x) ? Math.floor((room.width - (width ?? 0)) / 2) : blank.x;
  const top = isCentred(y) ? Math.floor((room.height - (height ?? 0)) / 2) : blank.y;
  const box = {
    ...ink,
    ...(width !== undefined && { x: left, width }),
    ...(height !== undefined && { y: top, height }),
  };
  return { box, ink: element.kind === "text" ? ink : box, room };
}

/** The box of a kind whose fields alone decide it. */
function ownBox({ element: { kind }, fields }: Showing, room: Box): Box | undefined {
  const numbers = fields as Partial<Record<string, number>>;
  const { x = 0, y = 0, width = 1, height = 1, radius = 0, x0 = 0, y0 = 0, x1 = 0, y1 = 0 } = numbers;
  const dot = (point: { x: number; y: number }): Box => ({ ...point, width: 1, height: 1 });
  switch (kind) {
    case "log":
      return completeBox(fields, room);
    case "pixel":
    case "rectangle":
      return { x, y, width, height };
    case "circle":
    case "arc":
      return { x: x - radius, y: y - radius, width: 2 * radius + 1, height: 2 * radius + 1 };
    case "line":
      return union(dot({ x: x0, y: y0 }), dot({ x: x1, y: y1 }));
    case "polygon":
      return readShapes({ shape: kind, points: fields.points }, 0)
        .flatMap((shape) => (shape.shape === "polygon" ? shape.points.map(dot) : []))
        .reduce(union);
    default:
      return undefined;
  }
}
