import type { Box } from "../../graphics/box";
import { element } from "../dom";

const CORNERS = ["nw", "ne", "sw", "se"];
const ARROWS: Partial<Record<string, [dx: number, dy: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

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
    if (this.drag.hasMoved) this.change(box, dx, dy, corner);
  }

  private nudge(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step || !this.box) return;
    // Node-RED would move the selected nodes.
    event.stopPropagation();
    event.preventDefault();
    this.change(this.box, ...step, event.shiftKey ? "se" : undefined);
  }

  private change(box: Box, dx: number, dy: number, corner: string | undefined): void {
    if (corner) {
      const [x, width] = stretch(box.x, box.width, dx, corner.endsWith("w"));
      const [y, height] = stretch(box.y, box.height, dy, corner.startsWith("n"));
      this.show({ x, y, width, height });
      this.onChange({ x, y, width, height }, "sized");
    } else {
      const moved = { ...box, x: box.x + dx, y: box.y + dy };
      this.show(moved);
      this.onChange(moved, "moved");
    }
  }
}

/** Moves one end of a span, which keeps at least one pixel. */
function stretch(
  start: number,
  length: number,
  by: number,
  atStart: boolean,
): [start: number, length: number] {
  const stretched = Math.max(1, atStart ? length - by : length + by);
  return [atStart ? start + length - stretched : start, stretched];
}
