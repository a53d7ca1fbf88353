import type { Box } from "../box";
import { LIT } from "../color";
import { drawReadoutBeside } from "./readout";
import { fillsRoom, type WidgetCanvas, TRACK, type Widget } from "./widget";
import { captionIn, drawCaption } from "./caption";
import { formatEnds, fractionOf, type NumberFormat, type Range, readoutOf } from "./scale";

export interface Series {
  /** Oldest first. NaN is a gap. */
  readonly values: readonly number[];
  /** How many values make up the full width. Unless this is set, as many as the box has columns. */
  readonly span?: number;
}

export interface ChartStyle extends Partial<Range>, NumberFormat {
  readonly showValue?: boolean;
  readonly showScale: boolean;
}

const READOUT_SHARE = 0.35;
const SCALE_GREY = 170;
const AXIS_GREY = 85;

export function chart(series: Series, style: ChartStyle): Widget {
  return {
    size: fillsRoom,
    draw: (canvas) => drawChart(canvas, series, style),
  };
}

function drawChart(canvas: WidgetCanvas, series: Series, style: ChartStyle): void {
  const values = series.values.slice(-(series.span ?? Math.max(1, canvas.width)));
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length === 0) return;
  const range = rangeOf(known, style);
  const readout = style.showValue ? readoutOf(values[values.length - 1], range, style) : undefined;
  const box = drawReadoutBeside(canvas, readout, canvas.width * READOUT_SHARE);
  const plot = style.showScale ? drawScale(canvas, box, range, style.decimals) : box;
  const heights = values.map((value) => fractionOf(value, range) * (plot.height - 1));
  drawCurve(canvas, plot, heights, series.span ?? canvas.width);
}

/** The first and the last index of values that have no gap between them. */
interface Stretch {
  readonly first: number;
  last: number;
}

function stretchesOf(values: readonly number[]): Stretch[] {
  const stretches: Stretch[] = [];
  values.forEach((value, index) => {
    const open = stretches.at(-1);
    if (Number.isNaN(value)) return;
    if (open?.last === index - 1) open.last = index;
    else stretches.push({ first: index, last: index });
  });
  return stretches;
}

/** An end of the scale that the user left open follows the values. */
function rangeOf(values: readonly number[], given: Partial<Range>): Range {
  const lowest = values.reduce((a, b) => Math.min(a, b));
  const highest = values.reduce((a, b) => Math.max(a, b));
  const { min = Math.min(lowest, given.max ?? lowest), max = Math.max(highest, min) } = given;
  // Values that all lie beyond the one fixed end belong on that edge, and not in the middle as a flat line does.
  if (min === max && given.min !== undefined) return { min, max: min + Math.max(1, Math.abs(min) / 2) };
  if (min === max && given.max !== undefined) return { min: max - Math.max(1, Math.abs(max) / 2), max };
  return { min, max };
}

/** Writes the scale's ends and an axis at the left, and returns the rest of the box. */
function drawScale(canvas: WidgetCanvas, box: Box, range: Range, decimals?: number): Box {
  const font = box.height >= 40 && box.width >= 96 ? "5x7" : "4x6";
  const [high, low] = formatEnds(range, decimals).map((end) => captionIn(font, end));
  const width = Math.max(high.width, low.width);
  drawCaption(canvas, high, { ...box, width, height: high.height }, 1, SCALE_GREY);
  if (box.height > high.height + low.height) {
    drawCaption(
      canvas,
      low,
      { ...box, y: box.height - low.height, width, height: low.height },
      1,
      SCALE_GREY,
    );
  }
  canvas.fill(width + 1, 0, 1, box.height, canvas.hasGreys ? AXIS_GREY : LIT);
  return { ...box, x: width + 3, width: Math.max(0, box.width - width - 3) };
}

/** Draws heights above the plot's foot from right to left, `span` of them to its width. */
function drawCurve(canvas: WidgetCanvas, plot: Box, heights: readonly number[], span: number): void {
  const { visible } = canvas;
  const newest = heights.length - 1;
  const [right, foot] = [plot.x + plot.width - 1, plot.y + plot.height - 1];
  const perColumn = (Math.max(2, span) - 1) / Math.max(1, plot.width - 1);
  const columnOf = (index: number): number => right - (newest - index) / perColumn;
  const heightAt = (index: number): number => {
    const before = Math.floor(index);
    return heights[before] + (index - before) * (heights[Math.ceil(index)] - heights[before]);
  };
  /** How high each column is filled. Many stretches may share one, and the shade beneath one must not hide another. */
  const filled = new Map<number, number>();

  const drawColumn = (x: number, first: number, last: number): void => {
    const middle = newest - (right - x) * perColumn;
    if (middle + perColumn / 2 < first || middle - perColumn / 2 > last) return;
    // A column shows all that the curve passes through on its way across, so no peak gets lost.
    const from = Math.max(first, middle - perColumn / 2);
    const to = Math.min(last, middle + perColumn / 2);
    const entering = heightAt(from);
    const leaving = heightAt(to);
    // The rows that the curve only enters are left to the next column, which keeps the line one pixel thin.
    let low = Math.floor(Math.min(entering, leaving)) + 1;
    let high = Math.floor(Math.max(entering, leaving));
    for (let i = Math.ceil(from); i <= to; i++) {
      low = Math.min(low, Math.round(heights[i]));
      high = Math.max(high, Math.round(heights[i]));
    }
    if (low > high) low = high = Math.round(heightAt(Math.min(last, Math.max(first, middle))));
    const floor = filled.get(x) ?? 0;
    if (canvas.hasGreys && low > floor) canvas.fill(x, foot - low + 1, 1, low - floor, TRACK);
    canvas.fill(x, foot - high, 1, high - low + 1, LIT);
    if (high >= floor) filled.set(x, high + 1);
  };

  for (const { first, last } of stretchesOf(heights)) {
    // Only the columns around a stretch can show it, and a chart may have thousands of stretches.
    const start = Math.max(plot.x, visible.x, Math.floor(columnOf(first)) - 1);
    const end = Math.min(right, visible.x + visible.width - 1, Math.ceil(columnOf(last)) + 1);
    for (let x = start; x <= end; x++) drawColumn(x, first, last);
  }
}
