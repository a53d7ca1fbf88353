// The canvas: the runtime's picture, enlarged, with the elements' boxes, the handles and the guides on top.
import { type Box, contains, wholeOf } from "../../graphics/box";
import type { Point } from "../../graphics/shapes/shape";
import { element, withAttributes } from "../dom";
import type { Axis } from "../dragging";
import { PictureCanvas } from "../picture-canvas";
import { t } from "../texts";
import { activeParent } from "./commands";
import type { Design } from "./design";
import { kindOf } from "./draft";

const HANDLES = ["nw", "n", "ne", "e", "se", "s", "sw", "w"];
/** The room around the picture, for the handles. */
const MARGIN_PX = 3;
/** How far the pointer may miss a box. */
const NEAR_PX = 3;
/** How near a dragged box has to come to a guide to snap to it. */
const SNAPPING_PX = 6;
const MOST_ZOOM = 12;

/** What a gesture shows while it lasts. */
export interface Overlay {
  readonly guides?: Partial<Record<Axis, readonly number[]>>;
  /** A band that selects, or the place where a value is going to land. */
  readonly band?: Box;
}

export class DesignCanvas {
  readonly root: HTMLElement;
  private readonly glass = new PictureCanvas();
  private readonly frames = element("div", "oled-frames");
  private readonly sheet = element("div", "oled-sheet", this.glass.canvas, this.frames);
  private zoom = 1;
  private overlay: Overlay = {};
  private shownFrames = "";

  constructor(private readonly design: Design) {
    this.root = withAttributes(element("div", "oled-canvas", this.sheet), {
      tabindex: "0",
      role: "application",
      "aria-label": t("designer.board"),
    });
    new ResizeObserver(() => this.fit()).observe(this.root);
    let shown: unknown;
    design.watch(() => {
      const picture = design.view.drawn?.picture;
      if (picture && picture !== shown) {
        this.glass.show(picture);
        this.fit();
      }
      shown = picture;
      this.drawFrames();
    });
  }

  /** How far a box may jump when it snaps, in the screen's pixels. */
  get reach(): number {
    return Math.max(1, Math.floor(SNAPPING_PX / this.zoom));
  }

  /** Where the pointer is, in the screen's pixels with fractions. It may lie outside the screen. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.sheet.getBoundingClientRect();
    return { x: (clientX - left) / this.zoom, y: (clientY - top) / this.zoom };
  }

  /** The elements under a point. The smallest comes first, so that none can be out of reach beneath another. */
  elementsAt({ x, y }: Point): string[] {
    const near = NEAR_PX / this.zoom;
    const isOn = (box: Box, slack: number): boolean =>
      x >= box.x - slack &&
      x <= box.x + box.width + slack &&
      y >= box.y - slack &&
      y <= box.y + box.height + slack;
    const hits = this.design.entries.toReversed().flatMap(({ number }) => {
      const placement = this.design.placementOf(number);
      const box = placement && [placement.ink, placement.box].find((own) => isOn(own, near));
      return box ? { number, area: box.width * box.height + (placement.row ? 1 : 0) } : [];
    });
    return hits.sort((a, b) => a.area - b.area).map(({ number }) => number);
  }

  showOverlay(overlay: Overlay): void {
    this.overlay = overlay;
    this.drawFrames();
  }

  private fit(): void {
    const { clientWidth, clientHeight } = this.root;
    const room = { width: clientWidth - 2 * MARGIN_PX, height: clientHeight - 2 * MARGIN_PX };
    this.zoom = Math.min(MOST_ZOOM, this.glass.zoomToFit(room));
    this.glass.setZoom(this.zoom);
    this.sheet.style.setProperty("--oled-zoom", `${this.zoom}px`);
  }

  private drawFrames(): void {
    const { design } = this;
    const { guides = {}, band } = this.overlay;
    const screen = wholeOf(design.view.screen);
    const wrong = new Set(design.problems.map((problem) => problem.element));
    const frames: [box: Box, classes: string][] = design.entries.flatMap(({ number, element: draft }) => {
      const placement = design.placementOf(number);
      if (!placement) return [];
      const isSelected = design.selection.includes(number);
      const states = {
        "oled-selected": isSelected,
        "oled-sizable": isSelected && design.selection.length === 1 && kindOf(draft) !== "pixel",
        "oled-unseen": placement.isHidden || !contains(screen, placement.box),
        "oled-wrong": wrong.has(number),
      };
      const classes = Object.entries(states).flatMap(([name, holds]) => (holds ? name : []));
      return [[placement.box, ["oled-frame", ...classes].join(" ")] as const];
    });
    const row = design.placementOf(activeParent(design))?.row ?? design.placementOf(design.selection[0])?.row;
    if (row) frames.unshift([row, "oled-row-frame"]);
    for (const x of guides.x ?? []) frames.push([{ ...screen, x, width: 0 }, "oled-guide"]);
    for (const y of guides.y ?? []) frames.push([{ ...screen, y, height: 0 }, "oled-guide"]);
    if (band) frames.push([band, "oled-band"]);

    const content = JSON.stringify(frames);
    if (content !== this.shownFrames) this.frames.replaceChildren(...frames.map(toFrame));
    this.shownFrames = content;
  }
}

function toFrame([{ x, y, width, height }, classes]: [Box, string]): HTMLElement {
  const handles = classes.includes("oled-sizable") ? HANDLES : [];
  const frame = element(
    "div",
    classes,
    ...handles.map((side) => withAttributes(element("div", "oled-handle"), { "data-side": side })),
  );
  for (const [name, pixels] of Object.entries({ left: x, top: y, width, height }))
    frame.style.setProperty(name, `calc(${pixels} * var(--oled-zoom))`);
  return frame;
}
