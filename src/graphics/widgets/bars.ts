import { LIT } from "../color";
import { fractionOf, type Range } from "./scale";
import { TRACK, type Widget, type WidgetCanvas } from "./widget";

/** A bar and the gap after it need this many columns. */
const NARROWEST_WITH_GAP = 3;

/** A spectrum or a histogram. NaN leaves its place empty. Unless `max` is set, the highest bar fills the box. */
export function bars(values: readonly number[], given: Partial<Range>): Widget {
  const { min = 0, max = values.reduce((most, value) => (value > most ? value : most), min) } = given;
  const fractions = values.map((value) => (max > min ? fractionOf(value, { min, max }) : 0 * value));
  return {
    size: ({ width, height }, room) => ({ width: width ?? room.width, height: height ?? room.height }),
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
  const fill = (index: number, tall: number, color: number): void =>
    canvas.fill(
      Math.max(0, left) + Math.floor(index * pitch),
      height - tall,
      Math.max(1, Math.floor(pitch) - gap),
      tall,
      color,
    );

  if (canvas.hasGreys) fractions.forEach((_, index) => fill(index, 1, TRACK));
  fractions.forEach((fraction, index) => {
    if (fraction > 0) fill(index, Math.max(1, Math.round(fraction * height)), LIT);
  });
}
