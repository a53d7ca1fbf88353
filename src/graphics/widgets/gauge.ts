import { LIT } from "../color";
import { type WidgetCanvas, TRACK, type Widget } from "./widget";
import { drawCaption, fitCaption, fitReadout } from "./caption";
import type { Reading, Readout } from "./scale";

/** The ring is a half circle in a flat box and grows to three quarters where there is room, ending this far down. */
const DEEPEST_END = Math.SQRT1_2;
const THINNEST_OUTLINED = 5;

interface Ring {
  /** The centre, where whole numbers lie between pixels. */
  readonly x: number;
  readonly y: number;
  readonly outer: number;
  readonly inner: number;
  /** The angle from twelve o'clock to either end, in radians. */
  readonly spread: number;
  /** How far the ends reach below the centre. */
  readonly depth: number;
}

export function gauge({ fraction, readout }: Reading): Widget {
  return {
    size: (given, room) => {
      const width = given.width ?? Math.min(room.width, 2 * (given.height ?? room.height));
      return {
        width,
        height: given.height ?? Math.min(room.height, Math.ceil((width / 2) * (1 + DEEPEST_END))),
      };
    },
    draw: (canvas) => {
      const ring = fitRing(canvas);
      drawRing(canvas, ring, fraction);
      if (readout) drawReadout(canvas, ring, readout);
    },
  };
}

function fitRing({ width, height }: WidgetCanvas): Ring {
  const outer = Math.max(1, Math.min(width >> 1, height));
  const depth = Math.max(0, Math.min(height - outer, Math.floor(outer * DEEPEST_END)));
  const inner = outer - Math.max(2, Math.round(outer / 5));
  const spread = Math.PI / 2 + Math.asin(depth / outer);
  return { x: width >> 1, y: outer + ((height - outer - depth) >> 1), outer, inner, spread, depth };
}

/** How much of a pixel is covered whose centre lies this far inside an edge. */
const coverage = (inside: number): number => Math.max(0, Math.min(1, inside + 0.5));

function drawRing(canvas: WidgetCanvas, ring: Ring, fraction: number): void {
  const { visible } = canvas;
  const { outer, inner, spread } = ring;
  const needle = (2 * fraction - 1) * spread;
  const isInside = (x: number, y: number): boolean => {
    const distance = Math.hypot(x, y);
    return distance <= outer && distance >= inner && Math.abs(Math.atan2(x, -y)) <= spread;
  };
  /** One-bit glass shows the empty part as an outline, or as its outer edge alone if the ring is thin. */
  const isOnEdge = (x: number, y: number): boolean =>
    outer - inner < THINNEST_OUTLINED
      ? Math.max(Math.hypot(Math.abs(x) + 1, y), Math.hypot(x, Math.abs(y) + 1)) > outer
      : !(isInside(x - 1, y) && isInside(x + 1, y) && isInside(x, y - 1) && isInside(x, y + 1));

  for (let row = visible.y; row < visible.y + visible.height; row++) {
    for (let column = visible.x; column < visible.x + visible.width; column++) {
      const [x, y] = [column + 0.5 - ring.x, row + 0.5 - ring.y];
      const distance = Math.sqrt(x * x + y * y);
      if (distance > outer + 1 || distance < inner - 1) continue;
      const angle = Math.atan2(x, -y);
      if (canvas.hasGreys) {
        const onRing = coverage(
          Math.min(outer - distance, distance - inner, (spread - Math.abs(angle)) * distance),
        );
        const lit = fraction === 0 || fraction === 1 ? fraction : coverage((needle - angle) * distance);
        canvas.fill(column, row, 1, 1, onRing * (TRACK + lit * (LIT - TRACK)));
      } else if (isInside(x, y) && (angle <= needle || isOnEdge(x, y))) {
        canvas.fill(column, row, 1, 1, LIT);
      }
    }
  }
}

const UNIT_GREY = 170;
/** The unit gets a line of its own, between the ring's ends, where they reach this far below the centre. */
const LEAST_DEPTH_FOR_UNIT = 12;

function drawReadout(canvas: WidgetCanvas, { x, y, inner, depth }: Ring, readout: Readout): void {
  // A box that stays clear of the ring: its upper corners touch a circle a little smaller than the inner edge.
  const clear = Math.max(0, inner - 1);
  const isFlat = depth < clear / 3;
  const above = Math.round(clear * (isFlat ? 0.52 : 0.45));
  const half = Math.floor(Math.sqrt(clear * clear - above * above));
  const box = { x: x - half, y: y - above, width: 2 * half, height: above + Math.min(depth, above) };

  if (!readout.unit || depth < LEAST_DEPTH_FOR_UNIT) {
    const caption = fitReadout(readout, box);
    const spare = Math.max(0, box.height - caption.height);
    const line = { ...box, y: box.y + Math.floor(spare * (isFlat ? 0.8 : 0.5)), height: caption.height };
    drawCaption(canvas, caption, line, 0.5);
    return;
  }
  const digitsBox = { ...box, height: Math.min(box.height, above + depth / 2) };
  const digits = fitCaption(readout.digits, digitsBox, readout.columns);
  const unit = fitCaption(readout.unit, {
    width: inner * 1.3,
    height: Math.min(depth / 2, digits.height * 0.8),
  });
  drawCaption(canvas, digits, digitsBox, 0.5);
  drawCaption(canvas, unit, { ...box, y: y + depth - unit.height - 1, height: unit.height }, 0.5, UNIT_GREY);
}
