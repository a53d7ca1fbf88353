// Selecting, moving and sizing with the pointer. Each step of a drag is worked out from where it began.
import { type Box, overlap } from "../../graphics/box";
import type { Point } from "../../graphics/shapes/shape";
import { type Axis, dragged, type Grips, gripsOf, SIDE, WHOLE_BOX } from "../dragging";
import type { DesignCanvas } from "./canvas";
import { activeParent, boxAround, outsetOf, reshape, siblingsIn } from "./commands";
import type { Design } from "./design";
import { TOP } from "./draft";
import { snap, type Snap } from "./snapping";

/** A shorter move of the pointer is a click. */
const SHORTEST_DRAG_PX = 3;

interface Gesture {
  move(to: Point, event: PointerEvent): void;
  click?(): void;
}

export function listenToPointer(canvas: DesignCanvas, design: Design): void {
  canvas.root.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    const gesture = gestureFor(canvas, design, down);
    const listening = new AbortController();
    let hasMoved = false;
    const onMove = (event: PointerEvent): void => {
      hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= SHORTEST_DRAG_PX;
      if (hasMoved) gesture.move(canvas.pointAt(event), event);
    };
    const onEnd = (): void => {
      listening.abort();
      canvas.showOverlay({});
      if (!hasMoved) gesture.click?.();
    };
    canvas.root.setPointerCapture(down.pointerId);
    canvas.root.addEventListener("pointermove", onMove, listening);
    canvas.root.addEventListener("lostpointercapture", onEnd, listening);
    canvas.root.addEventListener("pointerup", onEnd, listening);
    // Pressing a frame that is then replaced would not give the focus to the canvas.
    canvas.root.focus();
  });
  canvas.root.addEventListener("mousedown", (event) => event.preventDefault());
}

function gestureFor(canvas: DesignCanvas, design: Design, down: PointerEvent): Gesture {
  const from = canvas.pointAt(down);
  const { side } = (down.target as HTMLElement).dataset;
  if (side) return drag(canvas, design, from, gripsOf(side));
  const isAdding = down.shiftKey || down.ctrlKey || down.metaKey;
  const hit = canvas.elementsAt(from).at(0);
  if (hit === undefined) return band(canvas, design, from, isAdding);
  if (isAdding) return { ...band(canvas, design, from, true), click: () => design.toggle(hit) };
  // A selected list is dragged also by its first row, in which a click then selects an element.
  const isHeld = design.selection.some((number) => hit === number || hit.startsWith(`${number}.`));
  if (!isHeld) design.select([hit]);
  return { ...drag(canvas, design, from, WHOLE_BOX), click: () => design.select([hit]) };
}

/** What the elements of this parent can line up with. */
export function neighboursIn(design: Design, parent: string, except: readonly string[] = []): Box[] {
  const others = siblingsIn(design, parent).filter((number) => !except.includes(number));
  return [design.roomIn(parent), ...others.flatMap((number) => design.placementOf(number)?.box ?? [])];
}

function drag(canvas: DesignCanvas, design: Design, from: Point, grips: Grips): Gesture {
  const outset = outsetOf(design);
  const around = boxAround(design, design.selection);
  const room = design.roomIn(activeParent(design));
  const neighbours = neighboursIn(design, activeParent(design), design.selection);
  const isMove = grips.x === "whole";
  const gesture: Gesture = {
    move(to, { altKey }) {
      if (!around) return;
      const along = (axis: Axis): Snap => {
        const grip = grips[axis];
        let distance = grip ? Math.round(to[axis] - from[axis]) : 0;
        // A part of it stays in the room, so that it can be taken hold of again.
        const [least, most] = [1 - around[SIDE[axis]], room[SIDE[axis]] - 1].map(
          (at) => room[axis] + at - around[axis],
        );
        if (isMove) distance = Math.max(least, Math.min(most, distance));
        return grip && !altKey
          ? snap(around, axis, grip, distance, neighbours, canvas.reach)
          : { distance, guides: [] };
      };
      const [x, y] = [along("x"), along("y")];
      const by = { x: x.distance, y: y.distance };
      canvas.showOverlay({ guides: { x: x.guides, y: y.guides } });
      reshape(design, outset, isMove ? "move" : "size", (box) => dragged(box, grips, by), gesture);
    },
  };
  return gesture;
}

function band(canvas: DesignCanvas, design: Design, from: Point, isAdding: boolean): Gesture {
  const parent = isAdding ? activeParent(design) : TOP;
  const kept = isAdding ? design.selection : [];
  return {
    move(to) {
      const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
      const box = { x, y, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
      const isTouched = (number: string): boolean => {
        const placement = design.placementOf(number);
        return placement !== undefined && overlap(placement.ink, box);
      };
      canvas.showOverlay({ band: box });
      design.select(
        siblingsIn(design, parent).filter((number) => kept.includes(number) || isTouched(number)),
      );
    },
    click: () => design.select(kept),
  };
}
