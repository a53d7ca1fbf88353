import type { Box } from "../../graphics/box";
import type { Point } from "../../graphics/shapes/shape";
import { element } from "../dom";
import { dragged, gripsOf, WHOLE_BOX } from "../dragging";
import { ARROWS, consume } from "../keyboard";

const CORNERS = ["nw", "ne", "sw", "se"];

/** The outline of a node's box over its preview, which the pointer and the arrow keys move and size. */
export class BoxHandle {
  private readonly outline = element("div", "oled-box");
  private box?: Box;
  private zoom = 1;
  private drag?: {
    readonly from: PointerEvent;
    readonly box: Box;
    readonly corner?: string;
    hasMoved?: true;
  };

  constructor(
    stage: HTMLElement,
    private readonly onChange: (box: Box, how: "moved" | "sized") => void,
  ) {
    for (const corner of CORNERS)
      this.outline.appendChild(element("div", "oled-corner")).dataset.corner = corner;
    stage.append(this.outline);
    this.show(undefined);

    stage.addEventListener("pointerdown", (event) => {
      if (!this.box || event.button !== 0) return;
      this.drag = { from: event, box: this.box, corner: (event.target as HTMLElement).dataset.corner };
      stage.setPointerCapture(event.pointerId);
    });
    stage.addEventListener("pointermove", (event) => this.follow(event));
    stage.addEventListener("lostpointercapture", () => (this.drag = undefined));
    stage.addEventListener("keydown", (event) => this.nudge(event));
  }

  show(box: Box | undefined): void {
    this.box = box;
    this.outline.hidden = !box;
    if (!box) return;
    const px = (pixels: number): string => `${pixels * this.zoom}px`;
    Object.assign(this.outline.style, {
      left: px(box.x),
      top: px(box.y),
      width: px(box.width),
      height: px(box.height),
    });
  }

  setZoom(zoom: number): void {
    this.zoom = zoom;
    this.show(this.box);
  }

  private follow({ clientX, clientY }: PointerEvent): void {
    if (!this.drag) return;
    const { from, box, corner } = this.drag;
    const [dx, dy] = [clientX - from.clientX, clientY - from.clientY].map((way) =>
      Math.round(way / this.zoom),
    );
    // A click must not fill in the fields that are not set.
    if (dx !== 0 || dy !== 0) this.drag.hasMoved = true;
    if (this.drag.hasMoved) this.change(box, { x: dx, y: dy }, corner);
  }

  private nudge(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step || !this.box) return;
    consume(event);
    this.change(this.box, step, event.shiftKey ? "se" : undefined);
  }

  private change(from: Box, by: Point, corner: string | undefined): void {
    const box = dragged(from, corner ? gripsOf(corner) : WHOLE_BOX, by);
    this.show(box);
    this.onChange(box, corner ? "sized" : "moved");
  }
}
