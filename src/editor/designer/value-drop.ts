// A value that is dropped on the canvas makes a new element, joins a list's row, or takes the place of another value.
import type { Point } from "../../graphics/shapes/shape";
import type { Value } from "../../node-red/routes/api";
import { type Axis, SIDE } from "../dragging";
import { consume } from "../keyboard";
import type { DesignCanvas, Overlay } from "./canvas";
import { add } from "./commands";
import type { Design } from "./design";
import { elementAt, parentOf, TOP } from "./draft";
import { changed } from "./edits";
import { canShow, elementFor, LINE, roughSize, showing } from "./new-elements";
import { neighboursIn } from "./pointer";
import { snap, type Snap } from "./snapping";
import { seenFromRow } from "./tags";

/** The value that is being dragged. A browser does not tell that until it is dropped. */
export const carried: { value?: Value } = {};

interface Landing {
  readonly overlay: Overlay;
  drop(): void;
}

/** `root` holds both the canvas and the tree from which values are dragged. */
export function acceptValues(root: HTMLElement, canvas: DesignCanvas, design: Design): void {
  // A drop is lost if the frame under the pointer has just been replaced, so the frames stay out of its way.
  root.addEventListener("dragstart", () => canvas.root.classList.add("oled-receiving"));
  root.addEventListener("dragend", () => canvas.root.classList.remove("oled-receiving"));
  const landingFor = (event: DragEvent): Landing | undefined => {
    if (!carried.value) return undefined;
    consume(event);
    const point = canvas.pointAt(event);
    const hits = canvas.elementsAt(point);
    return (
      onElement(design, carried.value, hits.at(0)) ?? onGround(canvas, design, carried.value, point, hits)
    );
  };
  canvas.root.addEventListener("dragenter", landingFor);
  canvas.root.addEventListener("dragover", (event) => canvas.showOverlay(landingFor(event)?.overlay ?? {}));
  canvas.root.addEventListener("dragleave", () => canvas.showOverlay({}));
  canvas.root.addEventListener("drop", (event) => {
    landingFor(event)?.drop();
    canvas.showOverlay({});
    canvas.root.focus();
  });
}

function onElement(design: Design, given: Value, number: string | undefined): Landing | undefined {
  if (number === undefined) return undefined;
  // What can fill a list is meant for the list, and not for a part of its row.
  if (given.columns && parentOf(number) !== TOP) return onElement(design, given, parentOf(number));
  const [element, placement, list] = [
    elementAt(design.elements, number),
    design.placementOf(number),
    design.listAround(number),
  ];
  const value = (list && seenFromRow(given, list)) ?? given;
  if (!element || !placement || !canShow(element, value)) return undefined;
  const target = { elements: design.elements, selection: [number] };
  return {
    overlay: { band: placement.box },
    drop: () => design.edit(changed(target, (now) => showing(now, value, placement.room))),
  };
}

function onGround(
  canvas: DesignCanvas,
  design: Design,
  given: Value,
  point: Point,
  hits: readonly string[],
): Landing {
  const list = hits.find((number) => design.placementOf(number)?.row);
  const inRow = list === undefined ? undefined : seenFromRow(given, elementAt(design.elements, list) ?? {});
  const parent = inRow ? (list ?? TOP) : TOP;
  const room = design.roomIn(parent);
  const element = elementFor(inRow ?? given, room);
  const size = element.kind === "list" ? { width: room.width, height: LINE } : roughSize(element);
  // The pointer holds it by the start of its first line.
  const box = { x: Math.round(point.x) - 2, y: Math.round(point.y) - LINE / 2, ...size };
  const along = (axis: Axis): Snap => {
    const inside = Math.max(
      room[axis],
      Math.min(box[axis], room[axis] + room[SIDE[axis]] - size[SIDE[axis]]),
    );
    return snap({ ...box, [axis]: 0 }, axis, "start", inside, neighboursIn(design, parent), 2 * canvas.reach);
  };
  const [x, y] = [along("x"), along("y")];
  return {
    overlay: { band: { ...box, x: x.distance, y: y.distance }, guides: { x: x.guides, y: y.guides } },
    drop: () => add(design, element, parent, { x: x.distance - room.x, y: y.distance - room.y }),
  };
}
