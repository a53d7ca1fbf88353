// Moves and resizes a glyph's lit pixels. Each is [x, y], with y counted down from the baseline.

/** `right` and `bottom` lie just outside the ink. */
export function boundsOf(dots) {
  if (dots.length === 0) return { left: 0, top: 0, right: 0, bottom: 0, width: 0, height: 0 };
  const [xs, ys] = [0, 1].map((axis) => dots.map((dot) => dot[axis]));
  const [left, top, right, bottom] = [
    Math.min(...xs),
    Math.min(...ys),
    Math.max(...xs) + 1,
    Math.max(...ys) + 1,
  ];
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

export const moved = (dots, dx, dy) => dots.map(([x, y]) => [x + dx, y + dy]);

const rowOf = (dots, row) => dots.filter(([, y]) => y === row).map(([x]) => x);
const flipped = (dots) => dots.map(([x, y]) => [x, -1 - y]);

/**
 * Scaling would break strokes of one pixel, so a glyph grows or shrinks by the row that is most like the one below it.
 * Of equals, the one in the longest upright run is taken, which spares level strokes and accents.
 */
function plainestRow(dots, top, bottom) {
  const difference = (a, b) => {
    const [one, other] = [rowOf(dots, a), rowOf(dots, b)];
    return one.filter((x) => !other.includes(x)).length + other.filter((x) => !one.includes(x)).length;
  };
  const cost = (row) =>
    4 * difference(row, row + 1) +
    Math.sign(difference(row - 1, row)) +
    Math.sign(difference(row, row + 2)) +
    rowOf(dots, row).length / 100;
  const rows = Array.from({ length: Math.max(1, bottom - top - 1) }, (_, i) => top + i);
  return rows.reduce((best, row) => (cost(row) <= cost(best) ? row : best));
}

/** Makes the rows just above the baseline more or fewer. What lies above them moves along. */
export function resizeAboveBaseline(dots, from, to) {
  if (from === to) return dots;
  const row = plainestRow(dots, -from, 0);
  if (from > to)
    return resizeAboveBaseline(
      dots.map(([x, y]) => [x, y <= row ? y + 1 : y]),
      from - 1,
      to,
    );
  const raised = dots.map(([x, y]) => [x, y <= row ? y - 1 : y]);
  return resizeAboveBaseline([...raised, ...rowOf(dots, row).map((x) => [x, row])], from + 1, to);
}

/** Brings all ink into the line. A letter stays on the baseline and is shortened; a symbol is moved if that is enough. */
export function fitLine(dots, ascent, descent, staysOnBaseline) {
  const { top, bottom } = boundsOf(dots);
  const shift = staysOnBaseline ? 0 : Math.max(Math.min(0, descent - bottom), -ascent - top);
  const shortened = (part, most) => {
    const reach = -boundsOf(part).top;
    return reach > most ? resizeAboveBaseline(part, reach, most) : part;
  };
  return flipped(shortened(flipped(shortened(moved(dots, 0, shift), ascent)), descent));
}
