import type { Steps } from "../steps";
import { lineRun } from "./line";
import type { Pen } from "./pen";
import type { Polygon } from "./shape";

/**
 * Draws the edges and, if filled, all that they wind around. Each row is put together before it is drawn, so no
 * pixel is drawn twice where edges meet or cross.
 */
export function* drawPolygon(pen: Pen, polygon: Polygon): Steps<void> {
  const { points, color } = polygon;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  left = Math.max(left, pen.left);
  const width = Math.min(right, pen.right) - left + 1;
  pen.pace.add(points.length + Math.max(0, width));
  if (width <= 0) return;

  const row = new Row(width);
  for (let y = Math.max(top, pen.top); y <= Math.min(bottom, pen.bottom); y++) {
    addEdges(row, polygon, y, left);
    row.takeRuns((first, last) => pen.run(y, left + first, left + last, color));
    if (pen.pace.endsStep(points.length)) yield;
  }
}

/** Adds the edges that pass through row y, whose first column is `left`. */
function addEdges(row: Row, { points, fill }: Polygon, y: number, left: number): void {
  let from = points[points.length - 1];
  for (const to of points) {
    if (y >= Math.min(from.y, to.y) && y <= Math.max(from.y, to.y)) {
      const run = lineRun(from, to, y);
      // An edge's lowest row is left to the next edge, so that a corner counts as one crossing.
      const crossing = fill && y < Math.max(from.y, to.y) ? Math.sign(to.y - from.y) : 0;
      row.addEdge(run[0] - left, run[1] - left, crossing);
    }
    from = to;
  }
}

/** How the count of edges and the winding number change from column to column. */
class Row {
  private readonly edges: number[];
  private readonly windings: number[];
  /** The columns with a change, each once. */
  private readonly columns: number[] = [];
  private readonly isListed: boolean[];

  constructor(private readonly width: number) {
    this.edges = new Array<number>(width + 1).fill(0);
    this.windings = new Array<number>(width + 1).fill(0);
    this.isListed = new Array<boolean>(width + 1).fill(false);
  }

  addEdge(first: number, last: number, crossing: number): void {
    this.change(first, 1, crossing);
    this.change(last + 1, -1, 0);
  }

  /** Visits the runs that are on an edge or inside, and leaves the row empty. */
  takeRuns(visit: (first: number, last: number) => void): void {
    let [edges, winding, first] = [0, 0, -1];
    for (const column of this.columns.sort((a, b) => a - b)) {
      edges += this.edges[column];
      winding += this.windings[column];
      this.edges[column] = this.windings[column] = 0;
      this.isListed[column] = false;
      if (edges !== 0 || winding !== 0) {
        if (first < 0) first = column;
      } else if (first >= 0) {
        visit(first, column - 1);
        first = -1;
      }
    }
    this.columns.length = 0;
  }

  private change(at: number, edges: number, winding: number): void {
    const column = Math.max(0, Math.min(at, this.width));
    this.edges[column] += edges;
    this.windings[column] += winding;
    if (!this.isListed[column]) this.columns.push(column);
    this.isListed[column] = true;
  }
}
