import { LIT } from "../color";
import { fractionOf, type Range } from "./scale";
import { fillsRoom, TRACK, type Widget, type WidgetCanvas } from "./widget";

/** A bar and the gap after it need this many columns. */
const NARROWEST_WITH_GAP = 3;

/** A spectrum or a histogram. NaN leaves its place empty. Unless `max` is set, the highest bar fills the box. */
export function bars(values: readonly number[], given: Partial<Range>): Widget {
  const { min = 0, max = values.reduce((most, value) => (value > most ? value : most), min) } = given;
  const fractions = values.map((value) => (max > min ? fractionOf(value, { min, max }) : 0));
  return {
    size: fillsRoom,
    draw: (canvas) => drawBars(canvas, fractions),
  };
}

function drawBars(canvas: WidgetCanvas, fractions: readonly number[]): void {
  const { width, height } = canvas;
  const gap = (width + 1) / fractions.length >= NARROWEST_WITH_GAP ? 1 : 0;
  // All bars have one width. More of them than columns share those, and the highest shows.
  const pitch =
    fractions.length > width ? width / fractions.length : Math.floor((width + gap) / fractions.length);
  const left = Math.floor((width + gap - pitch * fractions.length) / 2);
  const barWidth = Math.max(1, Math.floor(pitch) - gap);
  const highestAt = new Map<number, number>();
  fractions.forEach((fraction, index) => {
    const x = Math.max(0, left) + Math.floor(index * pitch);
    const tall = fraction > 0 ? Math.max(1, Math.round(fraction * height)) : 0;
    if (tall > (highestAt.get(x) ?? -1)) highestAt.set(x, tall);
  });
  for (const [x, tall] of highestAt) {
    if (canvas.hasGreys) canvas.fill(x, height - 1, barWidth, 1, TRACK);
    canvas.fill(x, height - tall, barWidth, tall, LIT);
  }
}
